import { NAME_CLASS, SENTENCE_EDGE, type LexiconLanguage } from '../lexicon/lexicon';
import type { Match } from '../match';
import type { Model } from '../model';
import { unigramCost, zipfCost } from './languages';
import type { WordCost } from './layout';

/** What a word costs in running text, where each word makes some words and classes likelier next. */
export function wordCostInText(language: LexiconLanguage, model: Model): WordCost {
  const { lexicon, weights } = model;
  const { facts } = lexicon;
  const { number, hasGrammar } = language;
  const { bigramShare } = weights;
  const withoutBigram = -Math.log2(1 - bigramShare);

  return ({ entry, hash }, lastWord) => {
    const asWord = unigramCost(entry, language, model);
    const asName = zipfCost(facts.nameRankBits(entry), weights) + weights.nameInText;
    if (!hasGrammar) return Math.min(asWord, asName);

    const lastClass = lastWord ? facts.wordClass(lastWord.entry, number) : SENTENCE_EDGE;
    const byClass = Math.min(
      asWord - classGain(language, lastClass, facts.wordClass(entry, number), model),
      asName - classGain(language, lastClass, NAME_CLASS, model),
    );
    if (!lastWord) return byClass;
    // A bigram is slow to look up, and only words of the language have any.
    const mayBeBigram =
      facts.languagesOf(entry) & facts.languagesOf(lastWord.entry) & (1 << number);
    const byBigram = mayBeBigram ? lexicon.bigramCost(number, lastWord.hash, hash) : undefined;
    if (byBigram === undefined) return byClass + withoutBigram;
    return -Math.log2(bigramShare * 2 ** -byBigram + (1 - bigramShare) * 2 ** -byClass);
  };
}

export function costAsText(
  words: readonly Match[],
  language: LexiconLanguage,
  model: Model,
): number {
  const wordCost = wordCostInText(language, model);
  let cost = 0;
  let lastWord: Match | undefined;
  for (const word of words) {
    cost += wordCost(word, lastWord);
    lastWord = word;
  }
  if (!lastWord || !language.hasGrammar) return cost;
  // Few sentences end in `the`.
  const lastClass = model.lexicon.facts.wordClass(lastWord.entry, language.number);
  return cost - classGain(language, lastClass, SENTENCE_EDGE, model);
}

function classGain(
  { number }: LexiconLanguage,
  first: number,
  second: number,
  { lexicon, weights }: Model,
): number {
  return weights.classBigramScale * lexicon.classGain(number, first, second);
}
