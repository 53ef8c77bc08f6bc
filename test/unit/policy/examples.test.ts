import { expect, it } from 'vitest';
import { checkJsonl, codesOf, jsonLines, linesOf, run } from '../cli/bin';
import { examplePath, EXAMPLES } from './examples';

const CASES: Record<string, [password: string, code: string | null][]> = {
  'nist-800-63b-4': [
    ['gravel opossum tunic walrus ember quilt', null],
    ['räka fjäll spöke lykta tvål möbel', null],
    ['kqzjxvbnwmrtplg', null],
    ['Kx7mQp2vRt9wZb', 'too-short'],
    ['Kx7mQp2v\tRt9wZb4', 'character-not-allowed'],
    ['jag älskar min katt över allt annat', 'readable-sentence'],
    ['jag älskar min katt över allt annat'.normalize('NFD'), 'readable-sentence'],
    ['pässwörd1234567', 'common-password'],
  ],
  'three-of-four': [
    ['kx7mqp2 vrt9w', null],
    ['Kx&mQp=vRt?w', null],
    ['kx7mqp2vrt9w', 'too-few-classes'],
    ['Kx7mQp2vRt9å', 'character-not-allowed'],
  ],
  'ju-with-digit': [
    ['Kx7mQp2vRt9w', null],
    ['Kx%mQp!vRt-w', 'no-digit'],
  ],
};

it('has cases for every shipped example', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(CASES).sort());
});

it.each(Object.entries(CASES))('the command line judges by %s', (name, cases) => {
  const input = jsonLines(cases.map(([password]) => ({ password })));
  const { replies } = checkJsonl(input, ['--policy', examplePath(name)]);
  for (const [at, [password, code]] of cases.entries()) {
    if (code === null) expect(codesOf(replies[at]), password).toEqual([]);
    else expect(codesOf(replies[at]), password).toContain(code);
  }
});

it.each(Object.keys(CASES))('what the command line generates under %s passes under it', (name) => {
  const policy = ['--policy', examplePath(name)];
  const requests = ['complex', 'passphrase', 'eduroam'].flatMap((kind) =>
    linesOf(run(['generate', '--kind', kind, '--count', '5', ...policy]).stdout).map(
      (password) => ({ password, kind: kind === 'eduroam' ? kind : 'account' }),
    ),
  );
  expect(requests).toHaveLength(15);
  expect(checkJsonl(jsonLines(requests), policy).status).toBe(0);
});
