import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../toolchain/scratch';
import { CA } from '../wifi/certificates';
import { ders, OLD_ROOT, ROOT, UPPER } from '../wifi/pki';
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

it('never calls a profile that it cannot judge ok', () => {
  const blob = windowsProfile('').replace('<Config></Config>', '<ConfigBlob>00</ConfigBlob>');
  const { status, stdout } = check(blob, '--jsonl');
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { ok: false, verdict: 'cannot-judge' }]);
  expect(check(blob).stdout).toContain('cannot tell whether it is safe');
});

describe('eduroam policy', () => {
  const policyOf = (content: string) => run(['eduroam', 'policy', folder.write(content)]);
  const withMethod = (options: object) => eapConfig({ methods: [eapMethod(options)] });

  it('prints the section, and on standard error whose it is', () => {
    const more = '<IEEE80211><SSID>Staff</SSID></IEEE80211></CredentialApplicability>';
    const { status, stdout, stderr } = policyOf(
      eapConfig().replace('</CredentialApplicability>', more),
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      {
        wifi: {
          ...WIFI_POLICY.wifi,
          certificates: [CA.base64],
          outerIdentity: 'anonymous@example.org',
        },
      },
    ]);
    expect(stderr).toMatch(/Exempelhögskolan.*Example Root CA.*not for a domain of JU's.*Staff/s);
  });

  it.each([
    ['a wildcard', withMethod({ names: ['*.example.org'], cas: ders(UPPER, ROOT, OLD_ROOT) })],
    ['a routing realm', withMethod({ suffix: null, outer: '@routing.example.net' })],
    ['no realm', withMethod({ suffix: null, outer: null }).replace('urn:RFC4282:realm', 'other')],
  ])('gives a policy file under which its source passes, with %s', (_, source) => {
    const policy = folder.write(policyOf(source).stdout);
    expect(check(source, '--policy', policy)).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    [withMethod({ cas: ders(UPPER) }), 'no root CA'],
    [withMethod({ names: [] }), 'no whole server name'],
    [withMethod({ type: 13 }), 'certificate only'],
    [
      withMethod({ names: Array.from({ length: 21 }, (_, at) => `r${at}.example.org`) }),
      'at most 20',
    ],
    [windowsProfile(), 'another kind of file'],
  ])('prints nothing from a file that is unfit (%#)', (content, cause) => {
    expect(policyOf(content)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

it.each([
  ['an intermediate alone', [UPPER]],
  ['an expired root', [OLD_ROOT]],
])('still opens a policy file with %s', (_, cas) => {
  const policy = { wifi: { ...WIFI_POLICY.wifi, certificates: ders(...cas) } };
  const { status, stderr } = check(eapConfig(), '--policy', folder.write(JSON.stringify(policy)));
  expect([status, stderr]).toEqual([1, '']);
});
