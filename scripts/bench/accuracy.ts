import type { Engine } from '../../src/engine';
import type { Contender } from './contender';
import { sample, type CaseSet } from './corpus';
import { median } from './statistics';
import { percent, printTable } from './table';

const SLOW_SAMPLE = 50;
/** Sets of single words and names, which are no sentences. */
const ONE_WORD = /^account-reject-(?:word|name|mangled|shared)/;

export function reportAccuracy(sets: readonly CaseSet[], contenders: readonly Contender[]): void {
  const hasSlow = contenders.some(({ isSlow }) => isSlow);
  printTable(
    `Share judged correctly${hasSlow ? ` (* on a sample of ${SLOW_SAMPLE} lines a set)` : ''}`,
    ['Set', 'Lines', ...contenders.map(({ name, isSlow }) => (isSlow ? `${name}*` : name))],
    sets.map((set) => [
      set.name,
      String(set.passwords.length),
      ...contenders.map((contender) => percent(shareCorrect(set, contender))),
    ]),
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

function shareCorrect({ passwords, kind, shouldPass }: CaseSet, contender: Contender): number {
  const lines = contender.isSlow ? sample(passwords, SLOW_SAMPLE) : passwords;
  const verdicts = contender.passes(lines, kind);
  return verdicts.filter((passes) => passes === shouldPass).length / lines.length;
}
