import { spawnSync } from 'node:child_process';
import type { PasswordKind } from '../../src/shared/verdict';
import type { Contender } from './contender';
import { load as loadZxcvbn } from './load/zxcvbn';
import { load as loadZxcvbnTs } from './load/zxcvbn-ts';

/** zxcvbn never gives seven characters more than 2. */
const PASSING_SCORE: Record<PasswordKind, number> = { account: 3, eduroam: 2 };
/** By default passwdqc wants eight characters or more; this lets three classes do with seven. */
const PASSWDQC_OPTIONS: Record<PasswordKind, string[]> = {
  account: ['max=256'],
  eduroam: ['min=disabled,24,11,7,7'],
};

/** The other checkers that ours is compared with. */
export function loadPeers(): Contender[] {
  const hasPasswdqc = spawnSync('pwqcheck', ['--version']).status === 0;
  if (!hasPasswdqc) console.log('passwdqc is left out: pwqcheck is not installed.');
  return [
    byScore('zxcvbn-ts', loadZxcvbnTs()),
    byScore('zxcvbn', loadZxcvbn()),
    ...(hasPasswdqc ? [passwdqc] : []),
  ];
}

function byScore(name: string, score: (password: string) => number): Contender {
  return {
    name,
    isSlow: true,
    isTimed: true,
    passes: (passwords, kind) =>
      passwords.map((password) => score(password) >= PASSING_SCORE[kind]),
  };
}

const passwdqc: Contender = {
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
