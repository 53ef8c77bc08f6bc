/** A password as a person sees it. All positions in the engine index these characters. */
export interface NormalisedPassword {
  /** An estimate when far over the limit; the other members are then empty. */
  length: number;
  characters: ArrayLike<string>;
  /** One ASCII character for each character seen: `Å` is `A`, and an emoji is a placeholder. */
  plain: string;
  lower: string;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const PLACEHOLDER = '\x7f';
/** The longest emoji take 15 code units. */
const MAX_UNITS_PER_CHARACTER = 16;
/** A little over the limit is still counted exactly, so the app can say how many too many. */
const COUNTING_MARGIN = 64;
/** Letters that Unicode does not split into a base and an accent. */
const BASE_LETTERS = new Map(
  Object.entries({ ø: 'o', Ø: 'O', æ: 'a', Æ: 'A', ß: 's', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D' }),
);

let segmenter: Intl.Segmenter | undefined;

export function normalise(password: string, limit: number): NormalisedPassword {
  const countUpTo = limit + COUNTING_MARGIN;
  if (password.length > countUpTo * MAX_UNITS_PER_CHARACTER) return farTooLong(password.length);
  if (PRINTABLE_ASCII.test(password)) return normalised(password, password);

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

/** Lower case without accents: `Åsa` gives `asa`. */
export function foldAccents(text: string): string {
  const lower = text.toLowerCase();
  if (PRINTABLE_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => BASE_LETTERS.get(letter) ?? letter);
}

/** The other way to write without Swedish letters: `Åsa` gives `aasa`. */
export function spellOutAccents(text: string): string {
  const composed = text.toLowerCase().normalize('NFC');
  return foldAccents(
    composed.replace(/å/g, 'aa').replace(/[äæ]/g, 'ae').replace(/[öø]/g, 'oe').replace(/ü/g, 'ue'),
  );
}

function plainCharacter(character: string): string {
  const base = BASE_LETTERS.get(character) ?? character.normalize('NFD').charAt(0);
  return PRINTABLE_ASCII.test(base) ? base : PLACEHOLDER;
}

function normalised(characters: ArrayLike<string>, plain: string): NormalisedPassword {
  return { length: plain.length, characters, plain, lower: plain.toLowerCase() };
}

function farTooLong(length: number): NormalisedPassword {
  return { length, characters: '', plain: '', lower: '' };
}
