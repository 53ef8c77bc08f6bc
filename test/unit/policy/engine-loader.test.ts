import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { EngineDataError } from '../../../src/policy/engine-data-error';
import { createEngineLoader, loadEngine } from '../../../src/policy/engine-loader';
import { DATA, GOOD, LEXICON, POLICY } from '../engine/engine';

function copyOfData(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ju-password-data-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // On Windows, cpSync crashes Node where a path has a letter such as Å.
  for (const name of readdirSync(DATA)) copyFileSync(join(DATA, name), join(folder, name));
  return folder;
}

function withOneBitFlipped(): Buffer {
  const copy = Buffer.from(LEXICON);
  const middle = copy.length >> 1;
  copy.writeUInt8(copy.readUInt8(middle) ^ 1, middle);
  return copy;
}

test("a loaded engine checks, and draws afresh from the system's random source", () => {
  const [first, second] = [loadEngine(POLICY, DATA), loadEngine(POLICY, DATA)];
  const options = first.defaults('complex', 'en');
  expect(first.check({ password: GOOD, kind: 'account' }).ok).toBe(true);
  expect(first.generate(options).password).not.toBe(second.generate(options).password);
});

test('the loader loads once for a policy, and anew for another', () => {
  const engineFor = createEngineLoader(DATA);
  expect(engineFor(POLICY)).toBe(engineFor(POLICY));
  const stricter = { ...POLICY, account: { minLength: 40, maxLength: 256 } };
  expect(engineFor(stricter).check({ password: GOOD, kind: 'account' }).ok).toBe(false);
});

test.each([
  ['lexicon.bin', 'missing', undefined],
  ['lexicon.bin', 'empty', () => ''],
  ['lexicon.bin', 'cut short', () => LEXICON.subarray(0, -4)],
  ['lexicon.bin', 'wrong in one bit', withOneBitFlipped],
  ['words-sv.txt', 'missing', undefined],
  ['words-sv.txt', 'cut short', () => 'gurka\nfiol\n'],
  ['words-en.txt', 'one word over and over', () => 'otter\n'.repeat(5000)],
])('%s is named when it is %s', (file, _, content) => {
  const folder = copyOfData();
  if (content) writeFileSync(join(folder, file), content());
  else rmSync(join(folder, file));
  expect(() => loadEngine(POLICY, folder)).toThrow(EngineDataError);
  expect(() => loadEngine(POLICY, folder)).toThrow(file);
});

test('the engine is loaded once for a policy, and anew for another', () => {
  const engineFor = createEngineLoader(DATA);
  const first = engineFor(POLICY);
  expect(engineFor(POLICY) === first).toBe(true);
  expect(engineFor({ ...POLICY }) === first).toBe(false);
});
