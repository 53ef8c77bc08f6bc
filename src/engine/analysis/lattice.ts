import type { NormalisedPassword } from '../text/normalise';
import type { Match, Matcher } from './match';
import { matchCopies } from './matchers/copies';
import { matchDates } from './matchers/dates';
import { matchFamousNumbers } from './matchers/famous-numbers';
import { matchKeyboard } from './matchers/keyboard';
import { matchListed } from './matchers/listed';
import { matchReversedWords } from './matchers/reversed-words';
import { matchSeparators } from './matchers/separators';
import { matchSequences } from './matchers/sequences';
import { matchUnknownWords } from './matchers/unknown-words';
import { matchWords } from './matchers/words';
import { matchWovenWords } from './matchers/woven-words';
import type { Model } from './model';

/** Every match, under the position where it starts. */
export type Lattice = readonly (readonly Match[] | undefined)[];

const MATCHERS: Matcher[] = [
  matchWords,
  matchReversedWords,
  matchWovenWords,
  matchUnknownWords,
  matchListed,
  matchSeparators,
  matchSequences,
  matchFamousNumbers,
  matchKeyboard,
  matchDates,
  matchCopies,
];

export function buildLattice(text: NormalisedPassword, model: Model): Lattice {
  const lattice = new Array<Match[] | undefined>(text.length).fill(undefined);
  const add = (match: Match): void => void (lattice[match.start] ??= []).push(match);
  for (const matcher of MATCHERS) matcher(text, model, add);
  return lattice;
}
