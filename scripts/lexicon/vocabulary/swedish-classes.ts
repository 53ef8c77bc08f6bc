import type { Form, Stem } from '../sources/hunspell';
import { NAME, NOUN, type WordClass } from './vocabulary';

type Endings = [RegExp, WordClass][];

// In each table, the first ending that fits decides.
const VERB: Endings = [
  [/nde$/, 'adjective.participle'],
  [/s$/, 'finite.passive'],
  [/r$/, 'finite.present'],
  [/[dt]e$/, 'finite.past'],
  [/(?:[^e]|ie)t$/, 'supine.plain'],
  [/[ae]d$/, 'adjective.base'],
  [/[dt]a$/, 'adjective.inflected'],
  [/./, 'finite.past'],
];
const ADJECTIVE: Endings = [
  [/(?:are|ast)$/, 'adjective.compared'],
  [/t$/, 'adjective.neuter'],
  [/./, 'adjective.inflected'],
];
const INFLECTED_NOUN: Endings = [
  [/s$/, 'noun.genitive'],
  [/r$/, 'noun.plural'],
  [/./, 'noun.definite'],
];
/** For entries whose Hunspell flags do not show the word class. */
const ANY: Endings = [
  [/(?:ligen|vis)$/, 'adverb.sentence'],
  [/ade$/, 'finite.past'],
  [/(?:ades|as|ats)$/, 'finite.passive'],
  [/nde$/, 'adjective.participle'],
  [/it$/, 'supine.plain'],
  [/(?:rna|en|et)$/, 'noun.definite'],
  [/[aeo]r$/, 'noun.plural'],
  [/./, NOUN],
];

/** The flags that make a noun or a genitive of any stem: `löpare`, `lidandet`, `Görans`. */
const NOUN_FLAGS = 'ABCEFGHIT';
/** The plural of a noun, but the present tense of a verb. */
const PRESENT_FLAG = 'H';
const IMPERATIVE_FLAG = 'J';

/** Hunspell has no word classes, but the flags of a stem show how it is inflected. */
export function classOfForm(stem: Stem, { word, flag }: Form): WordClass {
  if (/^\p{Lu}/u.test(stem.word)) return flag === 'A' ? 'noun.genitive' : NAME;
  if (isVerb(stem) && flag === PRESENT_FLAG) return byEnding(word, VERB);
  if (flag !== '' && NOUN_FLAGS.includes(flag)) return byEnding(word, INFLECTED_NOUN);
  if (isVerb(stem)) {
    if (flag === '') return 'infinitive.plain';
    return flag === IMPERATIVE_FLAG ? 'finite.order' : byEnding(word, VERB);
  }
  if (/[kOPQM]/.test(stem.flags) && flag !== 'D') {
    return flag === '' ? 'adjective.base' : byEnding(word, ADJECTIVE);
  }
  if (flag !== '') return byEnding(word, INFLECTED_NOUN);
  return /[B-J]/.test(stem.flags) ? NOUN : guessClass(word);
}

export function guessClass(word: string): WordClass {
  return byEnding(word, ANY);
}

function isVerb({ word, flags }: Stem): boolean {
  return word.endsWith('a')
    ? /[jmKLMNPR]/.test(flags)
    : /[eioyåäö]$/.test(word) && /[mM]/.test(flags);
}

function byEnding(word: string, endings: Endings): WordClass {
  return endings.find(([ending]) => ending.test(word))?.[1] ?? NOUN;
}
