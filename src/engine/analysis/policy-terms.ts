import type { Policy } from '../../shared/policy';
import { spellingsOf } from '../text/accents';
import { undoLeet } from '../text/leet';
import { Dawg } from './lexicon/dawg';
import { writeDawg } from './lexicon/dawg-writer';
import { bestRankBits, withRank } from './lexicon/entry';

/**
 * The organisation's name and the banned terms as a dictionary. An attacker who aims at this
 * organisation tries them first, so each ranks as the size of this short list.
 */
export function policyTerms({ organisation, bannedTerms }: Policy, known: Dawg): Dawg {
  const spellings = [organisation, ...bannedTerms]
    .flatMap(spellingsOf)
    .flatMap((term) => [...term.split(/[^a-z]+/), undoLeet(term, 0).replace(/[^a-z]+/g, '')]);
  const words = new Set(spellings.filter((word) => word.length > 1));
  const entries = Array.from(words, (word) => {
    // A term keeps what the lexicon knows of it, so that it still reads as part of a sentence.
    const entry = known.lookUp(word);
    return [word, withRank(entry, Math.min(words.size, 2 ** bestRankBits(entry)))] as const;
  });
  return new Dawg(writeDawg(new Map(entries)));
}
