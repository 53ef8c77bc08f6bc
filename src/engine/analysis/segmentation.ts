import type { NormalisedPassword } from '../text/normalise';
import { costIndex, type Alphabet } from './alphabets';
import type { Lattice } from './lattice';
import { createMatch, type Match } from './match';

/** What the matches cost in one way of reading the password. */
export interface Costs {
  /** The whole cost of a match, with its penalties. Infinity leaves it out. */
  ofMatch(match: Match, lastWord: Match | undefined): number;
  /** The penalty for a run of guessed characters that starts here. */
  penalty(kind: Alphabet['kind'], start: number): number;
  /** Taken off that penalty for a random run that ends the password. */
  finalRunDiscount: number;
  /** How many paths to keep for each position. One is enough if `ofMatch` ignores `lastWord`. */
  beamWidth: number;
}

export interface Segment {
  match: Match;
  /** What the match cost in this reading. */
  cost: number;
}

export interface Segmentation {
  segments: Segment[];
  cost: number;
}

/** The last step of a path through the lattice. */
interface Step {
  match: Match;
  total: number;
  lastWord: Match | undefined;
  previous: Step | undefined;
  /** The next cheapest path to the same position. */
  nextBest: Step | undefined;
}

/** The cheapest path that ends in a run of this alphabet, which the next character may extend. */
interface OpenRun {
  alphabet: Alphabet;
  start: number;
  cost: number;
  total: number;
}

/**
 * The matches and runs that cover the whole password at the least cost, by Viterbi's algorithm.
 *
 * It is exact when costs ignore `lastWord`, as the mixed reading's do. When they depend on it, as
 * in running text or a series, it is a beam search, and may miss the cheapest path by a few bits.
 */
export function cheapestSegmentation(
  { plain, lower, length }: NormalisedPassword,
  lattice: Lattice,
  alphabets: readonly Alphabet[],
  costs: Costs,
): Segmentation {
  const pathsTo = new Array<Step | undefined>(length + 1).fill(undefined);
  const runs = alphabets.map((alphabet): OpenRun => ({
    alphabet,
    start: 0,
    cost: 0,
    total: Infinity,
  }));

  function offer(match: Match, total: number, previous: Step | undefined): void {
    let cheaper: Step | undefined;
    let nextBest = pathsTo[match.end];
    for (let place = 1; nextBest && nextBest.total <= total; place++) {
      if (place === costs.beamWidth) return;
      cheaper = nextBest;
      nextBest = nextBest.nextBest;
    }
    const lastWord = match.kind === 'word' ? match : previous?.lastWord;
    const step = { match, total, lastWord, previous, nextBest };
    if (cheaper) cheaper.nextBest = step;
    else pathsTo[match.end] = step;
  }

  for (let at = 0; at < length; at++) {
    const cheapest = pathsTo[at];
    const soFar = cheapest?.total ?? 0;
    for (const match of lattice[at] ?? []) {
      let previous = cheapest;
      let total = soFar + costs.ofMatch(match, cheapest?.lastWord);
      for (
        let other = cheapest?.nextBest, place = 1;
        other && place < costs.beamWidth;
        other = other.nextBest, place++
      ) {
        const otherTotal = other.total + costs.ofMatch(match, other.lastWord);
        if (otherTotal < total) [previous, total] = [other, otherTotal];
      }
      if (total < Infinity) offer(match, total, previous);
    }

    // A first capital is what a policy asks for, so it does not widen the alphabet.
    const run = extendRuns(
      runs,
      (at === 0 ? lower : plain).charCodeAt(at),
      at,
      soFar,
      costs,
      at + 1 === length,
    );
    if (run && run.total < (pathsTo[at + 1]?.total ?? Infinity)) {
      offer(
        createMatch(run.alphabet.kind, run.start, at + 1, run.cost),
        run.total,
        pathsTo[run.start],
      );
    }
  }
  return traceBack(pathsTo[length]);
}

/** Adds a character to each run, or starts it anew there if that is cheaper. Gives the cheapest. */
function extendRuns(
  runs: readonly OpenRun[],
  code: number,
  at: number,
  soFar: number,
  costs: Costs,
  isLast: boolean,
): OpenRun | undefined {
  const index = costIndex(code);
  const asRandom = soFar + costs.penalty('random', at);
  let cheapest: OpenRun | undefined;
  for (const run of runs) {
    const { kind, prior, costs: characterCosts } = run.alphabet;
    const cost = characterCosts[index] ?? Infinity;
    if (cost === Infinity) {
      run.total = Infinity;
      continue;
    }
    const opening = at === 0 ? prior : 0;
    const anew = opening + (kind === 'random' ? asRandom : soFar + costs.penalty(kind, at));
    if (anew < run.total) {
      run.start = at;
      run.cost = opening;
      run.total = anew;
    }
    run.cost += cost;
    run.total += cost;
    if (isLast && kind === 'random' && run.start > 0) run.total -= costs.finalRunDiscount;
    if (run.total < (cheapest?.total ?? Infinity)) cheapest = run;
  }
  return cheapest;
}

function traceBack(last: Step | undefined): Segmentation {
  const segments: Segment[] = [];
  for (let step = last; step; step = step.previous) {
    segments.push({ match: step.match, cost: step.total - (step.previous?.total ?? 0) });
  }
  return { segments: segments.reverse(), cost: last?.total ?? 0 };
}
