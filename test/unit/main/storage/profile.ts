import { createHash } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { Fingerprinter } from '../../../../src/main/storage/keychain/history';
import type { Keychain, KeychainRequest } from '../../../../src/main/storage/keychain/keychain';
import { createRecords } from '../../../../src/main/storage/keychain/records';
import { SettingsStore } from '../../../../src/main/storage/settings/settings-store';
import { DONE, fail, type KeychainFault } from '../../../../src/shared/result';

/** Stands in for the system's keychain, which the end-to-end tests use for real. */
export class MemoryKeychain {
  readonly entries = new Map<string, string>();
  readonly requests: KeychainRequest[] = [];
  faults: Partial<Record<KeychainRequest['action'], KeychainFault>> = {};
  private prompt = Promise.resolve();

  readonly ask: Keychain = async (request) => {
    this.requests.push(request);
    await this.prompt;
    const fault = this.faults[request.action];
    if (fault) return fail(fault);
    if (request.action === 'peek')
      return { ok: true, value: this.entries.has(request.name) ? '' : null };
    if (request.action === 'get')
      return { ok: true, value: this.entries.get(request.name) ?? null };
    if (request.action === 'set') this.entries.set(request.name, request.text);
    else this.entries.delete(request.name);
    return DONE;
  };

  failWith(fault: KeychainFault): void {
    this.faults = { get: fault, peek: fault, set: fault, delete: fault };
  }

  /** Holds every request, as an unlock prompt does, until the returned function is called. */
  showPrompt(): () => void {
    let answer = () => {};
    this.prompt = new Promise((resolve) => (answer = resolve));
    return answer;
  }
}

/** For tests that need many fingerprints; scrypt itself takes 128 MB and a good while for each. */
export const quickFingerprint: Fingerprinter = async (password, salt) =>
  createHash('sha256').update(salt).update(password).digest('base64');

/** What outlives the app: a settings folder and a keychain. Each `start` is a restart. */
export function newProfile() {
  const folder = mkdtempSync(join(tmpdir(), 'ju-profile-'));
  const stores: SettingsStore[] = [];
  onTestFinished(async () => {
    // Windows cannot remove a folder that a write is still under way in.
    await Promise.all(stores.map((store) => store.settled()));
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  const settingsPath = join(folder, 'settings.json');
  const keychain = new MemoryKeychain();

  function start({ allowRemembering = true } = {}) {
    const onChange = vi.fn();
    const settings = new SettingsStore(settingsPath, onChange);
    stores.push(settings);
    const records = createRecords({ keychain: keychain.ask, settings, allowRemembering });
    return { onChange, settings, records };
  }
  return { folder, settingsPath, keychain, start };
}

export function setClock(moment: Date | number): void {
  vi.setSystemTime(moment);
  onTestFinished(() => void vi.useRealTimers());
}
