import { describe, expect, it } from 'vitest';
import { GOOD, GOOD_EDUROAM, run } from './bin';

const one = (input: string | Uint8Array, args: string[] = [], env = {}) =>
  run(['check', '--one', ...args], input, env);
const SAMBA = { SAMBA_CPS_ACCOUNT_NAME: 'berann', SAMBA_CPS_FULL_NAME: 'Åsa Öberg' };

describe('check --one', () => {
  it('passes a good password of either kind', () => {
    expect(one(GOOD).status).toBe(0);
    expect(one(GOOD_EDUROAM, ['--kind', 'eduroam']).status).toBe(0);
  });

  it.each([
    `${GOOD}\n`,
    `${GOOD}\r\n`,
    `\n${GOOD}`,
    `${GOOD}\n${GOOD}`,
    `\ufeff${GOOD}`,
    `${GOOD}\0`,
  ])('judges every byte of %j', (input) => {
    const { status, stdout } = one(input);
    expect([status, stdout]).toEqual([1, expect.stringContaining('[character-not-allowed]')]);
    expect(stdout).not.toContain(GOOD.slice(0, 4));
  });

  it.each([
    [`${GOOD}berann`, 'like-username'],
    [`${GOOD}Oberg`, 'personal-info'],
  ])("refuses %s, by the flags or by Samba's variables", (password, code) => {
    const refusal = { status: 1, stdout: expect.stringContaining(`[${code}]`) };
    expect(one(password).status).toBe(0);
    expect(one(password, ['--username', 'berann', '--name', 'Åsa Öberg'])).toMatchObject(refusal);
    expect(one(password, [], SAMBA)).toMatchObject(refusal);
    expect(one(password, ['--username', 'other', '--name', ''], SAMBA).status).toBe(0);
  });

  it('refuses a huge input as too long', () => {
    expect(one(GOOD.repeat(10_000)).stdout).toContain('[too-long]');
  });

  it.each([
    ['', [], 'no password'],
    [Buffer.from(`${GOOD}å`, 'latin1'), [], 'not UTF-8'],
    ['Sommar2024!', ['--name', '-h'], 'needs a value'],
    [GOOD, ['--jsonl'], 'not both'],
    [GOOD, ['--name', 'a'.repeat(2000)], 'at most'],
  ])('ends with 2 and the cause: case %#', (input, args, cause) => {
    expect(one(input, args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

it('refuses a name that would be ignored', () => {
  expect(run(['check', '--username', 'berann'], GOOD)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('go with --one'),
  });
});
