import { lengthLimits } from '../../../src/shared/policy-rules';
import { readFileSync } from 'node:fs';
import policy from '../../../assets/policy.json';
import { pick } from '../../../src/engine/generate/draw';
import { capitalise } from '../../../src/engine/text/ascii';
import { foldAccents } from '../../../src/engine/text/accents';
import { createInflector, readStems } from '../../lexicon/sources/hunspell';
import { linesOf, readCommonWords, readPackageList } from '../../lexicon/sources/packages';
import { fromRoot } from '../../paths';
import { caseSet, type CaseSet } from '../corpus';
import { applePassword, keyboardWalk, mangleWord } from './habits';
import { randomPassword, randomString, SMALL_LETTERS } from './random';
import { seededRandom } from './seeded';
import { dressWord, joinWords, pattern } from './styles';

const { minWords } = policy.passphrase;
/** Function words fill the top of a frequency list, and no passphrase list holds them. */
const FUNCTION_WORD_RANKS = 200;
/** A list this short is the hardest to tell from running text. */
const COMMONEST = 2000;
const FOREIGN = 'danish dutch finnish french german italian polish spanish turkish'.split(' ');

/** Sets like those of a corpus, the same in every run. There are no leaked ones. */
export function makeCases(linesPerSet: number): CaseSet[] {
  const random = seededRandom(3);
  const { english, commonEnglish, swedish, commonSwedish, swedishForms, foreign } = readWordLists();
  const [sv, en] = [readSentences('sv'), readSentences('en')];
  const draw = (list: readonly string[], count: number): string[] => {
    const words = new Set<string>();
    while (words.size < count) words.add(pick(list, random));
    return [...words];
  };
  const phrase = (list: readonly string[]) => () =>
    joinWords(draw(list, minWords + random(2)), random);
  const sentence = (sentences: readonly string[]) => () =>
    joinWords(pick(sentences, random).split(' '), random);
  const word = (list: readonly string[]) => () => dressWord(pick(list, random), random);
  const isLong = (line: string): boolean => line.split(' ').length >= minWords;

  const makers: Record<string, () => string> = {
    'account-accept-apple': () => applePassword(random),
    'account-accept-phrase-en': phrase(english),
    'account-accept-phrase-en-common': phrase(commonEnglish),
    'account-accept-phrase-en-commonest': phrase(commonEnglish.slice(0, COMMONEST)),
    'account-accept-phrase-foreign': () =>
      joinWords(draw(foreign[random(foreign.length)] ?? [], minWords), random),
    'account-accept-phrase-sv': phrase(swedish),
    'account-accept-phrase-sv-common': phrase(commonSwedish),
    'account-accept-phrase-sv-commonest': phrase(commonSwedish.slice(0, COMMONEST)),
    'account-accept-random': () => randomPassword(10 + random(11), random),
    'account-accept-random-small-letters': () =>
      capitalise(randomString(SMALL_LETTERS, 9 + random(8), random)) + String(random(100)),
    'account-reject-keyboard': () => keyboardWalk(random),
    'account-reject-mangled': () =>
      mangleWord(pick(random(2) ? commonEnglish : commonSwedish, random), random),
    'account-reject-patterns': () => pattern(random),
    'account-reject-sentence-en': sentence(en.filter(isLong)),
    'account-reject-sentence-foreign': sentence(readSentences('foreign')),
    'account-reject-sentence-sv': sentence(sv.filter(isLong)),
    'account-reject-short-phrase': sentence([...sv, ...en].filter((line) => !isLong(line))),
    'account-reject-short-random-phrase': () =>
      joinWords(draw(random(2) ? english : swedish, 3 + random(3)), random),
    'account-reject-word-foreign': word(foreign.flat()),
    'account-reject-word-sv': word(swedishForms),
    'eduroam-accept-random': () => randomPassword(lengthLimits(policy, 'eduroam').min, random),
    'eduroam-reject-word-sv': word(commonSwedish.filter(({ length }) => length > 3 && length < 7)),
  };
  return Object.entries(makers).map(([name, make]) => {
    const set = caseSet(name, []);
    while (set.passwords.length < linesPerSet) {
      const password = make();
      if (meetsPlainRules(password, set)) set.passwords.push(password);
    }
    return set;
  });
}

/** Only judgement should tell the sets apart. */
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
    english: plain(readPackageList('@zxcvbn-ts/language-common', 'src/diceware.json')),
    commonEnglish: plain(common('english')),
    swedish: plain(stems.map(({ word }) => word).filter((word) => /^[a-z]+$/.test(word))),
    commonSwedish: plain(common('swedish')),
    swedishForms: plain(
      forms.map(({ word }) => word),
      20,
    ),
    foreign: FOREIGN.map((language) => plain(common(language))),
  };
}

/** Model-written, and no part of what the lexicon learns word order from. */
function readSentences(language: 'sv' | 'en' | 'foreign'): string[] {
  const file = readFileSync(fromRoot('scripts/bench/cases', `sentences-${language}.txt`));
  return linesOf(file).map((line) => foldAccents(line).replaceAll("'", ''));
}
