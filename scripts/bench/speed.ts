import type { Contender } from './contender';
import { sample, type CaseSet } from './corpus';
import { median, millisecondsOf } from './statistics';
import { printTable } from './table';

const LINES_PER_SET = 10;
const ROUNDS = 3;
/** A shorter turn would measure the machine's other work more than the contender. */
const MIN_TURN_MILLISECONDS = 1000;

/** All get the same lines, and take turns so that a busy moment does not fall on one alone. */
export function reportSpeed(sets: readonly CaseSet[], contenders: readonly Contender[]): void {
  const samples = sets.map(({ kind, passwords }) => ({
    kind,
    lines: sample(passwords, LINES_PER_SET),
  }));
  const count = samples.reduce((sum, { lines }) => sum + lines.length, 0);
  const timed = contenders.filter(({ isTimed }) => isTimed);
  const judgeAll = (contender: Contender): void => {
    for (const { kind, lines } of samples) contender.passes(lines, kind);
  };
  const rounds = Array.from({ length: ROUNDS }, () =>
    timed.map((contender) => timeRepeatedly(() => judgeAll(contender))),
  );
  const means = timed.map((_, at) => median(rounds.map((round) => round[at] ?? NaN)) / count);
  printTable(
    `Mean time of a full check (${count} lines, median of ${ROUNDS} rounds)`,
    ['Checker', 'ms', 'Times ours'],
    means.map((time, at) => [
      timed[at]?.name ?? '',
      time.toFixed(3),
      (time / (means[0] ?? NaN)).toFixed(0),
    ]),
  );
}

function timeRepeatedly(work: () => void): number {
  let [total, runs] = [0, 0];
  for (; total < MIN_TURN_MILLISECONDS; runs++) total += millisecondsOf(work);
  return total / runs;
}
