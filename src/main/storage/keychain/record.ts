import type * as z from 'zod/mini';
import { log } from '../../../shared/log';
import {
  DONE,
  fail,
  isKeychainMissing,
  mayHaveChanged,
  type KeychainResult,
} from '../../../shared/result';
import type { RecordName } from '../../../shared/settings';
import { createQueue } from '../queue';
import type { SettingsStore } from '../settings/settings-store';
import { fromVersionedJson, toVersionedJson } from '../versioned';
import { PresenceHint } from './hint';
import type { Keychain, KeychainReply } from './keychain';

/** What one entry of Windows' Credential Manager holds. */
export const MAX_RECORD_BYTES = 2560;

export interface RecordContext {
  keychain: Keychain;
  settings: SettingsStore;
  allowRemembering: boolean;
}

const hasNoKeychain = (result: KeychainResult<unknown>): boolean =>
  !result.ok && isKeychainMissing(result.fault);

/** One keychain entry, holding versioned JSON. Calls run one at a time, in order. */
export class KeychainRecord<Value extends object> {
  private readonly serialise = createQueue();
  private readonly hint: PresenceHint;

  constructor(
    private readonly name: RecordName,
    private readonly schema: z.ZodMiniType<Value>,
    private readonly context: RecordContext,
  ) {
    this.hint = new PresenceHint(name, context.settings);
  }

  /** Whether the entry is worth asking the keychain for: it is stored, or may be. */
  get isKept(): boolean {
    return this.context.allowRemembering && this.hint.presence !== 'absent';
  }

  /** Null when nothing is kept. The keychain is asked only if `isKept`. */
  read(): Promise<KeychainResult<Value | null>> {
    return this.serialise(async () => {
      if (!this.isKept) return DONE;
      if (this.hint.isOutdated) return fail('outdated');
      const stored = await this.fetch();
      // A lost settings file is no reason to complain on a computer that has no keychain.
      return hasNoKeychain(stored) && this.hint.presence === 'unknown' ? DONE : stored;
    });
  }

  /**
   * Stores what `change` makes of the stored value; null removes the entry. An entry that is
   * damaged, or from a newer version, is left as it is.
   */
  update(
    change: (stored: Value | null) => Value | null | Promise<Value | null>,
  ): Promise<KeychainResult> {
    return this.serialise(async () => {
      if (!this.context.allowRemembering) return fail('forbidden');
      const stored = await this.fetch();
      if (!stored.ok) return stored;
      const value = await change(stored.value);
      return value === null ? this.remove() : this.store(value);
    });
  }

  /** Stores `value` over whatever is there, without reading it. */
  replace(value: Value): Promise<KeychainResult> {
    return this.serialise(async () =>
      this.context.allowRemembering ? this.store(value) : fail('forbidden'),
    );
  }

  /** Always asks the keychain, also when the hint says absent or IT forbids remembering. */
  forget(): Promise<KeychainResult> {
    return this.serialise(async () => {
      const removed = await this.remove();
      return hasNoKeychain(removed) && this.hint.presence === 'absent' ? DONE : removed;
    });
  }

  /** Asks the keychain whether the entry exists, and corrects the hint. */
  refresh({ mayPrompt }: { mayPrompt: boolean }): Promise<KeychainResult> {
    return this.serialise(async () => {
      const reply = await this.lookUp(mayPrompt ? 'get' : 'peek');
      return reply.ok ? DONE : reply;
    });
  }

  private async lookUp(action: 'get' | 'peek'): Promise<KeychainReply> {
    const reply = await this.context.keychain({ action, name: this.name });
    // A damaged entry counts as stored, so that Settings shows it and offers to forget it.
    if (reply.ok) await this.hint.set(reply.value === null ? 'absent' : 'stored');
    return reply;
  }

  private async fetch(): Promise<KeychainResult<Value | null>> {
    const reply = await this.lookUp('get');
    if (!reply.ok) return reply;
    if (reply.value === null) return DONE;
    const stored = fromVersionedJson(reply.value, this.schema);
    if (!stored.ok) log('keychain.record-unreadable', stored.fault);
    return stored;
  }

  private async store(value: Value): Promise<KeychainResult> {
    const text = toVersionedJson(value);
    if (Buffer.byteLength(text) > MAX_RECORD_BYTES) return fail('too-large');
    const before = this.hint.presence;
    // Set first, so that the entry is looked for even if the app is killed during the write.
    if (before === 'absent') await this.hint.set('unknown');
    const reply = await this.context.keychain({ action: 'set', name: this.name, text });
    if (reply.ok) return this.confirm('stored');
    if (!mayHaveChanged(reply.fault)) await this.hint.set(before);
    return reply;
  }

  private async remove(): Promise<KeychainResult> {
    const reply = await this.context.keychain({ action: 'delete', name: this.name });
    if (reply.ok) return this.confirm('absent');
    if (mayHaveChanged(reply.fault) && this.hint.presence === 'stored')
      await this.hint.set('unknown');
    return reply;
  }

  private async confirm(presence: 'stored' | 'absent'): Promise<KeychainResult> {
    await this.hint.set(presence);
    await this.hint.clearOutdated();
    return DONE;
  }
}
