const WORD = /\p{Lu}?\p{Ll}{2,}/gu;
/** Random characters hold a run of letters now and then, but seldom this many or this long. */
const MIN_WORDS = 2;
const MIN_MEAN_WORD_LENGTH = 3.5;
const MIN_SHARE_IN_WORDS = 0.7;

/** The characters as a person sees them. */
export function charactersOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/**
 * Cuts a password into tiles, in groups that belong on one row: a passphrase into each word with
 * the separator after it, and any other password into single characters.
 */
export function spellingGroups(text: string): string[][] {
  const words = Array.from(text.matchAll(WORD));
  const letters = words.reduce((sum, [word]) => sum + word.length, 0);
  const isPhrase =
    words.length >= MIN_WORDS &&
    letters >= words.length * MIN_MEAN_WORD_LENGTH &&
    letters >= text.length * MIN_SHARE_IN_WORDS;
  const singly = (part: string): string[][] => charactersOf(part).map((character) => [character]);
  if (!isPhrase) return singly(text);

  const groups = singly(text.slice(0, words[0]?.index));
  words.forEach(({ 0: word, index }, position) => {
    const [separator, ...rest] = singly(
      text.slice(index + word.length, words[position + 1]?.index),
    );
    groups.push([word, ...(separator ?? [])], ...rest);
  });
  return groups;
}
