import { isLetter, isLower } from '../../text/ascii';
import { spanLength } from '../../text/search';
import { isKnown, UNKNOWN_WORD, withoutRank } from '../lexicon/entry';
import { hashOf } from '../lexicon/hash-table';
import { createMatch, type Match } from '../match';
import type { Weights } from '../weights';
import type { PhraseReading } from './layout';

export interface WrittenWords {
  words: Match[];
  /** The cost of all but choosing the words: separators, capitals, spelling, the ending. */
  formattingCost: number;
}

/** Patterns such as `aaa` and `efg` all count as the same word. */
const FILLER_HASH = 0;
/** Letters that spell nothing are still meant as a word if there are enough of them. */
const MARKED_WORD = /[a-z].*[a-z]/;
const UNMARKED_WORD = /[a-z]{3}/;

/**
 * The words as the writer meant them. Where marks set them apart, each run of letters is one word,
 * however it was segmented: a compound or a misspelling becomes one unknown word.
 */
export function writtenWords({ layout, segments }: PhraseReading, weights: Weights): WrittenWords {
  const { plain, lower } = layout.text;
  const words: Match[] = [];
  let formattingCost = layout.prior;
  let first: Match | undefined;
  let costOfParts = 0;

  for (const { match: last, cost } of segments) {
    first ??= last;
    costOfParts += cost;
    const endsInWord = last.kind === 'word' || isLetter(plain.charCodeAt(last.end - 1));
    if (layout.isMarked && endsInWord && isLower(plain.charCodeAt(last.end))) continue;

    if (first === last && last.kind === 'word' && (isKnown(last.entry) || spanLength(last) > 1)) {
      words.push(last);
      formattingCost += layout.formattingCost(last);
    } else {
      formattingCost += costOfParts;
      const isWord =
        last.kind !== 'separator' &&
        (layout.isMarked ? MARKED_WORD : UNMARKED_WORD).test(lower.slice(first.start, last.end));
      if (isWord) words.push(joinedWord(first, last, lower, weights));
    }
    first = undefined;
    costOfParts = 0;
  }
  return { words, formattingCost };
}

function joinedWord(first: Match, last: Match, lower: string, weights: Weights): Match {
  const isFiller = first === last && first.kind !== 'random';
  // The last part of a compound gives it its word class, unless it is only an ending.
  const hasHead = last.kind === 'word' && spanLength(last) >= weights.minTellingLength;
  const entry = hasHead ? withoutRank(last.entry) : UNKNOWN_WORD;
  const hash = isFiller ? FILLER_HASH : hashOf(lower, first.start, last.end);
  return createMatch('word', first.start, last.end, 0, 0, 0, entry, hash);
}
