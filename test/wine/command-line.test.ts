import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, GOOD, linesOf, run } from '../unit/cli/bin';
import { scratchFolder } from '../unit/toolchain/scratch';
import { CA } from '../unit/wifi/certificates';
import { peap, ttls, windowsProfile } from '../unit/wifi/samples';
import { installCertificate } from './support/certificate-store';
import { GROUP_POLICY, wlanService } from './support/wlan-service';

const scratch = scratchFolder();
const language = process.env.WINDOWS_LANGUAGE as 'Swedish' | 'English';

it('runs on Windows, in folders with a space and an Å', () => {
  expect(process.platform).toBe('win32');
  for (const path of [BIN, tmpdir()]) expect(path).toMatch(/^C:\\users\\Åsa Öberg\\/);
});

it(`speaks ${language}, as this Windows does`, () => {
  const verdict = { Swedish: /^Rad 1: Lösenordet/, English: /^Line 1: This password/ }[language];
  expect(run(['check'], GOOD, { LC_ALL: undefined }).stdout).toMatch(verdict);
});

it('writes to a file, reads from it and takes a policy, all as typed at the command prompt', () => {
  const policy = scratch.write('{ "account": { "minLength": 40 } }', 'sträng policy.json');
  const list = join(scratch.path, 'nya lösenord.txt');
  const typed = (args: string) =>
    spawnSync(`"${process.execPath}" "${BIN}" ${args}`, { shell: true }).status;

  expect(typed(`generate --count 3 > "${list}"`)).toBe(0);
  expect(linesOf(readFileSync(list, 'utf8'))).toHaveLength(3);
  expect(typed(`check < "${list}"`)).toBe(0);
  expect(typed(`check --policy "${policy}" < "${list}"`)).toBe(1);
});

it("audits this computer's eduroam profiles, and changes nothing", () => {
  installCertificate('Root', CA.raw);
  const careless = windowsProfile(peap({ names: '' }), { name: 'Högskolan' });
  const service = wlanService({
    profiles: [{ xml: windowsProfile(), flags: GROUP_POLICY }, { xml: careless }],
  });
  const { status, stdout } = run(['eduroam', 'check', '--jsonl'], '', service.env);
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toMatchObject([
    { name: 'Högskolan', ok: false, findings: [{ code: 'no-server-name' }], managed: false },
    { name: 'eduroam', ok: true, findings: [], managed: true },
  ]);
  expect(status).toBe(1);
  expect(service.changes()).toEqual([]);
});

it("makes the policy's section from this computer's safe profile and Windows' store", () => {
  const { env } = wlanService({ profiles: [{ xml: windowsProfile(ttls()) }] });
  expect(run(['eduroam', 'policy'], '', env)).toMatchObject({ status: 2, stdout: '' });

  installCertificate('Root', CA.raw);
  const { stdout } = run(['eduroam', 'policy'], '', env);
  expect(JSON.parse(stdout).wifi).toEqual({
    realm: 'example.org',
    realmRule: 'optional',
    method: 'ttls-pap',
    serverNames: ['radius.example.org'],
    certificates: [CA.base64],
    outerIdentity: 'anonymous@example.org',
  });
  expect(run(['eduroam', 'check', '--policy', scratch.write(stdout)], '', env).status).toBe(0);
});

it.each([
  [{}, 'has no eduroam profile'],
  [{ fail: { WlanOpenHandle: 1062 } }, 'is not running'],
])('gives status 2 for the Wi-Fi service %j', (service, cause) => {
  expect(run(['eduroam', 'check'], '', wlanService(service).env)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
