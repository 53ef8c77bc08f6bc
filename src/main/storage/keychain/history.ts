import { randomBytes, scrypt } from 'node:crypto';
import type { HistoryCheck, HistoryRecall, Unchecked } from '../../../shared/guides';
import type { KeychainResult } from '../../../shared/result';
import type { Policy } from '../../../shared/policy';
import { hasHistory } from '../../../shared/policy-rules';
import type { HistoryRecord, Records } from './records';

const SCRYPT = { N: 2 ** 17, r: 8, p: 1, maxmem: 256 * 1024 * 1024 };
const FINGERPRINT_BYTES = 32;
const SALT_BYTES = 16;
const MINUTE_MS = 60_000;
/** Near matches may use this share of the guess limit. The rest is left for exact matches. */
const NEAR_MATCH_SHARE = 0.75;

export type Fingerprinter = (password: string, salt: string) => Promise<string>;

/** What a series of guesses found. `age` is 0 for the newest fingerprint. */
type Search = { result: 'hit'; guess: number; age: number } | { result: 'miss'; tried: number };

/** Runs on the thread pool, off the main thread. NFC gives `å` one fingerprint however it is typed. */
const scryptFingerprint: Fingerprinter = (password, salt) =>
  new Promise((resolve, reject) => {
    const composed = password.normalize('NFC');
    scrypt(composed, Buffer.from(salt, 'base64'), FINGERPRINT_BYTES, SCRYPT, (error, key) => {
      if (error) reject(error);
      else resolve(key.toString('base64'));
    });
  });

/**
 * Fingerprints of past account passwords. Comparing has the login's own lockout limit, so that
 * someone at an unlocked computer cannot use the app to guess the password.
 */
export class History {
  constructor(
    private readonly record: Records['history'],
    private readonly policy: Policy,
    private readonly fingerprint: Fingerprinter = scryptFingerprint,
  ) {}

  /** Whether fingerprints are stored, or may be. */
  get isKept(): boolean {
    return this.record.isKept;
  }

  /** `earlier` are passwords that this one is a small edit of. Each miss counts as a guess. */
  async compare(password: string, earlier: string[] = []): Promise<HistoryCheck> {
    if (!this.isKept || !hasHistory(this.policy)) return { result: 'none' };
    const found = await this.search([password, ...earlier]);
    if (found.result === 'hit') return { result: found.guess === 0 ? 'used' : 'near' };
    if (found.result === 'miss')
      return { result: found.tried > earlier.length ? 'new' : 'not-same' };
    return found;
  }

  /** For the memory test: is this the newest password, an older one, or neither? */
  async recall(password: string): Promise<HistoryRecall> {
    if (!this.isKept || !hasHistory(this.policy)) return { result: 'missing' };
    const found = await this.search([password]);
    if (found.result === 'hit') return { result: found.age === 0 ? 'newest' : 'older' };
    return found.result === 'miss' ? { result: 'unknown' } : found;
  }

  /** On success, gives a function that undoes the addition. */
  async add(password: string): Promise<KeychainResult<() => Promise<KeychainResult>>> {
    let before: string[] = [];
    const saved = await this.record.update(async (stored) => {
      const record = stored ?? emptyRecord();
      const newest = await this.fingerprint(password, record.salt);
      before = record.fingerprints;
      const fingerprints = [newest, ...before.filter((older) => older !== newest)];
      return { ...record, fingerprints: fingerprints.slice(0, this.policy.history.depth) };
    });
    const undo = (): Promise<KeychainResult> =>
      this.record.update((stored) =>
        stored && before.length > 0 ? { ...stored, fingerprints: before } : null,
      );
    return saved.ok ? { ok: true, value: undo } : saved;
  }

  /** Answers only after the count of misses is saved. Otherwise a failing save would allow endless guesses. */
  private async search(guesses: string[]): Promise<Search | Unchecked> {
    const { attempts, minutes } = this.policy.lockout;
    let found: Search | Unchecked = { result: 'missing' };
    const saved = await this.record.update(async (stored) => {
      if (!stored) return null;
      const now = Date.now();
      // If the clock was set back, the last miss lies in the future and would prolong the pause.
      const lastMissAt = Math.min(stored.lastMissAt, now);
      const msLeft = lastMissAt + minutes * MINUTE_MS - now;
      const misses = msLeft > 0 ? stored.misses : 0;
      if (misses >= attempts) {
        found = { result: 'paused', minutesLeft: Math.ceil(msLeft / MINUTE_MS) };
        return { ...stored, lastMissAt };
      }
      const allowed = Math.max(1, Math.floor(attempts * NEAR_MATCH_SHARE) - misses);
      const search = (found = await this.firstHit(guesses.slice(0, allowed), stored));
      const missed = search.result === 'hit' ? search.guess : search.tried;
      // A hit does not reset the count, or one known old password would allow endless guesses.
      return missed === 0 ? stored : { ...stored, misses: misses + missed, lastMissAt: now };
    });
    return saved.ok ? found : { result: 'fault', fault: saved.fault };
  }

  /** One at a time, as each fingerprint takes 128 MB. */
  private async firstHit(guesses: string[], stored: HistoryRecord): Promise<Search> {
    const fingerprints = stored.fingerprints.slice(0, this.policy.history.depth);
    for (const [guess, text] of guesses.entries()) {
      const age = fingerprints.indexOf(await this.fingerprint(text, stored.salt));
      if (age >= 0) return { result: 'hit', guess, age };
    }
    return { result: 'miss', tried: guesses.length };
  }
}

function emptyRecord(): HistoryRecord {
  const salt = randomBytes(SALT_BYTES).toString('base64');
  return { salt, fingerprints: [], misses: 0, lastMissAt: 0 };
}
