import type { FieldLocation } from './refusal';

export type FieldPath = readonly (string | number)[];

/** A policy as IT wrote it, from a file, the registry or a program, before any check. */
export interface PolicyDocument {
  value: unknown;
  /** Only a file has lines. Gives undefined for a field that it does not set. */
  lineOf?: (path: FieldPath) => number | undefined;
}

const MAX_NAME_SHOWN = 60;

export function locate(
  { lineOf }: Pick<PolicyDocument, 'lineOf'>,
  path: FieldPath,
): FieldLocation & { field: string } {
  const line = lineOf?.(path);
  return { field: fieldName(path), ...(line !== undefined && { line }) };
}

/** Names come from the document and go to a terminal, so they are kept short and printable. */
export function fieldName(path: FieldPath): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${part.slice(0, MAX_NAME_SHOWN)}`))
    .join('')
    .replace(/^\./, '')
    .replace(/\p{C}/gu, '?');
}

/** Field names ignore case, as the registry and PowerShell do. */
export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** `"//"`, `"comment"`, `"_comment"` and the like, which is how strict JSON holds a comment. */
export function isCommentName(name: string): boolean {
  return /^(?:\/\/|#|[_$]*comments?\d*$)/i.test(name);
}
