import { spawnSync } from 'node:child_process';
import type { Engine } from '../../src/engine';
import type { PasswordKind } from '../../src/shared/verdict';
import { load as loadZxcvbn } from './load/zxcvbn';
import { load as loadZxcvbnTs } from './load/zxcvbn-ts';

export interface Checker {
  name: string;
  /** Too slow for every line, so it gets a sample. */
  isSlow: boolean;
  /** Runs in this process, so its time can be compared with ours. */
  isTimed: boolean;
  passes(passwords: readonly string[], kind: PasswordKind): boolean[];
}

/** zxcvbn never gives seven characters more than 2. */
const PASSING_SCORE: Record<PasswordKind, number> = { account: 3, eduroam: 2 };
/** By default passwdqc wants eight characters or more; this lets three classes do with seven. */
const PASSWDQC_OPTIONS: Record<PasswordKind, string[]> = {
  account: ['max=256'],
  eduroam: ['min=disabled,24,11,7,7'],
};

/** Ours comes first. */
export function allCheckers(engine: Engine): Checker[] {
  const ours: Checker = {
    name: 'ours',
    isSlow: false,
    isTimed: true,
    passes: (passwords, kind) => passwords.map((password) => engine.check({ password, kind }).ok),
  };
  const hasPasswdqc = spawnSync('pwqcheck', ['--version']).status === 0;
  if (!hasPasswdqc) console.log('passwdqc is left out: pwqcheck is not installed.');
  return [
    ours,
    byScore('zxcvbn-ts', loadZxcvbnTs()),
    byScore('zxcvbn', loadZxcvbn()),
    ...(hasPasswdqc ? [passwdqc] : []),
  ];
}

function byScore(name: string, score: (password: string) => number): Checker {
  return {
    name,
    isSlow: true,
    isTimed: true,
    passes: (passwords, kind) =>
      passwords.map((password) => score(password) >= PASSING_SCORE[kind]),
  };
}

const passwdqc: Checker = {
  name: 'passwdqc',
  isSlow: false,
  isTimed: false,
  passes(passwords, kind) {
    const { stdout } = spawnSync('pwqcheck', ['-1', '--multi', ...PASSWDQC_OPTIONS[kind]], {
      input: passwords.map((password) => `${password}\n`).join(''),
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const answers = stdout.split('\n').slice(0, -1);
    if (answers.length !== passwords.length) throw new Error('pwqcheck left lines unanswered.');
    return answers.map((answer) => answer.startsWith('OK'));
  },
};
