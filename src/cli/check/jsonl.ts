import { parseTree, type Node } from 'jsonc-parser';
import { checkPassword } from '../../library/check-result';
import { jsonLineInput, readInput } from '../../library/input';
import { ExitStatus } from '../exit-status';
import type { Line } from './lines';
import type { LineAnswer, CheckContext } from './readable';

export function answerJsonLine(line: Line, context: CheckContext): LineAnswer {
  const refuse = (problem: string, id?: string): LineAnswer =>
    answer({ error: `Line ${line.number}: ${problem}.` }, ExitStatus.error, id);

  const { text } = line;
  if (text === null) return refuse('the line is longer than 64 kB');
  // Programs that pair answers with requests by position count on an answer to an empty one.
  if (text === '') return refuse('the line is empty');
  const parsed = parseStrictly(text);
  if (!parsed) return refuse('the line is not valid JSON');
  const { value, tree } = parsed;

  // Copied as it was written, since a long number would lose digits as a JavaScript number.
  const idNode = valueOf(tree, 'id');
  const id = idNode && text.slice(idNode.offset, idNode.offset + idNode.length);
  const read = readInput(jsonLineInput, value, 'the line');
  if (!read.ok) return refuse(read.fault, id);
  const repeated = repeatedField(tree) ?? repeatedField(valueOf(tree, 'user'), 'user.');
  if (repeated) return refuse(`${repeated} is given twice`, id);

  const { password, kind = context.kind, user, otherPassword } = read.value;
  const request = { password, kind, user, otherPassword };
  const { result } = checkPassword(request, context, context.language);
  return answer(result, result.ok ? ExitStatus.passed : ExitStatus.failed, id);
}

function answer(reply: object, status: number, id?: string): LineAnswer {
  const json = JSON.stringify(reply);
  return { text: `${id === undefined ? json : `{"id":${id},${json.slice(1)}`}\n`, status };
}

/**
 * Also gives a tree, which keeps duplicate keys. `JSON.parse` keeps only the last, so a duplicate
 * could silently turn a check off.
 */
function parseStrictly(text: string): { value: unknown; tree: Node } | undefined {
  try {
    const value: unknown = JSON.parse(text);
    const tree = parseTree(text);
    return tree && { value, tree };
  } catch (error) {
    // A syntax error's message quotes the line. A range error is brackets nested too deeply.
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function namesIn(node: Node | undefined): string[] {
  const properties = node?.type === 'object' ? (node.children ?? []) : [];
  return properties.map(({ children }) => String(children?.[0]?.value));
}

function valueOf(object: Node, name: string): Node | undefined {
  return object.children?.[namesIn(object).indexOf(name)]?.children?.[1];
}

/**
 * Call this only after validation, so that the returned name is a known field and safe to print.
 */
function repeatedField(object: Node | undefined, prefix = ''): string | undefined {
  const name = namesIn(object).find((one, at, names) => names.indexOf(one) < at);
  return name && prefix + name;
}
