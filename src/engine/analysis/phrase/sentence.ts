import type { Lattice } from '../lattice';
import type { LexiconLanguage } from '../lexicon/lexicon';
import type { Model } from '../model';
import { languagePrior, likeliestLanguage } from './languages';
import type { Layout } from './layout';
import { costAsRandomWords } from './list-model';
import type { Related } from './related';
import { costAsText, wordCostInText } from './text-model';
import { writtenWords, type WrittenWords } from './written-words';

/** Bayes' rule, in bits, on whether a row of words is running text or was picked at random. */
export interface SentenceOdds {
  language: LexiconLanguage;
  costAsText: number;
  costAsRandomWords: number;
  prior: number;
  /** log2 of the odds. Above zero, the words are a sentence. */
  logOdds: number;
}

interface TextReading {
  language: LexiconLanguage;
  inText: WrittenWords;
  cost: number;
}

export function weighSentence(
  written: WrittenWords,
  related: Related | undefined,
  layout: Layout,
  lattice: Lattice,
  model: Model,
): SentenceOdds {
  const { lexicon, weights } = model;
  const likeliest = likeliestLanguage(written.words, model);
  // Where nothing marks the words, the ranks may have divided the letters wrongly, and so may point
  // to the wrong language. Each candidate then divides them anew.
  const readIn = (language: LexiconLanguage): TextReading => {
    const inText = layout.isMarked
      ? written
      : writtenWords(
          layout.read(lattice, model, wordCostInText(language, model), weights.beamWidth),
          weights,
        );
    const cost =
      languagePrior(language, weights) +
      inText.formattingCost +
      costAsText(inText.words, language, model);
    return { language, inText, cost };
  };
  const { language, inText, cost } = lexicon.languages
    .filter((other) => !layout.isMarked && other.hasGrammar && other !== likeliest)
    .map(readIn)
    .reduce((best, other) => (other.cost < best.cost ? other : best), readIn(likeliest));

  const asRandom = ({ words, formattingCost }: WrittenWords): number =>
    formattingCost + costAsRandomWords(words, language, model);
  const randomCost = Math.min(
    asRandom(written),
    inText === written ? Infinity : asRandom(inText),
    related ? related.cost + asRandom({ ...written, words: related.leaders }) : Infinity,
  );

  const words = Math.max(written.words.length, inText.words.length);
  const prior =
    (language.hasGrammar ? weights.sentence : weights.foreignSentence) +
    (layout.isMarked ? 0 : weights.unmarkedSentence) +
    weights.sentenceLength * Math.log2(words / weights.usualWords);
  return {
    language,
    costAsText: cost,
    costAsRandomWords: randomCost,
    prior,
    logOdds: prior + randomCost - cost,
  };
}
