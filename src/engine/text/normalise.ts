import { foldAccents } from './accents';
import { isPrintableAscii } from './ascii';

/** A password as a person sees it. All positions in the engine index these characters. */
export interface NormalisedPassword {
  /** An estimate when far over the limit; the other members are then empty. */
  length: number;
  characters: ArrayLike<string>;
  /** One ASCII character for each character seen: `Å` is `A`, and an emoji is a placeholder. */
  plain: string;
  lower: string;
}

const PLACEHOLDER = '\x7f';
/** The longest emoji take 15 code units. */
const MAX_UNITS_PER_CHARACTER = 16;
/** A little over the limit is still counted exactly, so the app can say how many too many. */
const COUNTING_MARGIN = 64;

let segmenter: Intl.Segmenter | undefined;

export function normalise(password: string, limit: number): NormalisedPassword {
  const countUpTo = limit + COUNTING_MARGIN;
  if (password.length > countUpTo * MAX_UNITS_PER_CHARACTER) return farTooLong(password.length);
  if (isPrintableAscii(password)) return normalised(password, password);

  segmenter ??= new Intl.Segmenter('sv', { granularity: 'grapheme' });
  const characters: string[] = [];
  for (const { segment, index } of segmenter.segment(password)) {
    if (characters.length === countUpTo) {
      return farTooLong(Math.round((countUpTo * password.length) / index));
    }
    characters.push(segment.normalize('NFC'));
  }
  return normalised(characters, characters.map(plainCharacter).join(''));
}

function plainCharacter(character: string): string {
  const base = foldAccents(character).charAt(0);
  if (base === '' || !isPrintableAscii(base)) return PLACEHOLDER;
  return character === character.toLowerCase() ? base : base.toUpperCase();
}

function normalised(characters: ArrayLike<string>, plain: string): NormalisedPassword {
  return { length: plain.length, characters, plain, lower: plain.toLowerCase() };
}

function farTooLong(length: number): NormalisedPassword {
  return { length, characters: '', plain: '', lower: '' };
}
