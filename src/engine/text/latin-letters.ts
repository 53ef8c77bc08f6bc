import type { NormalisedPassword } from './normalise';

/** Letters that Unicode does not split into a base and an accent, by their plain spelling. */
const PLAIN: Record<string, string> = {
  a: 'æɐɑɒⱥ',
  b: 'ƀƃƅɓꞗꞵ',
  c: 'ƈȼꞓ',
  d: 'đðƌƍȡȸɖɗꟈ',
  e: 'ǝəɇɛɜ',
  f: 'ƒꞙ',
  g: 'ǥȝɠɡɣꞡ',
  h: 'ħƕɥɦⱨ',
  i: 'ıɨɩɪ',
  j: 'ȷɉʝ',
  k: 'ĸƙⱪꝁꞣ',
  l: 'łƚƛȴɫɬⱡỻ',
  m: 'ɯɱ',
  n: 'ŋƞȵɲꞑꞥ',
  o: 'øœƣȣɔɵꞷ',
  p: 'ƥᵽ',
  q: 'ȹɋ',
  r: 'ɍɽʀꞧ',
  s: 'ßƨȿʂʃꞩꟊ',
  t: 'þŧƫƭȶʈⱦ',
  u: 'ʉʊꞹ',
  v: 'ʋʌỽ',
  w: 'ƿⱳ',
  y: 'ƴɏỿ',
  z: 'ƶƹƺȥɀʒⱬ',
};

/** What passports and habit write instead. */
const SPELT_OUT: Record<string, string> = {
  aa: 'å',
  ae: 'äæ',
  oe: 'öøőœ',
  ue: 'üű',
  ss: 'ß',
  th: 'þð',
  dj: 'đ',
  ng: 'ŋ',
  ch: 'čćç',
  sh: 'šşșʃ',
  zh: 'žʒ',
  a: 'əǝ',
};

/** Past this many mixes, a word is spelt only all plain and all spelt out. */
const MAX_SPELLINGS = 8;

const plainOf = byLetter(PLAIN);
const speltOutOf = byLetter(SPELT_OUT);

/** Lower case, with each Latin letter as one of a-z: `Yılmaz` gives `yilmaz`. */
export function plainLetters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}·]/gu, '')
    .replace(/[^ -~]/g, (letter) => plainOf.get(letter) ?? letter);
}

/** `text.lower`, with the rarer Latin letters made plain too. */
export function plainLower({ characters, lower }: NormalisedPassword): string {
  return lower.replace(/[^ -~]/g, (placeholder, at: number) => {
    return plainLetters(characters[at] ?? '').charAt(0) || placeholder;
  });
}

/** The ways to write a word in a-z, the plain one first: `Åsa` gives `asa` and `aasa`. */
export function spellingsOf(word: string): string[] {
  if (/^[ -~]*$/.test(word)) return [word.toLowerCase()];
  const letters = Array.from(word.normalize('NFKC').toLowerCase(), (letter) => {
    const speltOut = speltOutOf.get(letter);
    return [plainLetters(letter), ...(speltOut ? [speltOut] : [])];
  });
  if (letters.reduce((mixes, ways) => mixes * ways.length, 1) > MAX_SPELLINGS) {
    return [0, -1].map((way) => letters.map((ways) => ways.at(way)).join(''));
  }
  return letters.reduce(
    (starts, ways) => starts.flatMap((start) => ways.map((way) => start + way)),
    [''],
  );
}

function byLetter(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([spelling, letters]) =>
      Array.from(letters, (letter) => [letter, spelling] as const),
    ),
  );
}
