/**
 * Every number that the strength model can be tuned by. docs/strength-model.md has the formula.
 *
 * A derived weight follows from the reason beside it. A fitted one is written by `npm run fit`,
 * which starts from the middle of its range. A cost of one bit doubles the number of guesses.
 */

type Unit = 'bits' | 'bits per character' | 'bits per word' | 'factor' | 'characters' | 'words';

export type Weight =
  | { origin: 'derived'; value: number; unit: Unit }
  | { origin: 'fitted'; value: number; unit: Unit; range: readonly [number, number] };

const derived = (value: number, unit: Unit): Weight => ({ origin: 'derived', value, unit });
const fitted = (value: number, unit: Unit, range: readonly [number, number]): Weight => ({
  origin: 'fitted',
  value,
  unit,
  range,
});

export const WEIGHT_TABLE = {
  // The threshold

  /** Patterns can take this much off only about one random password in 2^8. */
  allowance: derived(8, 'bits'),
  /** A word from a list of 2,048, the shortest in common use and about the size of our own. */
  passphraseWord: derived(11, 'bits per word'),
  /** What our default passphrase reaches. No policy's numbers imply more than this. */
  ceiling: derived(68, 'bits'),

  // Lengths

  /** Two characters always form some pattern. */
  minPatternLength: derived(3, 'characters'),
  /** Most shorter strings are a word in one of the languages, or are on a public list. */
  minTellingLength: derived(4, 'characters'),

  // The penalty for each match after the first, which stands for guessing its kind

  wordPenalty: fitted(2, 'bits', [0.5, 3.5]),
  patternPenalty: fitted(1.5, 'bits', [0, 3]),
  randomPenalty: fitted(5.75, 'bits', [3.5, 8.5]),
  /** For digits and symbols between letters. */
  affixPenalty: fitted(4.6, 'bits', [2, 6]),
  /** For digits and symbols after the last letter. */
  endingPenalty: fitted(1, 'bits', [0, 2.5]),

  // Characters that no pattern explains

  /** For a first run from fewer characters than the letters and digits, such as small letters. */
  smallAlphabet: fitted(4.5, 'bits', [2.5, 7.5]),
  commonSymbol: fitted(1.5, 'bits per character', [0.5, 2.5]),
  rareSymbol: fitted(11.2, 'bits per character', [8.5, 14.5]),

  // Words

  /** The least that a word costs, however common it is. */
  minWordCost: fitted(8.25, 'bits', [6.5, 11.5]),
  /** For each letter under `minTellingLength`, since short words turn up by chance. */
  shortWord: fitted(2.3, 'bits per character', [0.5, 4.5]),
  /** Added to what the character n-gram model gives a word that no dictionary has. */
  unknownWord: fitted(-0.725, 'bits', [-2.75, 1.75]),
  allCapitals: fitted(5, 'bits', [2, 8]),
  /** Added to the cost of saying which letters are capitals. */
  irregularCapitals: fitted(9.7, 'bits', [5.5, 12.5]),
  /** An attacker has the public lists in their own case, and tries the 2^12 likeliest others. */
  maxListedCapitals: derived(12, 'bits'),
  /** For choosing a substitution, such as 3 for e. */
  leetRule: fitted(5.25, 'bits', [3.5, 6]),
  /** Added for an unusual one, such as 9 for g. */
  rareLeetRule: fitted(4.8, 'bits', [1.5, 7.5]),
  /** For each use of a substitution, if the password also has the letter as it is. */
  partialLeet: fitted(4.5, 'bits per character', [3, 8]),
  reversedWord: fitted(6.5, 'bits', [3.5, 9.5]),
  wovenWord: fitted(4.5, 'bits', [1, 6]),
  /** For the place of each character that is put into a word. */
  insertion: fitted(1.5, 'bits per character', [0.5, 2.5]),

  // Patterns

  copy: fitted(1, 'bits', [0, 2]),
  /** For each strand: `abc` has one, and `a1b2c3` two. */
  sequence: fitted(2.3, 'bits', [0.5, 4.5]),
  /** `Aa1!Bb2!` has one strand for each class of character. */
  maxStrands: derived(4, 'characters'),
  walkStart: fitted(10.2, 'bits', [7.5, 13.5]),
  /** Takes the place of `walkStart` where another keyboard walk has just ended. */
  nextWalkStart: fitted(0.8, 'bits', [0, 2]),
  walkStraight: fitted(0.15, 'bits per character', [0, 0.3]),
  walkTurn: fitted(4.9, 'bits per character', [2.5, 6.5]),
  walkShift: fitted(5.5, 'bits', [3.5, 7.5]),
  /** One of the 150 years that are matched. */
  year: derived(Math.log2(150), 'bits'),
  date: fitted(20, 'bits', [17, 23]),

  // Reading the password as a phrase

  /** Two words are a compound or a name. */
  minPhraseWords: derived(3, 'words'),
  /** Words in a row with more letters than this are a phrase too. */
  longestWord: fitted(11.5, 'characters', [9.25, 13.75]),
  /** A word that costs more than this does not count towards either. */
  realWordCost: fitted(5, 'bits per character', [4.6, 5.6]),
  /** Longer runs of letters, on average, are words run together. */
  maxMeanWordLength: fitted(16, 'characters', [12, 20]),
  /** For a word that nothing sets apart, in a phrase where no word is. */
  unmarkedWord: fitted(0.6, 'bits per word', [0, 1]),
  /** The same in a phrase whose other words are set apart. */
  againstMarks: fitted(5.8, 'bits per word', [3, 10]),
  /** For digits or symbols that run straight into the next word. */
  strayAffix: fitted(9, 'bits', [5, 13]),
  /** For letters that belong to no word. */
  strayLetters: fitted(5.5, 'bits', [2, 9]),
  /**
   * Taken off the penalties for random characters at the end. Otherwise it would be cheaper to cut
   * them into unlikely words, and the verdict would flicker as they are typed.
   */
  finalRunDiscount: fitted(9.8, 'bits', [5, 13]),
  /** A word that saves no more than this over random characters may be part of a random stretch. */
  chanceWord: fitted(8.6, 'bits', [5, 11]),
  /** Random syllables, as Apple's, come in groups of six letters. */
  longestChanceWord: derived(6, 'characters'),
  /** A stretch is random if this share of its cost is for characters that no pattern explains. */
  guessedShare: fitted(0.32, 'factor', [0.2, 0.4]),

  // Series and themes

  /** Two words of one series meet by chance in a random phrase. */
  minInSeries: derived(3, 'words'),
  /** So do three on one theme, since themes are larger. */
  minOnTheme: derived(4, 'words'),
  /** The series goes on either forwards or backwards. */
  nextInSeries: derived(1, 'bits per word'),
  /** One of the 64 or so words that a theme brings to mind. */
  relatedWord: derived(6, 'bits per word'),

  // A phrase as running text

  /** The search keeps this many last words at a position: a word, and two that end as it does. */
  beamWidth: derived(3, 'words'),
  /** By Zipf's law, a word costs offset + exponent * log2(rank). */
  zipfOffset: fitted(2.7, 'bits per word', [1.5, 3.5]),
  zipfExponent: fitted(1.07, 'factor', [0.97, 1.17]),
  /** The share of a word's probability that comes from its bigram with the word before. */
  bigramShare: fitted(0.45, 'factor', [0.25, 0.65]),
  /** How far the bigrams of word classes are trusted. */
  classBigramScale: fitted(0.96, 'factor', [0.6, 1.4]),
  nameInText: fitted(1.9, 'bits per word', [0.5, 2.5]),
  /** For saying that the next word is one that our list of Swedish or English lacks. */
  unlistedWord: fitted(5, 'bits per word', [3, 7]),
  unlistedForeignWord: fitted(2.6, 'bits per word', [0.5, 3.5]),
  /** For then choosing a word that only some other list has. */
  loanWord: fitted(18.6, 'bits per word', [15, 21]),
  /** The prior for a language other than Swedish and English. */
  foreignLanguage: fitted(4, 'bits', [2, 7]),

  // A phrase as random words from a list

  /** The longest word lists for passphrases have 2^16 words. */
  largestList: derived(16, 'bits per word'),
  /** Added to log2 of the list's size, since our ranks only approximate any real list. */
  listSlack: fitted(0.89, 'bits per word', [0.05, 1.45]),
  /** For each doubling of a word's rank beyond the list's size. */
  beyondList: fitted(2.5, 'bits per word', [1.5, 4]),
  /** How much rarer a word that we lack is on such a list than in text. */
  unlistedOnList: fitted(1.5, 'bits per word', [-0.5, 3.5]),
  /** Most lists leave out words of one or two letters. */
  shortOnList: fitted(5.5, 'bits per word', [3, 8]),
  /** The prior for a list of dictionary words rather than of common ones. */
  dictionaryList: fitted(3, 'bits', [0.75, 3.75]),
  dictionaryWord: fitted(2, 'bits per word', [0.5, 3.5]),
  inflectedOnList: fitted(2.75, 'bits per word', [1.25, 3.75]),

  // The prior odds that a phrase is a sentence rather than random words

  /** The number of words at which these priors hold: the usual length of a passphrase. */
  usualWords: derived(6, 'words'),
  sentence: fitted(4.5, 'bits', [1, 8]),
  /** In a language of which we know only the ranks. */
  foreignSentence: fitted(-6, 'bits', [-10, -2]),
  /** Added when the words are run together, as few people write random ones. */
  unmarkedSentence: fitted(2.6, 'bits', [1, 5]),
  /** For each doubling of the number of words. */
  sentenceLength: fitted(13.5, 'bits', [7.5, 19.5]),
} satisfies Record<string, Weight>;

export type WeightName = keyof typeof WEIGHT_TABLE;
export type Weights = Readonly<Record<WeightName, number>>;

export const WEIGHTS = Object.fromEntries(
  Object.entries(WEIGHT_TABLE).map(([name, { value }]) => [name, value]),
) as Weights;
