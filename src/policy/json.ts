import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type JSONPath,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { UNREADABLE } from '../shared/text-encoding';
import { PolicyRefusal, type FieldLocation } from './refusal';

export interface JsonDocument {
  value: unknown;
  /** The field's name and, if the file sets it, its line. */
  locate: (path: JSONPath) => FieldLocation & { field: string };
}

const MAX_NAME_SHOWN = 60;
const QUOTES_HINT = 'Names and text go in straight double quotes (").';

const SYNTAX_HINTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: `${QUOTES_HINT} Write true and false in small letters.`,
  PropertyNameExpected: 'A field name is missing, or there is a comma too many before this.',
  ValueExpected: 'A value is missing, or there is a comma too many before this.',
  ColonExpected: 'A colon is missing.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'There is more text after the end.',
  InvalidCommentToken: 'JSON has no comments.',
  UnexpectedEndOfString: 'A closing quote is missing.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\.',
  InvalidCharacter: 'Text cannot hold a tab or another control character.',
};

/** Strict JSON. `JSON.parse` alone gives no line numbers, and lets a repeated field win silently. */
export function parseJson(text: string): JsonDocument {
  const lineAt = (offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
  if (text.includes(UNREADABLE)) {
    const explanation = 'A character is damaged. Type it again, and save the file as UTF-8.';
    throw new PolicyRefusal('not-json', explanation, { line: lineAt(text.indexOf(UNREADABLE)) });
  }
  const root = parseStrictly(text, lineAt);

  const duplicate = findDuplicate(root, []);
  if (duplicate) {
    const field = fieldName(duplicate.path);
    const place = { field, line: lineAt(duplicate.offset) };
    throw new PolicyRefusal('duplicate-field', `${field} is set twice. Keep one.`, place);
  }

  return {
    value: JSON.parse(text),
    locate(path) {
      const node = findNodeAtLocation(root, path);
      return { field: fieldName(path), ...(node && { line: lineAt(node.offset) }) };
    },
  };
}

function parseStrictly(text: string, lineAt: (offset: number) => number): Node {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { disallowComments: true, allowEmptyContent: true });
  } catch {
    // The parser is recursive, and throws only when it runs out of stack.
    throw new PolicyRefusal('not-json', 'The brackets are nested too deeply.');
  }
  const [first] = errors;
  if (first) {
    const hint = SYNTAX_HINTS[printParseErrorCode(first.error)] ?? 'A value is malformed.';
    const place = { line: lineAt(first.offset) };
    throw new PolicyRefusal('not-json', `This is not valid JSON. ${hint}`, place);
  }
  if (!root) throw new PolicyRefusal('not-json', 'The file is empty. It needs at least {}.');
  return root;
}

/** Looks at groups and their fields. Anything deeper is a wrong value in any case. */
function findDuplicate(node: Node, path: string[]): { path: string[]; offset: number } | undefined {
  if (node.type !== 'object' || path.length > 1) return undefined;
  const seen = new Set<string>();
  for (const { children: [key, value] = [], offset } of node.children ?? []) {
    const name = String(key?.value);
    if (seen.has(name)) return { path: [...path, name], offset };
    seen.add(name);
    const inner = value && findDuplicate(value, [...path, name]);
    if (inner) return inner;
  }
  return undefined;
}

/** Names come from the file and go to a terminal, so they are kept short and printable. */
function fieldName(path: JSONPath): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${part.slice(0, MAX_NAME_SHOWN)}`))
    .join('')
    .replace(/^\./, '')
    .replace(/\p{C}/gu, '?');
}
