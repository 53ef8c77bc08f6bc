import { isLetter } from '../../text/ascii';
import type { SeenText } from '../../text/seen';
import { forEachPartOfRun, piece, type AddPiece } from '../piece';

/** A key's place is its row times this, plus its column. */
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

/** To the eight keys around, or the same key again. */
const MOVES = new Set([-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]));
const MIN_LENGTH = 3;
const START_BITS = 10.5;
const STRAIGHT_BITS = 0.7;
const TURN_BITS = 4;
const SHIFT_BITS = 3.5;

interface Key {
  place: number;
  isShifted: boolean;
}

/** Walks from key to neighbouring key. */
export function matchKeyboard({ plain }: SeenText, add: AddPiece): void {
  for (const keys of LAYOUTS) {
    const keyAt = (at: number): Key | undefined => keys[plain.charCodeAt(at)];
    const moveTo = (at: number): number =>
      (keyAt(at)?.place ?? NaN) - (keyAt(at - 1)?.place ?? NaN);

    for (let start = 0, end = 1; start < plain.length; start = end++) {
      while (end < plain.length && MOVES.has(moveTo(end))) end++;
      if (end - start < MIN_LENGTH) continue;

      const bitsUpTo = [0];
      for (let at = start + 1, bits = 0; at < end; at++) {
        // Going on as one or two keys ago covers both straight lines and zigzags.
        const keepsCourse =
          at === start + 1 || moveTo(at) === moveTo(at - 1) || moveTo(at) === moveTo(at - 2);
        bits += keepsCourse ? STRAIGHT_BITS : TURN_BITS;
        // Caps Lock shifts the letters and no other keys, so only a change within either counts.
        const isSameSort = isLetter(plain.charCodeAt(at)) === isLetter(plain.charCodeAt(at - 1));
        if (isSameSort && keyAt(at)?.isShifted !== keyAt(at - 1)?.isShifted) bits += SHIFT_BITS;
        bitsUpTo.push(bits);
      }
      forEachPartOfRun({ start, end }, MIN_LENGTH, (from, to) => {
        const walked = (bitsUpTo[to - 1 - start] ?? 0) - (bitsUpTo[from - start] ?? 0);
        add(piece('keyboard', from, to, START_BITS + walked));
      });
    }
  }
}

/** The keys by character code. */
function placeKeys(layout: { plain: string[]; shifted: string[] }): (Key | undefined)[] {
  const keys = new Array<Key | undefined>(256).fill(undefined);
  for (const rows of [layout.plain, layout.shifted]) {
    rows.forEach((row, rowNumber) => {
      for (let column = 0; column < row.length; column++) {
        const place = rowNumber * ROW + column;
        keys[row.charCodeAt(column)] = { place, isShifted: rows === layout.shifted };
      }
    });
  }
  return keys;
}
