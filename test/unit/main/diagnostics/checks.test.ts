import { describe, expect, it, vi } from 'vitest';
import { checkAccount } from '../../../../src/main/diagnostics/checks/account';
import { checkCaptureBlock } from '../../../../src/main/diagnostics/checks/capture-block';
import { checkKeychain } from '../../../../src/main/diagnostics/checks/keychain';
import { checkPolicy } from '../../../../src/main/diagnostics/checks/policy';
import { checkWifi } from '../../../../src/main/diagnostics/checks/wifi';
import { BUILT_IN_POLICY } from '../../../../src/policy/built-in';
import { unknownReport } from '../../../../src/wifi';
import { engine } from '../../engine/engine';
import { MemoryKeychain } from '../storage/profile';

describe('the keychain check', () => {
  it('saves an entry of the largest size, and leaves only what was there', async () => {
    const keychain = new MemoryKeychain();
    keychain.entries.set('eduroam', 'kept');
    expect(await checkKeychain(keychain.ask)).toEqual({ reason: 'keychain-works' });
    expect([...keychain.entries]).toEqual([['eduroam', 'kept']]);
    const saved = keychain.requests.find((request) => request.action === 'set');
    expect(Buffer.byteLength(saved!.text)).toBe(2560);
  });

  it.each([
    [{ peek: 'locked' }, 'keychain-locked', ['peek']],
    [{ peek: 'no-library' }, 'keychain-missing', ['peek']],
    [{ set: 'disk-full' }, 'keychain-failed', ['peek', 'set']],
    [{ set: 'unconfirmed' }, 'keychain-failed', ['peek', 'set', 'delete']],
    [{ get: 'refused' }, 'keychain-failed', ['peek', 'set', 'get', 'delete']],
    [{ delete: 'no-answer' }, 'keychain-entry-left', ['peek', 'set', 'get', 'delete']],
  ] as const)('with %o ends as %s', async (faults, reason, actions) => {
    const keychain = new MemoryKeychain();
    keychain.faults = faults;
    expect(await checkKeychain(keychain.ask)).toMatchObject({ reason });
    expect(keychain.requests.map(({ action }) => action)).toEqual(actions);
  });

  it('fails on a keychain that cuts an entry short', async () => {
    const { entries, ask } = new MemoryKeychain();
    entries.get = (name) => Map.prototype.get.call(entries, name)?.slice(0, 512);
    expect(await checkKeychain(ask)).toEqual({ reason: 'keychain-failed', codes: ['damaged'] });
  });
});

describe('the capture check', () => {
  it.each([
    [[true, false, true], 'capture-blocked'],
    [[true, true], 'capture-not-blocked'],
    [[false], 'capture-unavailable'],
    [[true, false, false], 'capture-unavailable'],
  ])('after seeing the window %j ends as %s', async (sightings, reason) => {
    const blocks: boolean[] = [];
    const showsInCapture = async (isBlocked: boolean) => sightings[blocks.push(isBlocked) - 1];
    const close = vi.fn();
    expect(await checkCaptureBlock(() => ({ showsInCapture, close }))).toEqual({ reason });
    expect(blocks).toEqual([false, true, false].slice(0, sightings.length));
    expect(close).toHaveBeenCalledOnce();
  });

  it('is not tried without permission to capture', async () => {
    expect(await checkCaptureBlock(() => null)).toEqual({ reason: 'capture-unavailable' });
  });
});

it.each([
  ['linux', 'linasa:x:1000:1000:Åsa Lindqvist,,,:/home/linasa:/bin/sh', 'account-found'],
  ['linux', 'linasa:x:1000:1000::/home/linasa:/bin/sh', 'account-without-name'],
  ['linux', '', 'account-no-answer'],
  ['mac', '', 'account-no-answer'],
  ['windows', '', 'account-no-answer'],
] as const)('the account check on %s, given "%s", ends as %s', async (system, printed, reason) => {
  expect(await checkAccount(system, async () => printed)).toEqual({ reason });
});

describe('the policy check', () => {
  const builtIn = { origin: 'built-in', policy: BUILT_IN_POLICY } as const;

  it('passes with the real engine', () => {
    expect(checkPolicy(builtIn, () => engine)).toEqual({ reason: 'policy-built-in' });
  });

  it.each([true, false])('fails with a checker that always answers %s', (ok) => {
    const broken = { ...engine, check: (request) => ({ ...engine.check(request), ok }) };
    expect(checkPolicy(builtIn, () => broken)).toEqual({ reason: 'policy-not-applied' });
  });

  it('gives the code of a refusal, and neither its path nor its text', () => {
    const problem = { code: 'unknown-field', field: 'linasa', message: 'linasa' } as const;
    const policyInForce = {
      ...builtIn,
      origin: 'refused-file',
      path: '/home/linasa',
      problem,
    } as const;
    expect(checkPolicy(policyInForce, () => engine)).toEqual({
      reason: 'policy-refused',
      codes: ['unknown-field'],
    });
  });
});

describe('the Wi-Fi check', () => {
  const profile = (verdict: string, ...codes: string[]) => ({
    name: 'Åsa’s eduroam',
    identity: 'linasa@example.org',
    ok: verdict === 'safe',
    verdict,
    findings: codes.map((code) => ({ code })),
  });

  it.each([
    [[], { reason: 'wifi-no-profile' }],
    [[profile('safe')], { reason: 'wifi-safe' }],
    [[profile('safe'), profile('unsafe', 'no-ca')], { reason: 'wifi-unsafe', codes: ['no-ca'] }],
    [
      [profile('cannot-judge', 'ca-unknown')],
      { reason: 'wifi-cannot-judge', codes: ['ca-unknown'] },
    ],
  ])('with the profiles %j gives %j', (profiles, result) => {
    expect(checkWifi({ fault: null, profiles } as never)).toEqual(result);
  });

  it.each([
    ['unsupported', 'not-on-this-system'],
    ['no-service', 'wifi-no-service'],
    ['no-rights', 'wifi-unreadable'],
    ['no-answer', 'wifi-unreadable'],
  ] as const)('with the fault %s ends as %s', (fault, reason) => {
    expect(checkWifi(unknownReport(fault))).toEqual({ reason, codes: [fault] });
  });
});
