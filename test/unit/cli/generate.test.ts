import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fromRoot } from '../../../scripts/paths';
import { linesOf, run } from './bin';

it('writes one complex password of 16 characters by default', () => {
  expect(run(['generate'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^\S{16}\n$/),
    stderr: '',
  });
});

it.each([
  ['complex', 'account'],
  ['passphrase', 'account'],
  ['eduroam', 'eduroam'],
])('writes different %s passwords that check accepts', (kind, checkedAs) => {
  const { stdout } = run(['generate', '--kind', kind, '--count', '300']);
  expect(new Set(linesOf(stdout)).size).toBe(300);
  expect(run(['check', '--kind', checkedAs], stdout).status).toBe(0);
});

it.each([
  [['--lang', 'sv'], 'en_GB.UTF-8', 'sv'],
  [['--lang', 'en'], 'sv_SE.UTF-8', 'en'],
  [[], 'sv_SE.UTF-8', 'sv'],
  [[], 'C', 'en'],
])('with %j in the locale %s takes its words from the %s list', (args, LC_ALL, language) => {
  const list = new Set(linesOf(readFileSync(fromRoot(`assets/wordlists/${language}.txt`), 'utf8')));
  const { stdout } = run(['generate', '--kind=passphrase', '--count=5', ...args], '', { LC_ALL });
  const words = stdout.toLowerCase().match(/[a-z]+/g) ?? [];
  expect(words.length).toBeGreaterThanOrEqual(30);
  expect(words.filter((word) => !list.has(word))).toEqual([]);
});
