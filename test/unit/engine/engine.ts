import { readFileSync } from 'node:fs';
import builtInPolicy from '../../../assets/policy.json';
import { seededRandom } from '../../../scripts/bench/cases/seeded';
import { linesOf } from '../../../scripts/lexicon/sources/packages';
import { fromRoot } from '../../../scripts/paths';
import { createEngine, type Engine, type RandomInteger } from '../../../src/engine';
import { LEXICON_FILE, wordListFile } from '../../../src/policy/engine-loader';
import type { Policy } from '../../../src/shared/policy';
import type { CheckRequest, Finding, FindingCode, Verdict } from '../../../src/shared/verdict';

export const POLICY: Policy = builtInPolicy;
export const DATA = fromRoot('out/data');
export const GOOD = 'Kx7mQp2vRt9w';
export const GOOD_EDUROAM = 'Zq4hV8j';

const readData = (file: string): Buffer => readFileSync(fromRoot(DATA, file));
export const LEXICON = readData(LEXICON_FILE);
export const WORD_LISTS = {
  sv: linesOf(readData(wordListFile('sv'))),
  en: linesOf(readData(wordListFile('en'))),
};

/** The real engine on the real lexicon, drawing the same numbers in every run. */
export function engineWith(
  changes: Partial<Policy> = {},
  random: RandomInteger = seededRandom(1),
): Engine {
  return createEngine(
    { ...POLICY, ...changes },
    { lexicon: LEXICON, wordLists: WORD_LISTS, random },
  );
}

export const engine = engineWith();

export type Context = Partial<Omit<CheckRequest, 'password'>>;
export const EDUROAM: Context = { kind: 'eduroam' };

export function check(password: string, context: Context = {}, checker = engine): Verdict {
  return checker.check({ password, kind: 'account', ...context });
}

export function codesOf(password: string, context?: Context, checker?: Engine): FindingCode[] {
  return check(password, context, checker).findings.map(({ code }) => code);
}

export function findingOf(
  code: FindingCode,
  password: string,
  context?: Context,
): Finding | undefined {
  return check(password, context).findings.find((finding) => finding.code === code);
}

/** The part of the password that a finding points at. */
export function spansOf(code: FindingCode, password: string, context?: Context): string {
  const { start = 0, end = 0 } = findingOf(code, password, context) ?? {};
  return password.slice(start, end);
}
