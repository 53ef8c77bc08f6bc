import type { Span } from '../../shared/span';
import { standsFor } from './leet';

export function spanLength({ start, end }: Span): number {
  return end - start;
}

export function reverse(text: string): string {
  return text.split('').reverse().join('');
}

/** The first place where `wanted` stands in `text`, as it is or in leet. */
export function findInLeet(text: string, wanted: string): Span | undefined {
  for (let start = 0; start + wanted.length <= text.length; start++) {
    let matched = 0;
    while (
      matched < wanted.length &&
      standsFor(text.charAt(start + matched), wanted.charAt(matched))
    ) {
      matched++;
    }
    if (matched === wanted.length) return { start, end: start + matched };
  }
  return undefined;
}

/**
 * The stretch of `text` nearest to `wanted`, if at most `maxEdits` insertions, deletions and
 * replacements away; of equally near ones, the one that ends last. This is Sellers' algorithm.
 */
export function findNear(
  text: string,
  wanted: string,
  maxEdits: number,
  matches: (typed: string, wanted: string) => boolean = (a, b) => a === b,
): Span | undefined {
  if (wanted.length - maxEdits > text.length) return undefined;
  // A cell holds edits * `edit` + the stretch's start, so that one `Math.min` picks both.
  const edit = text.length + 1;
  const cells = Array.from({ length: wanted.length + 1 }, (_, row) => row * edit);
  let nearest: Span | undefined;
  let allowed = maxEdits;

  for (let end = 1; end <= text.length; end++) {
    const typed = text.charAt(end - 1);
    let diagonal = end - 1;
    let cell = end;
    for (let row = 1; row <= wanted.length; row++) {
      const left = cells[row] ?? 0;
      const replaced = diagonal + (matches(typed, wanted.charAt(row - 1)) ? 0 : edit);
      cell = Math.min(replaced, left + edit, cell + edit);
      cells[row] = cell;
      diagonal = left;
    }
    const edits = Math.floor(cell / edit);
    if (edits <= allowed) {
      allowed = edits;
      nearest = { start: cell % edit, end };
    }
  }
  return nearest;
}
