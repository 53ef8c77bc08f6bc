import type { Checker } from './checkers';
import { sample, type CaseSet } from './corpus';
import { percent, printTable } from './table';

const SLOW_SAMPLE = 100;

export function reportAccuracy(sets: readonly CaseSet[], checkers: readonly Checker[]): void {
  printTable(
    `Share judged correctly (* on a sample of ${SLOW_SAMPLE} lines a set)`,
    ['Set', 'Lines', ...checkers.map(({ name, isSlow }) => (isSlow ? `${name}*` : name))],
    sets.map((set) => [
      set.name,
      String(set.passwords.length),
      ...checkers.map((checker) => percent(shareCorrect(set, checker))),
    ]),
  );
}

function shareCorrect({ passwords, kind, shouldPass }: CaseSet, checker: Checker): number {
  const lines = checker.isSlow ? sample(passwords, SLOW_SAMPLE) : passwords;
  const verdicts = checker.passes(lines, kind);
  return verdicts.filter((passes) => passes === shouldPass).length / lines.length;
}
