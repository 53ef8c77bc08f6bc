import type { Span } from '../../shared/span';
import { foldAccents } from './accents';
import { isPrintableAscii } from './ascii';

/** A password as a person sees it. All positions in the engine index these characters. */
export interface NormalisedPassword {
  /** An estimate when far over the limit; the other members are then empty. */
  length: number;
  characters: ArrayLike<string>;
  /**
   * One code unit for each character seen, in ASCII where there is a likeness: `Å` is `A`, and
   * anything blank is a space. An emoji or a Chinese character is a placeholder of its own.
   */
  plain: string;
  lower: string;
}

const PRIVATE_USE = { start: 0xe000, size: 0x1900 };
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

export function partOf(
  { characters, plain }: NormalisedPassword,
  { start, end }: Span,
): NormalisedPassword {
  const part =
    typeof characters === 'string'
      ? characters.slice(start, end)
      : Array.from(characters).slice(start, end);
  return normalised(part, plain.slice(start, end));
}

function plainCharacter(character: string): string {
  const base = foldAccents(character).charAt(0);
  if (base.trim() === '') return ' ';
  if (!isPrintableAscii(base)) return placeholderFor(character.toLowerCase());
  return character === character.toLowerCase() ? base : base.toUpperCase();
}

function placeholderFor(character: string): string {
  let sum = 0;
  for (const part of character) sum += part.codePointAt(0) ?? 0;
  return String.fromCharCode(PRIVATE_USE.start + (sum % PRIVATE_USE.size));
}

function normalised(characters: ArrayLike<string>, plain: string): NormalisedPassword {
  return { length: plain.length, characters, plain, lower: plain.toLowerCase() };
}

function farTooLong(length: number): NormalisedPassword {
  return { length, characters: '', plain: '', lower: '' };
}
