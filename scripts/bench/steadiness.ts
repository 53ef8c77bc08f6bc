import type { Checker } from '../../src/engine/check';
import { DIGITS, randomString, SMALL_LETTERS } from './cases/random';
import { seededRandom } from './cases/seeded';
import { sample, type CaseSet } from './corpus';
import { percent, printTable } from './table';

const TYPED = 12;
const TRIES_PER_SET = 150;
export const PHRASE_SETS = /sentence|phrase|title/;

/** Types random small letters and digits after refused passwords, and checks after each. */
export function reportSteadiness(sets: readonly CaseSet[], check: Checker): void {
  const refused = sets.filter(({ kind, shouldPass }) => kind === 'account' && !shouldPass);
  const groups = {
    'words and patterns': refused.filter(({ name }) => !PHRASE_SETS.test(name)),
    'sentences and short phrases': refused.filter(({ name }) => PHRASE_SETS.test(name)),
  };
  const rows = Object.entries(groups).flatMap(([name, group]) => {
    const weak = group.flatMap(({ passwords }) => sample(passwords, TRIES_PER_SET));
    const { tries, turnsBack, passesInTheEnd } = measureSteadiness(weak, check);
    return tries > 0 ? [[name, String(tries), percent(turnsBack), percent(passesInTheEnd)]] : [];
  });
  printTable(
    `A refused password and up to ${TYPED} random small letters or digits`,
    ['After', 'Tries', 'Passes, then fails again', 'Passes in the end'],
    rows,
  );
}

/** For each password, what the field holds after each of the random keys. */
export function typeAfter(passwords: readonly string[]): string[][] {
  const random = seededRandom(5);
  return passwords.map((password) => {
    const tail = randomString(SMALL_LETTERS + DIGITS, TYPED, random);
    return Array.from(tail, (_, at) => password + tail.slice(0, at + 1));
  });
}

export function measureSteadiness(
  passwords: readonly string[],
  check: Checker,
): { tries: number; turnsBack: number; passesInTheEnd: number } {
  const passes = (password: string): boolean => check({ password, kind: 'account' }).ok;
  const refused = passwords.filter((password) => !passes(password));
  const tries = typeAfter(refused).map((steps) => steps.map(passes));
  const shareWhere = (holds: (verdicts: boolean[]) => boolean): number =>
    tries.filter(holds).length / tries.length;
  return {
    tries: tries.length,
    turnsBack: shareWhere((verdicts) => verdicts.some((ok, at) => !ok && verdicts[at - 1])),
    passesInTheEnd: shareWhere((verdicts) => verdicts.at(-1) === true),
  };
}
