import { readClassTable } from '../grammar/tables';
import { rankByUse, type Ranking } from '../ranking';
import { readPackageList } from '../sources/packages';
import { readWordCounts } from '../sources/symspell';
import { classOfEnglish } from './english-classes';
import { NAME, Vocabulary } from './vocabulary';

/** The lists split contractions and drop single letters. These are our estimates of their ranks. */
const MISSING_BY_RANK: Record<number, string> = {
  2: 'i a',
  20: 'im its dont',
  60: 'youre thats cant ill didnt hes ive',
  150: 'whats theres lets shes id doesnt isnt wont theyre',
  400: 'youve youll wasnt wouldnt weve havent couldnt arent youd whos wheres',
  1200: 'shouldnt werent hasnt heres theyll theyve hed wed itll theyd hadnt hows aint oclock',
  5000: 'mustnt thatll couldve wouldve shouldve mustve',
};
/** What the split leaves behind: `didn` of `didn't`. */
const FRAGMENT =
  /^(?:did|does|is|was|would|could|should|are|were|has|had|have|must|ai|do)n$|^(?:ll|ve|re)$/;

const POSSESSIVE_FACTOR = 10;
const POSSESSIVES_UP_TO_RANK = 20_000;

export function englishVocabulary(names: ReadonlySet<string>): Vocabulary {
  const table = readClassTable('en');
  const vocabulary = new Vocabulary();
  const offer = (word: string, rank: number): void =>
    vocabulary.offer(word, { rank, wordClass: table.get(word) ?? classOfEnglish(word, names) });

  for (const [word, rank] of rankEnglish()) offer(word, rank);
  for (const [rank, words] of Object.entries(MISSING_BY_RANK)) {
    for (const word of words.split(' ')) offer(word, Number(rank));
  }
  for (const [word, { rank, wordClass }] of [...vocabulary]) {
    if (wordClass !== NAME || rank > POSSESSIVES_UP_TO_RANK) continue;
    vocabulary.offer(`${word}s`, { rank: rank * POSSESSIVE_FACTOR, wordClass: 'noun.genitive' });
  }
  return vocabulary;
}

/** Speech counts most, as people put their own sentences in passwords. */
function rankEnglish(): Ranking {
  return rankByUse(
    [
      { weight: 0.6, words: readPackageList('@zxcvbn-ts/language-en', 'src/commonWords.json') },
      { weight: 0.2, words: readPackageList('@zxcvbn-ts/language-en', 'src/wikipedia.json') },
      { weight: 0.2, words: [...readWordCounts().keys()] },
    ],
    (word) => (word.length > 1 && !FRAGMENT.test(word) ? [word] : []),
  );
}
