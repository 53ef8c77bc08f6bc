import { spanLength } from '../../text/search';
import { bestRankBits, isBaseForm, isKnown } from '../lexicon/entry';
import type { LexiconLanguage } from '../lexicon/lexicon';
import type { Match } from '../match';
import type { Model } from '../model';
import { languagePrior, unlistedCost } from './languages';

/**
 * The cost of these words as picked at random from a list, where `the` is no likelier than `tree`.
 * We do not know the list, so the kind that fits best is taken.
 */
export function costAsRandomWords(
  words: readonly Match[],
  language: LexiconLanguage,
  model: Model,
): number {
  const { minPatternLength, shortOnList } = model.weights;
  const shortWords = words.filter((word) => spanLength(word) < minPatternLength).length;
  const cheapest = Math.min(
    fromCommonest(words, language, model),
    fromDictionary(words, language, model),
  );
  return cheapest + shortWords * shortOnList;
}

/** A list of the language's commonest words, of any size from a passphrase list's upwards. */
function fromCommonest(
  words: readonly Match[],
  language: LexiconLanguage,
  { lexicon, weights }: Model,
): number {
  const { passphraseWord, largestList, listSlack, beyondList, unlistedOnList } = weights;
  const known = words.map(({ entry }) => ({
    rankBits: lexicon.facts.rankBits(entry, language.number),
    asUnlisted: unlistedCost(entry, language, weights) + unlistedOnList,
  }));
  let cheapest = Infinity;
  for (let sizeBits = passphraseWord; sizeBits <= largestList; sizeBits++) {
    let cost = 0;
    for (const { rankBits, asUnlisted } of known) {
      const asListed = sizeBits + listSlack + Math.max(rankBits - sizeBits, 0) * beyondList;
      cost += Math.min(asListed, asUnlisted);
    }
    cheapest = Math.min(cheapest, cost);
  }
  return languagePrior(language, weights) + cheapest;
}

/** A list of base forms, which may mix languages and names. */
function fromDictionary(
  words: readonly Match[],
  { hasGrammar }: LexiconLanguage,
  { weights }: Model,
): number {
  let cost = weights.dictionaryList;
  for (const { entry } of words) {
    cost += weights.dictionaryWord;
    if (!isKnown(entry)) continue;
    cost += Math.max(bestRankBits(entry), weights.passphraseWord);
    // Only the languages with a grammar have their base forms marked.
    if (hasGrammar && !isBaseForm(entry)) cost += weights.inflectedOnList;
  }
  return cost;
}
