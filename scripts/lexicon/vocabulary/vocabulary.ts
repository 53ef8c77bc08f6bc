/** A word class, written GROUP.KIND. Kinds with few observations are smoothed with their group. */
export type WordClass = `${string}.${string}`;

export const NAME: WordClass = 'name.plain';
/** Also what a word of no known class is taken for. */
export const NOUN: WordClass = 'noun.base';

/** The forms that a dictionary lists, and so most passphrase lists too. */
const BASE_FORM = /^(?:\w+\.base|noun\.or-verb|verb\.or-noun|infinitive\.\w+)$/;

export function isBaseForm(wordClass: WordClass): boolean {
  return BASE_FORM.test(wordClass);
}

export interface Word {
  /** 1 is the commonest. An estimate, for words that no frequency list has. */
  rank: number;
  wordClass: WordClass;
}

/** The words of one language, as they are written in a password: a-z only. */
export class Vocabulary extends Map<string, Word> {
  /** Of two words with one spelling, the commoner stays. */
  offer(spelling: string, word: Word): void {
    const isCommoner = word.rank < (this.get(spelling)?.rank ?? Infinity);
    if (isCommoner && /^[a-z]+$/.test(spelling)) this.set(spelling, word);
  }
}
