import { hashOf } from '../../../src/engine/analysis/lexicon/hash-table';
import {
  CLASS_COUNT,
  NAME_CLASS,
  BIGRAM_STEPS_PER_BIT,
  SENTENCE_EDGE,
  bigramKey,
} from '../../../src/engine/analysis/lexicon/lexicon';
import type { Language } from '../../../src/shared/generator';
import { learnClassBigrams, START } from '../grammar/class-bigrams';
import { readSample } from '../grammar/tables';
import { bigramsInEnglish, bigramsInSample } from '../grammar/word-bigrams';
import { NAME, NOUN, type Vocabulary, type WordClass } from '../vocabulary/vocabulary';
import type { Row } from './hash-table';

export interface Grammar {
  numberOf(wordClass: WordClass): number;
  /** In bits, a row for each first class. */
  classGains: number[];
  wordBigrams: Row[];
}

export function compileGrammar(
  language: Language,
  number: number,
  vocabulary: Vocabulary,
): Grammar {
  const sample = readSample(language);
  const classes = numberClasses(vocabulary);
  const gain = learnClassBigrams(sample, vocabulary);
  const probabilities = language === 'en' ? bigramsInEnglish(sample) : bigramsInSample(sample);
  return {
    numberOf: (wordClass) => classes.indexOf(wordClass, NAME_CLASS),
    classGains: classes.flatMap((first) => classes.map((second) => gain(first, second))),
    wordBigrams: Array.from(probabilities, ([bigram, probability]) => {
      const [first = '', second = ''] = bigram.split(' ');
      const key = bigramKey(number, hashOf(first), hashOf(second));
      return { key, value: -Math.log2(probability) * BIGRAM_STEPS_PER_BIT };
    }),
  };
}

/** The class of each number. A word with no class has 0, and so reads as a noun. */
function numberClasses(vocabulary: Vocabulary): WordClass[] {
  const used = new Set([NAME, ...Array.from(vocabulary.values(), ({ wordClass }) => wordClass)]);
  const classes = [NOUN, ...used];
  if (classes.length > SENTENCE_EDGE) throw new Error('There are too many word classes.');
  return Array.from({ length: CLASS_COUNT }, (_, number) => classes[number] ?? START);
}
