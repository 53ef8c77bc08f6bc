import type { Account, DetailsStatus } from '../../../shared/check';
import { faultOf, type KeychainFault } from '../../../shared/result';
import type { UserDetails } from '../../../shared/verdict';
import type { Records } from './records';

/**
 * "About me": held until quit, and in the keychain only on request. What was typed wins over what
 * was saved, and both over the signed-in account. A name that was emptied stays as ''.
 */
export class DetailsStore {
  private details: UserDetails = {};
  private account: Account = {};
  private revision = 0;
  private loaded: Promise<void> | null = null;
  private loading = false;
  private hasSeenStored = false;
  private fault: KeychainFault | null = null;

  constructor(
    private readonly record: Records['details'],
    private readonly onChange: () => void,
  ) {}

  get status(): DetailsStatus {
    const { username, name, personnummer, phone, words = [] } = this.inUse;
    const personal = [name, personnummer, phone, ...words].some((text) => text?.trim());
    const given = { username: Boolean(username?.trim()), personal };
    const { revision, fromAccount, loading, fault } = this;
    return { revision, given, fromAccount, loading, fault };
  }

  /** For checks as you type, which must not wait for a keychain prompt. */
  atHand(): UserDetails {
    void this.get();
    return this.inUse;
  }

  /** The first call fetches the kept details; nothing prompts before they are needed. */
  async get(): Promise<UserDetails> {
    if (this.record.isKept && !this.hasSeenStored) this.loaded ??= this.load();
    await this.loaded;
    return this.inUse;
  }

  /** What was typed or saved, for the form. It has another try if the last read failed. */
  async getOwn(): Promise<UserDetails> {
    if (this.fault && !this.loading) this.loaded = null;
    await this.get();
    return this.details;
  }

  signedInAs(account: Account): void {
    this.account = account;
    this.set(this.details);
  }

  set(details: UserDetails): void {
    this.details = details;
    this.revision += 1;
    this.onChange();
  }

  async remember(): Promise<KeychainFault | null> {
    const saved = await this.record.update((stored) => {
      // Stored details that were never shown are added to, not replaced.
      if (!this.hasSeenStored) this.fillGapsFrom(stored);
      // The form shows the account's names too, and all that it shows is saved.
      return this.inUse;
    });
    if (saved.ok) {
      this.fault = null;
      this.hasSeenStored = true;
    }
    this.onChange();
    return faultOf(saved);
  }

  /** After the record is gone, a failure to read it no longer matters. */
  forgotten(): void {
    this.fault = null;
    this.onChange();
  }

  private get fromAccount(): Account {
    const { username, name } = this.account;
    return {
      ...(username && this.details.username === undefined && { username }),
      ...(name && this.details.name === undefined && { name }),
    };
  }

  private get inUse(): UserDetails {
    return { ...this.details, ...this.fromAccount };
  }

  private async load(): Promise<void> {
    this.loading = true;
    this.onChange();
    const stored = await this.record.read();
    this.loading = false;
    this.fault = faultOf(stored);
    this.hasSeenStored = stored.ok && stored.value !== null;
    // With nothing found, the next call loads again if an entry has turned up since.
    if (stored.ok && !this.record.isKept) this.loaded = null;
    this.fillGapsFrom(stored.ok ? stored.value : null);
  }

  private fillGapsFrom(stored: UserDetails | null): void {
    const typed = Object.entries(this.details).filter(
      ([, value]: [string, string | string[] | undefined]) => value?.length,
    );
    this.set({ ...this.details, ...stored, ...Object.fromEntries(typed) });
  }
}
