import type { Span } from '../../../shared/span';
import { isLetter } from '../../text/ascii';
import { createMatch, forEachPartOfRun, type Matcher } from '../match';
import type { Weights } from '../weights';

/** By character code. A key's place is its row times `ROW`, plus its column. */
interface Keyboard {
  places: Float64Array;
  shifted: Uint8Array;
}
const ROW = 16;

interface Walk extends Span {
  keyboard: Keyboard;
}

/** US, Swedish, German, French and the number pad: rows from the top, plain and shifted. */
const KEYBOARDS = [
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

/** Walks from key to neighbouring key. */
export const matchKeyboard: Matcher = ({ plain, characters }, { weights }, add) => {
  // Å, ä and ö are keys of their own, though `plain` has them as a and o.
  const keys = typeof characters === 'string' ? plain : withAccents(plain, characters);
  const walks: Walk[] = [];
  for (const keyboard of KEYBOARDS) {
    for (let start = 0, end = 1; start < keys.length; start = end++) {
      while (end < keys.length && continuesWalk(keyboard, keys, start, end)) end++;
      if (end - start >= weights.minPatternLength) walks.push({ keyboard, start, end });
    }
  }

  // Whoever has walked the keyboard once is likely to do so again.
  const followsWalk = (at: number): boolean =>
    walks.some(({ start, end }) => at >= start + weights.minTellingLength && at <= end);
  for (const walk of walks) {
    const costUpTo = costsAlong(walk, keys, weights);
    forEachPartOfRun(walk, weights.minPatternLength, (from, to) => {
      const moves = (costUpTo[to - 1 - walk.start] ?? 0) - (costUpTo[from - walk.start] ?? 0);
      const firstKey =
        to - from >= weights.minTellingLength && followsWalk(from)
          ? weights.nextWalkStart
          : weights.walkStart;
      add(createMatch('keyboard', from, to, firstKey + moves));
    });
  }
};

function withAccents(plain: string, characters: ArrayLike<string>): string {
  return plain.replace(/[a-z]/gi, (letter, at: number) => {
    const typed = characters[at] ?? letter;
    return (letter < 'a' ? typed.toUpperCase() : typed.toLowerCase()).charAt(0);
  });
}

/** What the moves cost, from the first key up to each key. */
function costsAlong({ keyboard, start, end }: Walk, keys: string, weights: Weights): number[] {
  const costUpTo = [0];
  for (let at = start + 1, cost = 0; at < end; at++) {
    // The same move as one or two keys ago covers both straight lines and zigzags.
    const move = moveTo(keyboard, keys, at);
    const keepsCourse =
      at === start + 1 ||
      move === moveTo(keyboard, keys, at - 1) ||
      (at > start + 2 && move === moveTo(keyboard, keys, at - 2));
    cost += keepsCourse ? weights.walkStraight : weights.walkTurn;
    // Caps Lock shifts only letters, so a change between a letter and another key is free.
    const [last, code] = [keys.charCodeAt(at - 1), keys.charCodeAt(at)];
    if (isLetter(last) === isLetter(code) && keyboard.shifted[last] !== keyboard.shifted[code]) {
      cost += weights.walkShift;
    }
    costUpTo.push(cost);
  }
  return costUpTo;
}

function moveTo({ places }: Keyboard, keys: string, at: number): number {
  return (places[keys.charCodeAt(at)] ?? NaN) - (places[keys.charCodeAt(at - 1)] ?? NaN);
}

/** To one of the eight keys around or the same key again, or on along two rows, as in `2q3w`. */
function continuesWalk(keyboard: Keyboard, keys: string, start: number, at: number): boolean {
  const move = moveTo(keyboard, keys, at);
  const distance = Math.abs(move);
  if (distance <= 1 || Math.abs(distance - ROW) <= 1) return true;
  return at > start + 1 && move + moveTo(keyboard, keys, at - 1) === 1;
}

function placeKeys(rowsOf: { plain: string[]; shifted: string[] }): Keyboard {
  const keyboard = { places: new Float64Array(256).fill(NaN), shifted: new Uint8Array(256) };
  for (const rows of [rowsOf.plain, rowsOf.shifted]) {
    rows.forEach((row, rowNumber) => {
      for (let column = 0; column < row.length; column++) {
        keyboard.places[row.charCodeAt(column)] = rowNumber * ROW + column;
        keyboard.shifted[row.charCodeAt(column)] = Number(rows === rowsOf.shifted);
      }
    });
  }
  return keyboard;
}
