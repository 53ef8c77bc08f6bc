import type { Engine } from '../../src/engine';
import type { Checker } from './checkers';
import { sample, type CaseSet } from './corpus';
import { median } from './statistics';
import { percent, printTable } from './table';

const SLOW_SAMPLE = 100;
/** Sets of single words and names, which are no sentences. */
const ONE_WORD = /^account-reject-(?:word|name|mangled|shared)/;

export function reportAccuracy(sets: readonly CaseSet[], checkers: readonly Checker[]): void {
  const [ours, ...peers] = checkers;
  if (!ours) return;
  printTable(
    `Share judged correctly (* on a sample of ${SLOW_SAMPLE} lines a set)`,
    [
      'Set',
      'Lines',
      ours.name,
      'even lines',
      ...peers.map(({ name, isSlow }) => (isSlow ? `${name}*` : name)),
    ],
    sets.map((set) => {
      const even = { ...set, passwords: set.passwords.filter((_, at) => at % 2 === 1) };
      const shares = [
        shareCorrect(set, ours),
        shareCorrect(even, ours),
        ...peers.map((peer) => shareCorrect(set, peer)),
      ];
      return [set.name, String(set.passwords.length), ...shares.map(percent)];
    }),
  );
}

export function reportReasons(sets: readonly CaseSet[], engine: Engine): void {
  const rows = sets
    .filter(({ name }) => ONE_WORD.test(name))
    .map(({ name, kind, passwords }) => {
      const verdicts = passwords.map((password) => engine.check({ password, kind }));
      const sentences = verdicts.filter(({ findings }) =>
        findings.some(({ code }) => code === 'readable-sentence'),
      );
      return [
        name,
        median(verdicts.map(({ bits }) => bits)).toFixed(1),
        percent(sentences.length / verdicts.length),
      ];
    });
  if (rows.length > 0)
    printTable('Words and names', ['Set', 'Median bits', 'Called a sentence'], rows);
}

function shareCorrect({ passwords, kind, shouldPass }: CaseSet, checker: Checker): number {
  const lines = checker.isSlow ? sample(passwords, SLOW_SAMPLE) : passwords;
  const verdicts = checker.passes(lines, kind);
  return verdicts.filter((passes) => passes === shouldPass).length / lines.length;
}
