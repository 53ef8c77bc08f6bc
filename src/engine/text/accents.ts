import { isPrintableAscii } from './ascii';

/**
 * How Latin and Russian letters are written in a-z. Each row gives a plain letter, and the letters that become
 * it. `ä=ae` also gives what passports and habit write instead. A letter that Unicode splits into a
 * base and an accent, such as `é`, needs a place here only if it has such a second spelling.
 */
const ACCENTS: Record<string, string> = {
  a: 'å=aa ä=ae æ=ae ɐ ɑ ɒ ⱥ а я=ya',
  b: 'ƀ ƃ ƅ ɓ ꞗ ꞵ б',
  c: 'č=ch ć=ch ç=ch ƈ ȼ ꞓ ц=ts ч=ch',
  d: 'đ=dj ð=th ƌ ƍ ȡ ȸ ɖ ɗ ꟈ д',
  e: 'ǝ=a ə=a ɇ ɛ ɜ е э',
  f: 'ƒ ꞙ ф',
  g: 'ǥ ȝ ɠ ɡ ɣ ꞡ г',
  h: 'ħ ƕ ɥ ɦ ⱨ х',
  i: 'ı ɨ ɩ ɪ и й=y',
  j: 'ȷ ɉ ʝ',
  k: 'ĸ ƙ ⱪ ꝁ ꞣ к',
  l: 'ł ƚ ƛ ȴ ɫ ɬ ⱡ ỻ л',
  m: 'ɯ ɱ м',
  n: 'ŋ=ng ƞ ȵ ɲ ꞑ ꞥ н',
  o: 'ö=oe ø=oe ő=oe œ=oe ƣ ȣ ɔ ɵ ꞷ о',
  p: 'ƥ ᵽ п',
  q: 'ȹ ɋ',
  r: 'ɍ ɽ ʀ ꞧ р',
  s: 'ß=ss š=sh ş=sh ș=sh ʃ=sh ƨ ȿ ʂ ꞩ ꟊ с ш=sh щ=sch',
  t: 'þ=th ŧ ƫ ƭ ȶ ʈ ⱦ т',
  u: 'ü=ue ű=ue ʉ ʊ ꞹ у ю=yu',
  v: 'ʋ ʌ ỽ в',
  w: 'ƿ ⱳ',
  y: 'ƴ ɏ ỿ ы ь= ъ=',
  z: 'ž=zh ʒ=zh ƶ ƹ ƺ ȥ ɀ ⱬ з ж=zh',
};

const SPELLINGS = new Map(
  Object.entries(ACCENTS).flatMap(([plain, row]) =>
    row.split(' ').map((cell) => {
      const [letter = '', speltOut] = cell.split('=');
      return [letter, { plain, speltOut }] as const;
    }),
  ),
);

/** A word with more mixes of the two spellings is only spelt all plain and all spelt out. */
const MAX_SPELLINGS = 8;

/** Lower case, with each such letter as one of a-z: `Åsa Yılmaz` gives `asa yilmaz`. */
export function foldAccents(text: string): string {
  if (isPrintableAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}·]/gu, '')
    .replace(/[^ -~]/g, (letter) => SPELLINGS.get(letter)?.plain ?? letter);
}

/** The same, but with the second spelling where there is one: `Åsa` gives `aasa`. */
export function spellOutAccents(text: string): string {
  const composed = text.normalize('NFKC').toLowerCase();
  return foldAccents(
    composed.replace(/[^ -~]/g, (letter) => SPELLINGS.get(letter)?.speltOut ?? letter),
  );
}

/** The ways to write a word in a-z, the plain one first: `Åsa` gives `asa` and `aasa`. */
export function spellingsOf(word: string): string[] {
  if (isPrintableAscii(word)) return [word.toLowerCase()];
  const letters = Array.from(word.normalize('NFKC').toLowerCase(), (letter) => [
    ...new Set([foldAccents(letter), spellOutAccents(letter)]),
  ]);
  if (letters.reduce((mixes, ways) => mixes * ways.length, 1) > MAX_SPELLINGS) {
    return [foldAccents(word), spellOutAccents(word)];
  }
  return letters.reduce(
    (starts, ways) => starts.flatMap((start) => ways.map((way) => start + way)),
    [''],
  );
}
