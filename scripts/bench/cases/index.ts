import { lengthLimits } from '../../../src/shared/policy-rules';
import { readFileSync } from 'node:fs';
import policy from '../../../assets/policy.json';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import { foldAccents } from '../../../src/engine/text/accents';
import { reverse } from '../../../src/engine/text/search';
import { readEffList } from '../../lexicon/sources/passphrase-lists';
import { createInflector, readStems } from '../../lexicon/sources/hunspell';
import { linesOf, readCommonWords, readPackageList } from '../../lexicon/sources/packages';
import { fromRoot } from '../../paths';
import { caseSet, type CaseSet } from '../corpus';
import {
  applePassword,
  keyboardWalk,
  mangleWord,
  randomBesideWords,
  weave,
  withSiteName,
} from './habits';
import { DIGITS, randomPassword, randomString, SMALL_LETTERS } from './random';
import { seededRandom } from './seeded';
import { inLeet, ending, wordWithEnding, joinWords, pattern } from './styles';

const LINES_PER_SET = 1000;
const { minWords } = policy.passphrase;
/** Function words fill the top of a frequency list, and no passphrase list holds them. */
const FUNCTION_WORD_RANKS = 200;
/** Phrases drawn from this few common words are the hardest to tell from sentences. */
const COMMONEST = 2000;
const FOREIGN = 'danish dutch finnish french german italian polish spanish turkish'.split(' ');

/** Sets like those of a corpus, the same in every run. There are no leaked ones. */
export function makeCases(): CaseSet[] {
  const random = seededRandom(3);
  const { english, commonEnglish, swedish, commonSwedish, swedishForms, foreign, names } =
    readWordLists();
  const [sv, en] = [readSentences('sv'), readSentences('en')];
  const pickWords = (list: readonly string[], count: number): string[] => {
    const words = new Set<string>();
    while (words.size < count) words.add(pick(list, random));
    return [...words];
  };
  const phrase = (list: readonly string[]) => () =>
    joinWords(pickWords(list, minWords + random(2)), random);
  const sentence = (sentences: readonly string[]) => () =>
    joinWords(pick(sentences, random).split(' '), random);
  const word = (list: readonly string[]) => () => wordWithEnding(pick(list, random), random);
  const commonWord = (): string => pick(random(2) ? commonEnglish : commonSwedish, random);
  const weak = (): string => capitalise(commonWord()) + ending(random);
  const isLong = (line: string): boolean => line.split(' ').length >= minWords;
  const shortSentence = sentence([...sv, ...en].filter((line) => !isLong(line)));

  const makers: Record<string, () => string> = {
    'account-accept-apple': () => applePassword(random),
    'account-accept-phrase-en': phrase(english),
    'account-accept-phrase-en-common': phrase(commonEnglish),
    'account-accept-phrase-en-commonest': phrase(commonEnglish.slice(0, COMMONEST)),
    'account-accept-phrase-foreign': () =>
      joinWords(pickWords(foreign[random(foreign.length)] ?? [], minWords), random),
    'account-accept-phrase-sv': phrase(swedish),
    'account-accept-phrase-sv-common': phrase(commonSwedish),
    'account-accept-phrase-sv-commonest': phrase(commonSwedish.slice(0, COMMONEST)),
    'account-accept-random': () => randomPassword(10 + random(11), random),
    'account-accept-random-beside-words': () =>
      randomBesideWords(Array.from({ length: 1 + random(4) }, commonWord), random),
    'account-accept-random-shortest': () => randomPassword(policy.account.minLength, random),
    'account-accept-random-small-letters': () =>
      capitalise(randomString(SMALL_LETTERS, 10 + random(7), random)) + String(random(100)),
    'account-reject-keyboard': () => keyboardWalk(random),
    'account-reject-mangled': () => mangleWord(commonWord(), random),
    'account-reject-names': () => pickWords(names, 2).map(capitalise).join('') + ending(random),
    'account-reject-patterns': () => pattern(random),
    'account-reject-reversed': () => reverse(weak()),
    'account-reject-sentence-en': sentence(en.filter(isLong)),
    'account-reject-sentence-foreign': sentence(readSentences('foreign')),
    'account-reject-sentence-sv': sentence(sv.filter(isLong)),
    'account-reject-short-phrase': shortSentence,
    'account-reject-short-phrase-in-leet': () => inLeet(shortSentence(), random),
    'account-reject-short-random-phrase': () =>
      joinWords(pickWords(random(2) ? english : swedish, 3 + random(3)), random),
    'account-reject-short-phrase-with-digits': () =>
      pickWords(commonEnglish, 3 + random(3))
        .map((one) => capitalise(one) + pick(DIGITS, random))
        .join(''),
    'account-reject-site-name': () => withSiteName(weak(), policy.organisation, random),
    'account-reject-woven': () => weave(commonWord(), random),
    'account-reject-word-foreign': word(foreign.flat()),
    'account-reject-word-in-leet': () =>
      inLeet(capitalise(pick(swedishForms, random)), random) + ending(random),
    'account-reject-word-sv': word(swedishForms),
    'eduroam-accept-random': () => randomPassword(lengthLimits(policy, 'eduroam').min, random),
    'eduroam-reject-word-sv': word(commonSwedish.filter(({ length }) => length > 3 && length < 7)),
  };
  return Object.entries(makers).map(([name, make]) => {
    const set = caseSet(name, []);
    while (set.passwords.length < LINES_PER_SET) {
      const password = make();
      if (meetsPlainRules(password, set)) set.passwords.push(password);
    }
    return set;
  });
}

/**
 * Every case meets the length and class rules, so that the sets measure the strength model alone.
 */
function meetsPlainRules(password: string, { kind }: CaseSet): boolean {
  const fits =
    kind === 'eduroam'
      ? password.length === lengthLimits(policy, 'eduroam').min
      : password.length >= policy.account.minLength;
  return fits && [/[A-Z]/, /[a-z]/, /[^A-Za-z]/].every((wanted) => wanted.test(password));
}

interface WordLists {
  english: string[];
  commonEnglish: string[];
  swedish: string[];
  commonSwedish: string[];
  swedishForms: string[];
  names: string[];
  /** A list for each language. */
  foreign: string[][];
}

function readWordLists(): WordLists {
  const plain = (words: string[], maxLength = 9): string[] =>
    words.map(foldAccents).filter((word) => /^[a-z]{3,}$/.test(word) && word.length <= maxLength);
  const common = (file: string): string[] => readCommonWords(file).slice(FUNCTION_WORD_RANKS);
  const stems = readStems();
  const forms = stems.flatMap(createInflector());
  return {
    english: plain(readEffList()),
    commonEnglish: plain(common('english')),
    swedish: plain(stems.map(({ word }) => word).filter((word) => /^[a-z]+$/.test(word))),
    commonSwedish: plain(common('swedish')),
    swedishForms: plain(
      forms.map(({ word }) => word),
      20,
    ),
    names: plain(readPackageList('@zxcvbn-ts/language-en', 'src/firstnames.json')),
    foreign: FOREIGN.map((language) => plain(common(language))),
  };
}

/** Model-written, and no part of what the lexicon learns word order from. */
function readSentences(language: 'sv' | 'en' | 'foreign'): string[] {
  const file = readFileSync(fromRoot('scripts/bench/cases', `sentences-${language}.txt`));
  return linesOf(file).map((line) => foldAccents(line).replaceAll("'", ''));
}
