import { isLower, letterIndex } from '../../text/ascii';
import { capitalCost } from '../formatting';
import { NO_NODE } from '../lexicon/dawg';
import { UNKNOWN_WORD } from '../lexicon/entry';
import { EMPTY_HASH, extendHash } from '../lexicon/hash-table';
import { createMatch, type Matcher } from '../match';
import { wordCost } from './words';

/** Words written backwards: `Rammos`, `retniV`. */
export const matchReversedWords: Matcher = ({ plain, lower }, { dictionaries, weights }, add) => {
  const { minTellingLength, reversedWord } = weights;
  for (let last = minTellingLength - 1; last < lower.length; last++) {
    for (const words of dictionaries) {
      let node = words.root;
      let hash = EMPTY_HASH;
      for (let start = last; start >= 0 && isLower(lower.charCodeAt(start)); start--) {
        node = words.child(node, letterIndex(lower.charCodeAt(start)));
        if (node === NO_NODE) break;
        hash = extendHash(hash, lower.charCodeAt(start));
        const entry = words.entry(node);
        if (entry === UNKNOWN_WORD || last + 1 - start < minTellingLength) continue;
        const capitals = capitalCost(plain, start, last + 1, weights, last);
        const cost = wordCost(entry, last + 1 - start, weights);
        add(createMatch('word', start, last + 1, cost, capitals, reversedWord, entry, hash));
      }
    }
  }
};
