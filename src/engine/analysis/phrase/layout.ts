import { APOSTROPHE, isLetter, isLower, isUnmarkedEdge, isUpper } from '../../text/ascii';
import { leetLetters } from '../../text/leet';
import type { NormalisedPassword } from '../../text/normalise';
import { capitalCost } from '../formatting';
import type { Lattice } from '../lattice';
import { isKnown } from '../lexicon/entry';
import { totalCost, type Match } from '../match';
import { MixedCosts } from '../mixed-reading';
import type { Model } from '../model';
import { cheapestSegmentation, type Costs, type Segment } from '../segmentation';
import type { Weights } from '../weights';

export const USUAL_SEPARATORS = '-._, ';
/** Four words or more with one digit or symbol of any kind after each: `my1pet2max3is4old`. */
const ODD_SEPARATORS = /^[a-z]{2,}(?:[^a-z][a-z]{2,}){3,}[^a-z]*$/;

/**
 * The cost of choosing a word. An unknown word's spelling is charged separately, in
 * `formattingCost`.
 */
export type WordCost = (word: Match, lastWord: Match | undefined) => number;

export interface PhraseReading {
  layout: Layout;
  segments: Segment[];
  cost: number;
  /** With its capitals ignored, the password is long words throughout, so none of it is random. */
  isWordsInAnyCase?: boolean;
}

export const hasRandomRun = ({ segments }: PhraseReading): boolean =>
  segments.some(({ match }) => match.kind === 'random');

/** How the writer has set the words apart, and so what each match costs in a phrase. */
export class Layout {
  /** The password, in small letters if this layout ignores case. */
  readonly text: NormalisedPassword;
  /** Whether separators or capitals show where the words start. */
  readonly isMarked: boolean;
  /** Paid once, for the whole phrase. */
  readonly prior: number;
  readonly mixed: MixedCosts;
  private readonly hasOddSeparators: boolean;

  constructor(
    text: NormalisedPassword,
    private readonly weights: Weights,
    private readonly ignoresCase: boolean,
  ) {
    this.text = ignoresCase ? { ...text, plain: text.lower } : text;
    this.isMarked = marksWords(this.text.plain, weights);
    this.prior = ignoresCase ? capitalCost(text.plain, 0, text.length, weights) : 0;
    this.hasOddSeparators = ODD_SEPARATORS.test(text.lower);
    this.mixed = new MixedCosts(text, weights);
  }

  read(lattice: Lattice, { alphabets }: Model, wordCost: WordCost, beamWidth = 1): PhraseReading {
    const costs: Costs = {
      ofMatch: (match, lastWord) =>
        match.kind === 'word'
          ? this.formattingCost(match) + wordCost(match, lastWord)
          : this.otherCost(match),
      penalty: (kind, start) =>
        this.mixed.penalty(kind, start) + this.strayCost(start, kind === 'random'),
      finalRunDiscount: this.weights.finalRunDiscount,
      beamWidth,
    };
    const { segments, cost } = cheapestSegmentation(this.text, lattice, alphabets, costs);
    return { layout: this, segments, cost: this.prior + cost };
  }

  /** All that a word costs except choosing it from a dictionary. */
  formattingCost(word: Match): number {
    const {
      weights,
      text: { plain },
    } = this;
    let cost = word.disguiseCost + (isKnown(word.entry) ? 0 : word.cost);
    if (isUnmarkedEdge(plain, word.start)) {
      cost += this.isMarked ? weights.againstMarks : weights.unmarkedWord;
    }
    if (word.capitalCost === 0 || this.ignoresCase) return cost;

    cost += word.capitalCost;
    for (let at = word.start + 1; at < word.end; at++) {
      if (isUpper(plain.charCodeAt(at)) && !isUpper(plain.charCodeAt(at - 1)))
        return cost + weights.againstMarks;
    }
    return cost;
  }

  /** What a match costs by itself, without penalties. */
  ownCost(match: Match): number {
    return totalCost(match) - (this.ignoresCase ? match.capitalCost : 0);
  }

  private otherCost(match: Match): number {
    const { kind, start, end } = match;
    if (kind === 'separator') return match.cost;
    // Not allowed in a phrase, since such a match could cover several words and hide them from the
    // count.
    if (kind === 'copy' || kind === 'woven' || kind === 'listed') return Infinity;
    const { plain } = this.text;
    const hasLetters = isLetter(plain.charCodeAt(start)) || isLetter(plain.charCodeAt(end - 1));
    return this.mixed.ofMatch(match) + this.strayCost(start, hasLetters);
  }

  /** What the phrase adds to the mixed reading's penalty for something that is no word. */
  private strayCost(start: number, hasLetters: boolean): number {
    // Random characters at the start cost nothing extra, if something marks where the words begin.
    if (start === 0 && (this.isMarked || !hasLetters)) return 0;
    if (hasLetters) return this.weights.strayLetters;
    // Digits and symbols at the end are normal in a phrase, so their penalty is cancelled.
    if (start >= this.mixed.ending) return -this.weights.endingPenalty;
    const { plain } = this.text;
    let next = start;
    while (!isLetter(plain.charCodeAt(next))) next++;
    const isMarked =
      isUpper(plain.charCodeAt(next)) || USUAL_SEPARATORS.includes(plain.charAt(next - 1));
    return isMarked || this.hasOddSeparators ? 0 : this.weights.strayAffix;
  }
}

/** True if capitals and separators cut the letters into runs that are about as short as words. */
function marksWords(plain: string, { maxMeanWordLength }: Weights): boolean {
  let runs = 0;
  let letters = 0;
  for (let at = 0, last = 0; at < plain.length; last = plain.charCodeAt(at++)) {
    const code = plain.charCodeAt(at);
    if (!isLetter(code)) continue;
    // An apostrophe is no mark, and nor is a digit or symbol that may be a letter in leet.
    const goesOn =
      letters > 0 &&
      isLower(code) &&
      (isLetter(last) || last === APOSTROPHE || leetLetters(last) !== '');
    if (!goesOn) runs++;
    letters++;
  }
  return runs > 1 && letters <= runs * maxMeanWordLength;
}
