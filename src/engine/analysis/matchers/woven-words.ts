import { isLower, letterIndex } from '../../text/ascii';
import { affixCost } from '../alphabets';
import { capitalCost } from '../formatting';
import { NO_NODE, type Dawg } from '../lexicon/dawg';
import { UNKNOWN_WORD } from '../lexicon/entry';
import { createMatch, type Matcher } from '../match';
import { wordCost } from './words';

/** Words with digits, symbols or doubled letters put in: `S2o0m2m6ar`, `S-o-l-e-n`, `Ssoolleen`. */
export const matchWovenWords: Matcher = ({ plain, lower }, { dictionaries, weights }, add) => {
  let start = 0;

  /**
   * Continues the DAWG walk at `at`. So far it has read `letters` letters, and the insertions cost
   * `cost`.
   */
  function walk(words: Dawg, node: number, at: number, letters: number, cost: number): void {
    if (at === lower.length || cost > weights.ceiling) return;
    const code = lower.charCodeAt(at);
    if (!isLower(code)) {
      // A filler that the word has had before need not be guessed again.
      const isNew = lower.indexOf(lower.charAt(at), start) === at;
      const filler = isNew ? affixCost(code, weights) : 0;
      walk(words, node, at + 1, letters, cost + weights.insertion + filler);
      return;
    }

    const child = words.child(node, letterIndex(code));
    if (child === NO_NODE) return;
    offer(words, child, at + 1, letters + 1, cost);
    let end = at + 1;
    while (end < lower.length && lower.charCodeAt(end) === code) end++;
    if (end > at + 1)
      offer(words, child, end, letters + 1, cost + (end - at - 1) * weights.insertion);
  }

  function offer(words: Dawg, node: number, end: number, letters: number, cost: number): void {
    const entry = words.entry(node);
    if (entry !== UNKNOWN_WORD && letters < end - start && letters >= weights.minTellingLength) {
      const capitals = capitalCost(plain, start, end, weights);
      const disguise = weights.wovenWord + cost;
      add(
        createMatch(
          'woven',
          start,
          end,
          wordCost(entry, letters, weights),
          capitals,
          disguise,
          entry,
        ),
      );
    }
    walk(words, node, end, letters, cost);
  }

  for (let wasLetter = false; start < lower.length; start++) {
    const isLetter = isLower(lower.charCodeAt(start));
    if (isLetter && !wasLetter)
      for (const words of dictionaries) walk(words, words.root, start, 0, 0);
    wasLetter = isLetter;
  }
};
