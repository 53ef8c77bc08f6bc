import { spanLength } from '../../text/search';
import type { NormalisedPassword } from '../../text/normalise';
import type { Language, Lexicon } from '../lexicon/lexicon';
import { isWord, type Piece } from '../piece';
import { cheapestSplit, type Lattice } from '../split';
import { guessLanguages } from './languages';
import type { Layout } from './layout';
import { isNextInSeries, NEXT_IN_SERIES_BITS } from './related';
import { drawBits, LONG_LIST, SHORT_LIST, type WordList } from './word-lists';
import { joinRuns } from './written-words';

/** The password read as words drawn from a list. */
export interface Draw {
  words: Piece[];
  /** Those of the words that were put together from several pieces. */
  joined: Piece[];
  languages: Language[];
  /** How many characters lie in words that the split itself found. */
  wordLength: number;
  /** The cost of all but choosing the words, with the spelling of the joined ones. */
  dressBits: number;
  bits: number;
}

export function readDraw(
  text: NormalisedPassword,
  lattice: Lattice,
  layout: Layout,
  lexicon: Lexicon,
): Draw {
  /** Splits by the prices of one list. The list that fits the words best then prices them anew. */
  function splitBy(list: WordList): Draw {
    // `dolor sit amet` must not be cut into `dolor sita met`.
    const price = layout.price((word, last) =>
      !layout.isMarked && last && isNextInSeries(last, word, lexicon)
        ? NEXT_IN_SERIES_BITS
        : list(word),
    );
    const { pieces } = cheapestSplit(lattice, price);
    const found = pieces.filter(isWord);
    const { whole, joined } = layout.isMarked
      ? joinRuns(text, pieces, price)
      : { whole: found, joined: [] };
    const words = [...whole, ...joined].sort((a, b) => a.start - b.start);
    const languages = guessLanguages(words, lexicon);
    const parts = found.filter((word) => !whole.includes(word));
    const dressBits = parts.reduce((sum, part) => sum + list(part), layout.dressBits(pieces));
    return {
      words,
      joined,
      languages,
      wordLength: found.reduce((sum, word) => sum + spanLength(word), 0),
      dressBits,
      bits: dressBits + drawBits(words, languages, lexicon),
    };
  }

  const long = splitBy(LONG_LIST);
  if (layout.isMarked) return long;
  // Where nothing marks the words, `deathless` is one on a long list and two on a short one.
  const short = splitBy(SHORT_LIST);
  return short.bits < long.bits ? short : long;
}
