import { randomBytes, scrypt } from 'node:crypto';
import type { HistoryCheck } from '../../../shared/guides';
import type { Outcome } from '../../../shared/outcome';
import type { Policy } from '../../../shared/policy';
import type { HistoryRecord, Records } from './records';

const SCRYPT = { N: 2 ** 17, r: 8, p: 1, maxmem: 256 * 1024 * 1024 };
const FINGERPRINT_BYTES = 32;
const SALT_BYTES = 16;
const MINUTE_MS = 60_000;

export type Fingerprinter = (password: string, salt: string) => Promise<string>;

/** Runs on the thread pool, off the main thread. */
export const scryptFingerprint: Fingerprinter = (password, salt) =>
  new Promise((resolve, reject) => {
    scrypt(password, Buffer.from(salt, 'base64'), FINGERPRINT_BYTES, SCRYPT, (error, key) => {
      if (error) reject(error);
      else resolve(key.toString('base64'));
    });
  });

/** Fingerprints of past account passwords, behind the same limit on guesses as the login. */
export class History {
  constructor(
    private readonly record: Records['history'],
    private readonly policy: Policy,
    private readonly fingerprint: Fingerprinter = scryptFingerprint,
  ) {}

  async compare(password: string): Promise<HistoryCheck> {
    const { depth } = this.policy.history;
    let check: HistoryCheck = { result: 'none' };
    if (!this.record.isKept) return check;

    // The answer is given only once the miss is stored, or a full disk would lift the limit.
    const saved = await this.record.update(async (stored) => {
      if (!stored) return null;
      const now = Date.now();
      // A clock that was set back must not stretch the pause.
      const lastMissAt = Math.min(stored.lastMissAt, now);
      const msLeft = lastMissAt + this.policy.lockout.minutes * MINUTE_MS - now;
      const misses = msLeft > 0 ? stored.misses : 0;
      if (misses >= this.policy.lockout.attempts) {
        check = { result: 'paused', minutesLeft: Math.ceil(msLeft / MINUTE_MS) };
        return { ...stored, lastMissAt };
      }
      const fingerprint = await this.fingerprint(password, stored.salt);
      const used = stored.fingerprints.slice(0, depth).includes(fingerprint);
      check = { result: used ? 'used' : 'new' };
      // A hit resets nothing: one known old password would otherwise buy endless guesses.
      return used ? stored : { ...stored, misses: misses + 1, lastMissAt: now };
    });
    return saved.ok ? check : { result: 'fault', fault: saved.fault };
  }

  /** On success, gives the function that takes the entry back. */
  async add(password: string): Promise<Outcome<() => Promise<Outcome>>> {
    let before: string[] = [];
    const saved = await this.record.update(async (stored) => {
      const record = stored ?? emptyRecord();
      const newest = await this.fingerprint(password, record.salt);
      before = record.fingerprints;
      const fingerprints = [newest, ...before.filter((older) => older !== newest)];
      return { ...record, fingerprints: fingerprints.slice(0, this.policy.history.depth) };
    });
    const takeBack = (): Promise<Outcome> =>
      this.record.update((stored) =>
        stored && before.length > 0 ? { ...stored, fingerprints: before } : null,
      );
    return saved.ok ? { ok: true, value: takeBack } : saved;
  }
}

function emptyRecord(): HistoryRecord {
  const salt = randomBytes(SALT_BYTES).toString('base64');
  return { salt, fingerprints: [], misses: 0, lastMissAt: 0 };
}
