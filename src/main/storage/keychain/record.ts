import type * as z from 'zod/mini';
import { DONE, failure, type Outcome } from '../../../shared/outcome';
import type { RecordName } from '../../../shared/settings';
import { createQueue } from '../queue';
import type { SettingsStore } from '../settings/settings-store';
import { deserialise, serialise } from '../versioned';
import type { Keychain } from './keychain';

/** What one entry of Windows' Credential Manager holds. */
const MAX_RECORD_BYTES = 2560;

export interface RecordContext {
  keychain: Keychain;
  settings: SettingsStore;
  allowRemembering: boolean;
}

/** One versioned entry in the keychain. Only `forget` touches an entry that cannot be read. */
export class KeychainRecord<Value extends object> {
  private readonly inTurn = createQueue();

  constructor(
    private readonly name: RecordName,
    private readonly schema: z.ZodMiniType<Value>,
    private readonly context: RecordContext,
  ) {}

  get isKept(): boolean {
    return this.context.allowRemembering && this.isListed;
  }

  /** Null when nothing is kept, which is known without asking the keychain. */
  read(): Promise<Outcome<Value | null>> {
    return this.inTurn(async () => {
      if (!this.isKept) return DONE;
      const stored = await this.fetch(false);
      return stored.ok && stored.value === null ? failure('withheld') : stored;
    });
  }

  /** Stores what `change` makes of the present value. Null removes the entry. */
  update(change: (stored: Value | null) => Value | null | Promise<Value | null>): Promise<Outcome> {
    return this.inTurn(async () => {
      if (!this.context.allowRemembering) return failure('forbidden');
      const stored = await this.fetch(true);
      if (!stored.ok) {
        // Listed, so that Settings shows it and offers to forget it.
        if (stored.fault === 'damaged' || stored.fault === 'newer') await this.list(true);
        return stored;
      }
      const value = await change(stored.value);
      return value === null ? this.remove() : this.store(serialise(value));
    });
  }

  /** Asks even when nothing is listed, in case the settings file was lost. */
  forget(): Promise<Outcome> {
    return this.inTurn(async () => {
      const removed = await this.remove();
      const hasNoKeychain = !removed.ok && ['no-keychain', 'no-library'].includes(removed.fault);
      return hasNoKeychain && !this.isListed ? DONE : removed;
    });
  }

  private get isListed(): boolean {
    return this.context.settings.value.remembered.includes(this.name);
  }

  private async fetch(certain: boolean): Promise<Outcome<Value | null>> {
    const reply = await this.context.keychain({ action: 'get', name: this.name, certain });
    if (!reply.ok) return reply;
    return reply.value === null ? DONE : deserialise(reply.value, this.schema);
  }

  private async store(text: string): Promise<Outcome> {
    if (Buffer.byteLength(text) > MAX_RECORD_BYTES) return failure('too-large');
    const reply = await this.context.keychain({ action: 'set', name: this.name, text });
    return reply.ok ? this.list(true) : reply;
  }

  private async remove(): Promise<Outcome> {
    const reply = await this.context.keychain({ action: 'delete', name: this.name });
    return reply.ok ? this.list(false) : reply;
  }

  private async list(listed: boolean): Promise<Outcome> {
    if (listed !== this.isListed) {
      const { settings } = this.context;
      const others = settings.value.remembered.filter((name) => name !== this.name);
      await settings.set({ remembered: listed ? [...others, this.name] : others });
    }
    return DONE;
  }
}
