import type * as z from 'zod/mini';
import { DONE, fail, type KeychainFault, type KeychainResult } from '../../../shared/result';
import type { RecordName } from '../../../shared/settings';
import { createQueue } from '../queue';
import type { SettingsStore } from '../settings/settings-store';
import { fromVersionedJson, toVersionedJson } from '../versioned';
import type { Keychain } from './keychain';
import { Listing } from './listing';

/** What one entry of Windows' Credential Manager holds. */
const MAX_RECORD_BYTES = 2560;

const NO_KEYCHAIN: KeychainFault[] = ['no-keychain', 'no-library'];
const MAY_HAVE_WRITTEN: KeychainFault[] = ['no-answer', 'unconfirmed'];

export interface RecordContext {
  keychain: Keychain;
  settings: SettingsStore;
  allowRemembering: boolean;
}

/** One versioned entry in the keychain. Only `forget` touches an entry that cannot be read. */
export class KeychainRecord<Value extends object> {
  private readonly serialise = createQueue();
  private readonly listing: Listing;

  constructor(
    private readonly name: RecordName,
    private readonly schema: z.ZodMiniType<Value>,
    private readonly context: RecordContext,
  ) {
    this.listing = new Listing(name, context.settings);
  }

  /** Also true when it is not known, so that nothing kept is passed over. */
  get isKept(): boolean {
    return this.context.allowRemembering && this.mayExist;
  }

  /** Null when nothing is kept, which is mostly known without asking the keychain. */
  read(): Promise<KeychainResult<Value | null>> {
    return this.serialise(async () => {
      if (!this.isKept) return DONE;
      if (this.listing.is('outdated')) return fail('outdated');
      const isListed = this.listing.is('remembered');
      const stored = await this.fetch(!isListed);
      if (!isListed) return !stored.ok && NO_KEYCHAIN.includes(stored.fault) ? DONE : stored;
      return stored.ok && stored.value === null ? fail('withheld') : stored;
    });
  }

  /** Stores what `change` makes of the present value. Null removes the entry. */
  update(
    change: (stored: Value | null) => Value | null | Promise<Value | null>,
  ): Promise<KeychainResult> {
    return this.serialise(async () => {
      if (!this.context.allowRemembering) return fail('forbidden');
      const stored = await this.fetch(true);
      if (!stored.ok) return stored;
      const value = await change(stored.value);
      return value === null ? this.remove() : this.store(toVersionedJson(value));
    });
  }

  /**
   * Call before the value can stop being true. It is withheld from then on, also after a crash,
   * until it is replaced or marked current. If that cannot be noted, the entry is removed.
   */
  markOutdated(): Promise<KeychainResult> {
    return this.serialise(async () => {
      if (!this.mayExist || (await this.listing.note({ outdated: true }))) return DONE;
      return this.context.allowRemembering ? this.remove() : DONE;
    });
  }

  async markCurrent(): Promise<void> {
    await this.serialise(() => this.listing.note({ outdated: false }));
  }

  /** Looks for an entry that the settings do not list, in case their file was lost. */
  survey(): Promise<KeychainResult> {
    return this.serialise(async () => {
      if (this.listing.is('remembered')) return DONE;
      // Being certain takes a write, which may prompt, so it needs a reason and IT's leave.
      const stored = await this.fetch(this.isKept);
      return stored.ok || this.listing.is('remembered') ? DONE : stored;
    });
  }

  /** Asks even when nothing is listed, in case the settings file was lost. */
  forget(): Promise<KeychainResult> {
    return this.serialise(async () => {
      const removed = await this.remove();
      const hasNoKeychain = !removed.ok && NO_KEYCHAIN.includes(removed.fault);
      return hasNoKeychain && !this.mayExist ? DONE : removed;
    });
  }

  private get mayExist(): boolean {
    return this.listing.is('remembered') || this.listing.is('unsure');
  }

  /** Even a damaged entry gets listed, so that Settings shows it and offers to forget it. */
  private async fetch(certain: boolean): Promise<KeychainResult<Value | null>> {
    const reply = await this.context.keychain({ action: 'get', name: this.name, certain });
    if (!reply.ok) return reply;
    const remembered = reply.value !== null;
    if (remembered || certain) await this.listing.note({ remembered, unsure: false });
    return reply.value === null ? DONE : fromVersionedJson(reply.value, this.schema);
  }

  private async store(text: string): Promise<KeychainResult> {
    if (Buffer.byteLength(text) > MAX_RECORD_BYTES) return fail('too-large');
    const { keychain, settings } = this.context;
    // Noted first, so that no crash or full disk can leave an entry that Settings denies.
    const isCovered = await this.listing.note({ unsure: !this.listing.is('remembered') });
    if (!isCovered && !settings.isUnread) {
      await this.listing.note({ unsure: false });
      return fail(settings.fault === 'disk-full' ? 'disk-full' : 'unlistable');
    }
    const reply = await keychain({ action: 'set', name: this.name, text });
    if (reply.ok) await this.listing.note({ remembered: true, unsure: false, outdated: false });
    else if (!MAY_HAVE_WRITTEN.includes(reply.fault)) await this.listing.note({ unsure: false });
    return reply.ok ? DONE : reply;
  }

  private async remove(): Promise<KeychainResult> {
    const reply = await this.context.keychain({ action: 'delete', name: this.name });
    if (!reply.ok) return reply;
    await this.listing.note({ remembered: false, unsure: false, outdated: false });
    return DONE;
  }
}
