import { isKnown, type Entry } from '../lexicon/entry';
import type { LexiconLanguage } from '../lexicon/lexicon';
import type { Match } from '../match';
import type { Model } from '../model';
import type { Weights } from '../weights';

/** What a word of this rank costs in running text, by Zipf's law. */
export const zipfCost = (rankBits: number, weights: Weights): number =>
  weights.zipfOffset + weights.zipfExponent * rankBits;

export const languagePrior = ({ hasGrammar }: LexiconLanguage, weights: Weights): number =>
  hasGrammar ? 0 : weights.foreignLanguage;

/**
 * What a word costs in a text if our list of the language lacks it. Its spelling is charged
 * separately.
 */
export function unlistedCost(
  entry: Entry,
  { hasGrammar }: LexiconLanguage,
  weights: Weights,
): number {
  const escape = hasGrammar ? weights.unlistedWord : weights.unlistedForeignWord;
  return isKnown(entry) ? escape + weights.loanWord : escape;
}

/** What a word costs in a text in this language, whatever stands before it. */
export function unigramCost(
  entry: Entry,
  language: LexiconLanguage,
  { lexicon, weights }: Model,
): number {
  const asListed = zipfCost(lexicon.facts.rankBits(entry, language.number), weights);
  return Math.min(asListed, unlistedCost(entry, language, weights));
}

/** The language in which these words are the commonest. */
export function likeliestLanguage(words: readonly Match[], model: Model): LexiconLanguage {
  const { languages } = model.lexicon;
  let [likeliest] = languages;
  let lowest = Infinity;
  for (const language of languages) {
    let cost = languagePrior(language, model.weights);
    for (const { entry } of words) {
      cost += unigramCost(entry, language, model);
      if (cost >= lowest) break;
    }
    if (cost >= lowest) continue;
    likeliest = language;
    lowest = cost;
  }
  return likeliest;
}
