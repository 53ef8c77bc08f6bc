import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../toolchain/scratch';
import { eapConfig, eapMethod, peap, WIFI_POLICY, windowsProfile } from '../wifi/samples';
import { linesOf, run } from './bin';

const folder = scratchFolder();
const check = (content: string | Uint8Array, ...args: string[]) =>
  run(['eduroam', 'check', folder.write(content), ...args]);

it('audits a Windows export, also as UTF-16, in words or as JSON', () => {
  expect(check(windowsProfile())).toEqual({
    status: 0,
    stdout: 'eduroam: It checks the server (radius.example.org).\n',
    stderr: '',
  });
  const unsafe = Buffer.from(`\ufeff${windowsProfile(peap({ roots: [] }))}`, 'utf16le');
  expect(check(unsafe)).toMatchObject({ status: 1, stdout: expect.stringContaining('[no-ca]') });
  const { status, stdout } = check(unsafe, '--jsonl');
  expect(status).toBe(1);
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toMatchObject([
    { name: 'eduroam', ok: false, findings: [{ code: 'no-ca' }] },
  ]);
});

it('holds every method of an .eap-config against the policy’s server', () => {
  const policy = ['--policy', folder.write(JSON.stringify(WIFI_POLICY))];
  const methods = [{}, { names: ['radius.example.net'] }, { names: [] }].map(eapMethod);
  expect(JSON.parse(check(eapConfig({ methods }), '--jsonl', ...policy).stdout)).toMatchObject({
    name: 'Exempelhögskolan',
    findings: [{ code: 'no-server-name' }, { code: 'other-server' }],
  });
  expect(check(eapConfig(), ...policy).status).toBe(0);
});

it.each([
  [['check', folder.write('<!doctype html><p>Sign in')], 'web page'],
  [['check', folder.write('<feed/>')], 'neither a Windows Wi-Fi profile'],
  [['check', 'Zq4hV8j'], 'does not exist'],
  [['check', 'a', 'Zq4hV8j'], 'one file at a time'],
  [['Zq4hV8j'], '"eduroam check"'],
])('ends with status 2 and the cause, and repeats no argument (%#)', (args, cause) => {
  const { status, stdout, stderr } = run(['eduroam', ...args]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain('Zq4hV8j');
});

it.runIf(process.platform === 'linux')('says so when there is no NetworkManager', () => {
  const env = { DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(folder.path, 'no-bus')}` };
  expect(run(['eduroam', 'check'], '', env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not running'),
  });
});
