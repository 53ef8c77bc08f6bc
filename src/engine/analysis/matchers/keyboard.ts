import { isLetter } from '../../text/ascii';
import type { Span } from '../../../shared/span';
import type { NormalisedPassword } from '../../text/normalise';
import { forEachPartOfRun, piece, type AddPiece } from '../piece';

/** By character code. A key's place is its row times `ROW`, plus its column. */
interface Layout {
  places: Float64Array;
  shifted: Uint8Array;
}
const ROW = 16;

/** US, Swedish, German, French and the number pad: rows from the top, plain and shifted. */
const LAYOUTS = [
  {
    plain: ['1234567890-=', 'qwertyuiop[]\\', "asdfghjkl;'", 'zxcvbnm,./'],
    shifted: ['!@#$%^&*()_+', 'QWERTYUIOP{}|', 'ASDFGHJKL:"', 'ZXCVBNM<>?'],
  },
  {
    plain: ['1234567890+´', 'qwertyuiopå¨', "asdfghjklöä'", 'zxcvbnm,.-'],
    shifted: ['!"#¤%&/()=?`', 'QWERTYUIOPÅ^', 'ASDFGHJKLÖÄ*', 'ZXCVBNM;:_'],
  },
  {
    plain: ['1234567890ß´', 'qwertzuiopü+', 'asdfghjklöä#', 'yxcvbnm,.-'],
    shifted: ['!"§$%&/()=?`', 'QWERTZUIOPÜ*', "ASDFGHJKLÖÄ'", 'YXCVBNM;:_'],
  },
  {
    plain: ['1234567890', 'azertyuiop^$', 'qsdfghjklmù*', 'wxcvbn,;:!'],
    shifted: ['', 'AZERTYUIOP', 'QSDFGHJKLM%', 'WXCVBN?./'],
  },
  { plain: ['789', '456', '123', '0'], shifted: [] },
].map(placeKeys);

const MIN_LENGTH = 3;
const START_BITS = 10.5;
const STRAIGHT_BITS = 0.7;
const TURN_BITS = 4;
const SHIFT_BITS = 3.5;

/** Walks from key to neighbouring key. */
export function matchKeyboard({ plain }: NormalisedPassword, add: AddPiece): void {
  for (const layout of LAYOUTS) {
    for (let start = 0, end = 1; start < plain.length; start = end++) {
      while (end < plain.length && isToNeighbour(moveTo(layout, plain, end))) end++;
      if (end - start >= MIN_LENGTH) offerWalk(layout, plain, { start, end }, add);
    }
  }
}

function offerWalk(layout: Layout, plain: string, { start, end }: Span, add: AddPiece): void {
  const bitsUpTo = [0];
  for (let at = start + 1, bits = 0; at < end; at++) {
    // Going on as one or two keys ago covers both straight lines and zigzags.
    const move = moveTo(layout, plain, at);
    const keepsCourse =
      at === start + 1 ||
      move === moveTo(layout, plain, at - 1) ||
      (at > start + 2 && move === moveTo(layout, plain, at - 2));
    bits += keepsCourse ? STRAIGHT_BITS : TURN_BITS;
    // Caps Lock shifts the letters and no other keys, so only a change within either counts.
    const [last, code] = [plain.charCodeAt(at - 1), plain.charCodeAt(at)];
    if (isLetter(last) === isLetter(code) && layout.shifted[last] !== layout.shifted[code]) {
      bits += SHIFT_BITS;
    }
    bitsUpTo.push(bits);
  }
  forEachPartOfRun({ start, end }, MIN_LENGTH, (from, to) => {
    const walked = (bitsUpTo[to - 1 - start] ?? 0) - (bitsUpTo[from - start] ?? 0);
    add(piece('keyboard', from, to, START_BITS + walked));
  });
}

function moveTo({ places }: Layout, plain: string, at: number): number {
  return (places[plain.charCodeAt(at)] ?? NaN) - (places[plain.charCodeAt(at - 1)] ?? NaN);
}

/** To one of the eight keys around, or the same key again. */
function isToNeighbour(move: number): boolean {
  const distance = Math.abs(move);
  return distance <= 1 || Math.abs(distance - ROW) <= 1;
}

function placeKeys(rowsOf: { plain: string[]; shifted: string[] }): Layout {
  const layout = { places: new Float64Array(256).fill(NaN), shifted: new Uint8Array(256) };
  for (const rows of [rowsOf.plain, rowsOf.shifted]) {
    rows.forEach((row, rowNumber) => {
      for (let column = 0; column < row.length; column++) {
        layout.places[row.charCodeAt(column)] = rowNumber * ROW + column;
        layout.shifted[row.charCodeAt(column)] = Number(rows === rowsOf.shifted);
      }
    });
  }
  return layout;
}
