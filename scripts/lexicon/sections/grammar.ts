import { hashOf } from '../../../src/engine/analysis/lexicon/fingerprints';
import {
  CLASS_COUNT,
  NAME_CLASS,
  PAIR_STEPS_PER_BIT,
  SENTENCE_START,
  wordPairKey,
} from '../../../src/engine/analysis/lexicon/lexicon';
import type { Language } from '../../../src/shared/generator';
import { learnClassOrder, START } from '../grammar/class-order';
import { readSample } from '../grammar/tables';
import { pairsInEnglish, pairsInSample } from '../grammar/word-pairs';
import { NAME, NOUN, type Vocabulary, type WordClass } from '../vocabulary/vocabulary';
import type { Row } from './fingerprints';

export interface Grammar {
  numberOf(wordClass: WordClass): number;
  /** In bits, a row for each first class. */
  classGains: number[];
  pairs: Row[];
}

export function compileGrammar(
  language: Language,
  number: number,
  vocabulary: Vocabulary,
): Grammar {
  const sample = readSample(language);
  const classes = numberClasses(vocabulary);
  const gain = learnClassOrder(sample, vocabulary);
  const chances = language === 'en' ? pairsInEnglish(sample) : pairsInSample(sample);
  return {
    numberOf: (wordClass) => classes.indexOf(wordClass, NAME_CLASS),
    classGains: classes.flatMap((first) => classes.map((second) => gain(first, second))),
    pairs: Array.from(chances, ([pair, chance]) => {
      const [first = '', second = ''] = pair.split(' ');
      const key = wordPairKey(number, hashOf(first), hashOf(second));
      return { key, value: -Math.log2(chance) * PAIR_STEPS_PER_BIT };
    }),
  };
}

/** The class of each number. A word with no class has 0, and so reads as a noun. */
function numberClasses(vocabulary: Vocabulary): WordClass[] {
  const used = new Set([NAME, ...Array.from(vocabulary.values(), ({ wordClass }) => wordClass)]);
  const classes = [NOUN, ...used];
  if (classes.length > SENTENCE_START) throw new Error('There are too many word classes.');
  return Array.from({ length: CLASS_COUNT }, (_, number) => classes[number] ?? START);
}
