import type { PatternKind } from '../../shared/verdict';
import type { Span } from '../../shared/span';
import { isName, UNKNOWN_WORD, type Entry } from './lexicon/entry';

export type PieceKind =
  /** Characters that have to be guessed one by one. */
  | 'random'
  /** A separator, or the digits and symbols that people put at either end. */
  | 'trimming'
  | 'word'
  /** A word with something between its letters. */
  | 'spread'
  /** An entry of the public password lists. */
  | 'listed'
  /** A copy of an earlier stretch. */
  | 'echo'
  | 'repeat'
  | 'sequence'
  | 'keyboard'
  | 'date';

/** One possible explanation of a stretch of the password. */
export interface Piece extends Span {
  kind: PieceKind;
  /** log2 of the guesses it takes. For a known word: only its capitals and leet, not the word. */
  bits: number;
  /** For words: what the lexicon knows, and the hash under which it files word pairs. */
  entry: Entry;
  hash: number;
}

export type AddPiece = (piece: Piece) => void;

export function piece(kind: PieceKind, start: number, end: number, bits: number): Piece {
  return { kind, start, end, bits, entry: UNKNOWN_WORD, hash: 0 };
}

export function wordPiece(span: Span, bits: number, entry: Entry, hash: number): Piece {
  return { kind: 'word', start: span.start, end: span.end, bits, entry, hash };
}

export const isWord = ({ kind }: Piece): boolean => kind === 'word';

/** What to call the piece when telling the user; nothing if it is no pattern. */
export function patternOf({ kind, entry }: Piece): PatternKind | undefined {
  switch (kind) {
    case 'random':
    case 'trimming':
      return undefined;
    case 'word':
      return isName(entry) ? 'name' : 'word';
    case 'spread':
      return 'word';
    case 'listed':
      return 'plain';
    case 'echo':
      return 'repeat';
    default:
      return kind;
  }
}

/**
 * Offers a run together with its beginnings and its endings, since a neighbouring piece may claim
 * either end. Leaving out the middles keeps the number of pieces in step with the length.
 */
export function forEachPartOfRun(
  { start, end }: Span,
  minLength: number,
  offer: (start: number, end: number) => void,
): void {
  for (let cut = start + minLength; cut <= end; cut++) offer(start, cut);
  for (let cut = start + 1; cut + minLength <= end; cut++) offer(cut, end);
}
