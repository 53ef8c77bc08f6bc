import {
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { decodeText, UNREADABLE } from '../shared/text-encoding';
import {
  fieldName,
  isCommentName,
  isSameName,
  type FieldPath,
  type PolicyDocument,
} from './document';
import { toStandardJson } from './json-dialects';
import { PolicyRefusal } from './refusal';

const SYNTAX_HINTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Text goes between two straight double quotes (").',
  PropertyNameExpected: 'A field name is missing, or there is a comma too many before this.',
  ValueExpected: 'A value is missing, or there is a comma too many before this.',
  ColonExpected: 'A colon is missing.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'There is more text after the end.',
  UnexpectedEndOfComment: 'A comment is not closed with */.',
  UnexpectedEndOfString: 'A closing quote is missing.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\.',
  InvalidCharacter: 'Text cannot hold a tab or another control character.',
};

/** Unlike `JSON.parse`, this gives line numbers and does not let a repeated field win silently. */
export function parsePolicyFile(bytes: Uint8Array): PolicyDocument {
  const text = toStandardJson(decode(bytes));
  const { root, value } = parse(text);

  const duplicate = findDuplicate(root, []);
  if (duplicate) {
    const field = fieldName(duplicate.path);
    const location = { field, line: lineAt(text, duplicate.offset) };
    throw new PolicyRefusal('duplicate-field', `${field} is set twice. Keep one.`, location);
  }

  return {
    value,
    lineOf(path) {
      const node = findNode(root, path);
      return node && lineAt(text, node.offset);
    },
  };
}

function decode(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text === undefined) {
    throw new PolicyRefusal('not-json', 'The file is UTF-32 or not text. Save it as UTF-8.');
  }
  if (text.includes(UNREADABLE)) {
    throw new PolicyRefusal(
      'not-json',
      'A character is damaged. Type it again, and save the file as UTF-8.',
      { line: lineAt(text, text.indexOf(UNREADABLE)) },
    );
  }
  return text;
}

function parse(text: string): { root: Node; value: unknown } {
  try {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (first) {
      const hint = SYNTAX_HINTS[printParseErrorCode(first.error)] ?? 'A value is malformed.';
      const location = { line: lineAt(text, first.offset) };
      throw new PolicyRefusal('not-json', `This is not valid JSON. ${hint}`, location);
    }
    if (!root) throw new PolicyRefusal('not-json', 'The file is empty. It needs at least {}.');
    return { root, value: getNodeValue(root) };
  } catch (error) {
    // The parser is recursive, so deep nesting overflows the stack.
    if (!(error instanceof RangeError)) throw error;
    throw new PolicyRefusal('not-json', 'The brackets are nested too deeply.');
  }
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function findNode(node: Node | undefined, [step, ...rest]: FieldPath): Node | undefined {
  if (node === undefined || step === undefined) return node;
  // A list of one may be written without its brackets.
  if (typeof step === 'number') return findNode(node.children?.[step] ?? node, rest);
  const property = node.children?.find(({ children }) =>
    isSameName(String(children?.[0]?.value), step),
  );
  return findNode(property?.children?.[1], rest);
}

/** Looks at groups and their fields. Anything deeper is a wrong value in any case. */
function findDuplicate(node: Node, path: string[]): { path: string[]; offset: number } | undefined {
  if (node.type !== 'object' || path.length > 1) return undefined;
  const seen = new Set<string>();
  for (const { children: [key, value] = [], offset } of node.children ?? []) {
    const name = String(key?.value);
    if (isCommentName(name)) continue;
    if (seen.has(name)) return { path: [...path, name], offset };
    seen.add(name);
    const inner = value && findDuplicate(value, [...path, name]);
    if (inner) return inner;
  }
  return undefined;
}
