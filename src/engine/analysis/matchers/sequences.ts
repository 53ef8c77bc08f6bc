import { isDigit } from '../../text/ascii';
import type { NormalisedPassword } from '../../text/normalise';
import { DIGIT_COUNT, LETTER_COUNT } from '../alphabets';
import { capitalCost } from '../formatting';
import { createMatch, forEachPartOfRun, type AddMatch, type Matcher } from '../match';
import type { Weights } from '../weights';

const OBVIOUS_STARTS = 'a10';

/** Characters that repeat or count up or down, in one strand (`2468`) or several (`a1b2c3`). */
export const matchSequences: Matcher = (text, { weights }, add) => {
  const { lower, length } = text;
  for (let strands = 1; strands <= weights.maxStrands; strands++) {
    // Only a single strand may take every other character.
    const maxStep = strands === 1 ? 2 : 1;
    // The first two characters of each strand only define its step, so a sequence needs one more.
    const minLength = 2 * strands + 1;

    for (let start = 0; start + minLength <= length; start++) {
      let end = start + strands;
      for (; end < length; end++) {
        const step = stepTo(lower, end, strands);
        if (Math.abs(step) > maxStep) break;
        if (end >= start + 2 * strands && step !== stepTo(lower, end - strands, strands)) break;
      }
      if (end - start < minLength) continue;
      offerRun(text, start, end, strands, weights, add);
      start = end - 2 * strands;
    }
  }
};

const stepTo = (lower: string, at: number, strands: number): number =>
  lower.charCodeAt(at) - lower.charCodeAt(at - strands);

function offerRun(
  { plain, lower }: NormalisedPassword,
  start: number,
  end: number,
  strands: number,
  weights: Weights,
  add: AddMatch,
): void {
  const round = lower.slice(start, start + strands);
  const kind = lower.startsWith(round, start + strands) ? 'repeat' : 'sequence';
  const minLength = 2 * strands + 1;
  // Capitals usually repeat with the strands, so only those at the start of the run cost anything.
  const capitals = capitalCost(plain, start, start + minLength, weights);
  forEachPartOfRun({ start, end }, minLength, (from, to) => {
    let cost = Math.log2(to - from);
    for (let at = from; at < from + strands; at++) cost += weights.sequence + startCost(lower, at);
    add(createMatch(kind, from, to, cost, capitals));
  });
}

function startCost(lower: string, at: number): number {
  if (OBVIOUS_STARTS.includes(lower.charAt(at))) return Math.log2(OBVIOUS_STARTS.length);
  return Math.log2(isDigit(lower.charCodeAt(at)) ? DIGIT_COUNT : LETTER_COUNT);
}
