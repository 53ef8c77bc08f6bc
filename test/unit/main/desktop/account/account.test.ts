import { describe, expect, it } from 'vitest';
import { findAccount } from '../../../../../src/main/desktop/account';
import { runProgram } from '../../../../../src/main/desktop/account/lookup';
import { personalPartOf } from '../../../../../src/main/desktop/account/personal';
import type { Account } from '../../../../../src/shared/check';
import type { System } from '../../../../../src/shared/state';

/** `printed` stands in for the system's programs, by a part of their command line. */
async function found(system: System, env: NodeJS.ProcessEnv, printed: Record<string, string>) {
  const answers: Account[] = [];
  const run = (program: string, args: string[]) => {
    const line = [program, ...args].join(' ');
    return Promise.resolve(
      Object.entries(printed).find(([part]) => line.includes(part))?.[1] ?? '',
    );
  };
  await findAccount(system, (account) => answers.push(account), env, run);
  return answers.at(-1);
}

it.each([
  ['Åsa Lindqvist,B2041,036-100000,', 'Åsa Lindqvist'],
  ['Lindqvist, Åsa', 'Lindqvist, Åsa'],
  ['linasa', undefined],
  [',,,', undefined],
])('on Linux, the comment %j gives the name %j', async (comment, name) => {
  const printed = { 'getent passwd': `linasa:*:1000:1000:${comment}:/home/linasa:/bin/bash` };
  expect(await found('linux', { USER: 'other' }, printed)).toEqual({ username: 'linasa', name });
});

it('on macOS, asks id', async () => {
  const printed = { 'id -un': 'linasa', 'id -F': 'Åsa Lindqvist'.normalize('NFD') };
  expect(await found('mac', {}, printed)).toEqual({ username: 'linasa', name: 'Åsa Lindqvist' });
});

describe('on Windows', () => {
  const env = { USERNAME: 'linasa', USERDOMAIN: 'XU' };
  const me = { '/user': '"xu\\linasa","S-1-5-21-1-2-3-1104"' };
  const lastSignIn = (sid: string, name: string) => ({
    LogonUI: [
      'HKEY_LOCAL_MACHINE\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\Authentication\\LogonUI',
      `    LastLoggedOnDisplayName    REG_SZ    ${name}`,
      `    LastLoggedOnUserSID    REG_SZ    ${sid}`,
    ].join('\r\n'),
  });
  const mine = { ...me, ...lastSignIn('S-1-5-21-1-2-3-1104', 'Åsa Lindqvist') };

  it('takes the name from the sign-in screen', async () => {
    expect(await found('windows', env, mine)).toEqual({
      username: 'linasa',
      name: 'Åsa Lindqvist',
    });
  });

  it("never takes another user's name, but asks the directory", async () => {
    const shared = { ...me, ...lastSignIn('S-1-5-21-1-2-3-11045', 'Bo Ek') };
    expect(await found('windows', env, shared)).toEqual({ username: 'linasa' });
    const directory = { '/fqdn': 'CN=Lindqvist\\, Åsa,OU=Staff,DC=xu,DC=example' };
    expect((await found('windows', env, { ...shared, ...directory }))?.name).toBe('Lindqvist, Åsa');
  });

  it('takes the principal name of an Entra ID account', async () => {
    const entra = { USERNAME: 'ÅsaLindqvist', USERDOMAIN: 'AzureAD' };
    const account = await found('windows', entra, { ...mine, '/upn': 'linasa@xu.example' });
    expect(account?.username).toBe('linasa@xu.example');
  });
});

describe.each(['windows', 'mac', 'linux'] as const)('%s', (system) => {
  const env = { USER: 'linasa', USERNAME: 'linasa' };

  it('keeps the username when no program answers', async () => {
    expect(await found(system, env, {})).toEqual({ username: 'linasa' });
  });

  it('gives the username while the directory hangs', async () => {
    const never = () => new Promise<string>(() => undefined);
    const first = new Promise((resolve) => void findAccount(system, resolve, env, never));
    expect(await first).toEqual({ username: 'linasa' });
  });
});

it.each([
  'root',
  'User',
  'user1',
  'Administratör',
  'System Administrator',
  'Live session user',
  'PC-12\\Admin',
  'guest@xu.example',
  'defaultuser0',
  '\uFFFDsa Lindqvist',
  ' ',
])('skips %j', (text) => {
  expect(personalPartOf({ username: text })).toEqual({});
  expect(personalPartOf({ name: text })).toEqual({});
});

it('keeps what is personal beside what is not', () => {
  const name = 'Åsa Lindqvist (Library)';
  expect(personalPartOf({ username: 'admin', name })).toEqual({ name: 'Åsa Lindqvist' });
  for (const username of ['rootan', 'admin-linasa', '204711'])
    expect(personalPartOf({ username, name: 'User' })).toEqual({ username });
});

it('takes a missing or failing program for no answer', async () => {
  const node = (script: string) => runProgram(process.execPath, ['-p', script]);
  expect(await node('6*7')).toBe('42');
  expect(await node('process.exitCode=3')).toBe('');
  expect(await runProgram('no-such-program', [])).toBe('');
});
