import type { Piece } from './piece';

/** Every possible piece, filed under the position where it starts. */
export type Lattice = readonly (readonly Piece[])[];

/** What a piece costs in one way of reading. Infinity leaves it out. */
export type Price = (piece: Piece, lastWord: Piece | undefined, lastPiece?: Piece) => number;

export interface Split {
  pieces: Piece[];
  /** Infinite if no pieces cover the password. */
  bits: number;
}

interface Step {
  piece: Piece;
  bits: number;
  lastWord: Piece | undefined;
  previous: Step | undefined;
}

/** The pieces that cover the whole password at the least cost, found in one pass. */
export function cheapestSplit(lattice: Lattice, price: Price): Split {
  const cheapestTo = new Array<Step | undefined>(lattice.length + 1).fill(undefined);

  for (let start = 0; start < lattice.length; start++) {
    const previous = cheapestTo[start];
    if (start > 0 && !previous) continue;
    const bitsSoFar = previous?.bits ?? 0;
    const lastWord = previous?.lastWord;
    for (const piece of lattice[start] ?? []) {
      const bits = bitsSoFar + price(piece, lastWord, previous?.piece);
      if (bits >= (cheapestTo[piece.end]?.bits ?? Infinity)) continue;
      const word = piece.kind === 'word' ? piece : lastWord;
      cheapestTo[piece.end] = { piece, bits, lastWord: word, previous };
    }
  }

  const last = cheapestTo[lattice.length];
  const pieces: Piece[] = [];
  for (let step = last; step; step = step.previous) pieces.push(step.piece);
  return { pieces: pieces.reverse(), bits: last?.bits ?? (lattice.length === 0 ? 0 : Infinity) };
}
