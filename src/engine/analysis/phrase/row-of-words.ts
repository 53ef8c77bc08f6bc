import { isLetter, isUnmarkedEdge } from '../../text/ascii';
import { spanLength } from '../../text/search';
import type { Weights } from '../weights';
import { hasRandomRun, USUAL_SEPARATORS, type PhraseReading } from './layout';

/** Nothing, or a usual separator after at most one digit. */
const USUAL_GAP = new RegExp(`^(?:[^a-z\\d]*\\d?[^a-z\\d]*[${USUAL_SEPARATORS}])?$`, 'i');
/** One digit or symbol, or one of each. */
const SHORT_GAP = /^(?:\d?[^a-z\d]?|[^a-z\d]\d)$/i;
/** Two capitalised words, as in a full name. They count as words even if no dictionary has them. */
const TWO_CAPITALISED = /^(?:[A-Z][a-z]+){2}[^A-Za-z]*$/;

/**
 * Whether the password is made of words. That takes three separated words in a row, or adjacent
 * words with more letters than one long word has. Words scattered among other characters do not
 * count.
 */
export function hasRowOfWords(reading: PhraseReading, weights: Weights): boolean {
  const { segments, layout } = reading;
  const { plain } = layout.text;
  const words = segments.map(({ match }) => match).filter(({ kind }) => kind === 'word');
  if (TWO_CAPITALISED.test(plain) && !hasRandomRun(reading)) return true;

  const gaps = words.map(({ start }, at) => plain.slice(words[at - 1]?.end ?? start, start));
  // One gap such as `1!` may be an ending that was typed past, but two or more are used as
  // separators.
  const isStyle = (): boolean =>
    gaps.filter((gap) => !USUAL_GAP.test(gap) && SHORT_GAP.test(gap)).length > 1;

  let [markedWords, letters] = [0, 0];
  return words.some((word, at) => {
    const gap = gaps[at] ?? '';
    if (!USUAL_GAP.test(gap)) {
      markedWords = 0;
      if (!SHORT_GAP.test(gap) || !isStyle()) letters = 0;
    }
    // A word that costs about as much as random letters is no evidence of a phrase.
    if (word.cost + word.disguiseCost > spanLength(word) * weights.realWordCost) return false;
    letters += spanLength(word);
    if (isLetter(plain.charCodeAt(word.start)) && !isUnmarkedEdge(plain, word.start)) markedWords++;
    return markedWords >= weights.minPhraseWords || letters > weights.longestWord;
  });
}
