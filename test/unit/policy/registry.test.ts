import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { BUILT_IN_POLICY, CAUTIOUS_POLICY } from '../../../src/policy/built-in';
import { loadSystemPolicy } from '../../../src/policy/load';
import { REGISTRY_PATH } from '../../../src/policy/registry';
import { readMachineKey, type RegistryValue } from '../../../src/policy/registry-api';
import { captureLog } from '../../../src/shared/log';
import { engineWith } from '../engine/engine';
import { CA } from '../wifi/certificates';
import { dword, lines, text } from './registry-values';

// A stand-in for Windows' API. test/wine/system-policy.test.ts reads Wine's registry.
vi.mock('../../../src/policy/registry-api', () => ({ readMachineKey: vi.fn() }));

beforeEach(() => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
});

function load(values: RegistryValue[], groups: Record<string, RegistryValue[]> = {}) {
  const subkeys = Object.entries(groups).map(([name, values]) => ({ name, values, subkeys: [] }));
  vi.mocked(readMachineKey).mockReturnValue({ values, subkeys });
  return loadSystemPolicy(engineWith);
}

it('reads each type of value, under names in any case', async () => {
  const inForce = await load(
    [dword('AllowRemembering', 0), lines('bannedTerms', ['småland', ' ', 'ladok '])],
    {
      ACCOUNT: [text('minlength', '14'), { name: 'maxLength', type: 11, data: qword(64n) }],
      administrators: [dword('maxAgeMonths', 0)],
      composition: [lines('required', [])],
    },
  );
  expect(inForce).toEqual({
    origin: 'registry',
    path: REGISTRY_PATH,
    policy: {
      ...BUILT_IN_POLICY,
      allowRemembering: false,
      bannedTerms: ['småland', 'ladok'],
      account: { minLength: 14, maxLength: 64 },
      administrators: { maxAgeMonths: null, noticeDays: 30 },
      composition: { required: [], minClasses: 0 },
    },
  });
});

it('takes the lines of a pasted PEM certificate as one item', async () => {
  const pem = CA.pem.trim();
  const { policy } = await load([], {
    wifi: [
      text('realm', 'uni.test'),
      text('method', 'ttls-pap'),
      text('serverNames', 'radius.uni.test'),
      lines('certificates', [pem, pem].join('\n').split('\n')),
    ],
  });
  expect(policy.wifi).toMatchObject({ serverNames: ['radius.uni.test'], certificates: [pem, pem] });
});

it('finds no policy in what withdrawn settings leave behind', async () => {
  const leftovers = { account: [text('**del.minLength', ' ')], eduroam: [] };
  expect((await load([text('', '')], leftovers)).origin).toBe('built-in');
});

it.each([
  [[dword('minLenght', 14)], 'unknown-field', 'Did you mean account.minLength?'],
  [[dword('minLength', 300)], 'wrong-value', 'account.minLength must be a whole number'],
  [[dword('maxLength', 9)], 'contradiction', 'is more than account.maxLength (9)'],
  [[{ ...dword('minLength', 14), type: 3 }], 'wrong-value', 'account.minLength must be a REG_'],
  [[{ ...dword('minLength', 14), data: Buffer.of(14) }], 'wrong-value', 'must be a REG_'],
])('case %#: refuses a faulty key whole, as it does a file', async (account, code, message) => {
  expect(await load([text('name', 'Ours')], { account })).toMatchObject({
    origin: 'refused-registry',
    policy: CAUTIOUS_POLICY,
    problem: { code, message: expect.stringContaining(message) },
  });
});

it('does not take a registry that cannot be read for an empty one', async () => {
  const logged = captureLog();
  vi.mocked(readMachineKey).mockImplementationOnce(() => {
    throw new Error('Access is denied.');
  });
  expect(await load([])).toMatchObject({
    policy: CAUTIOUS_POLICY,
    problem: { code: 'unreadable' },
  });
  expect(logged).toContainEqual({ event: 'policy.refused-registry', status: 'unreadable' });
});

function qword(value: bigint) {
  const data = Buffer.alloc(8);
  data.writeBigUInt64LE(value);
  return data;
}
