import type { Account, DetailsStatus } from '../../../shared/check';
import { faultOf, type KeychainFault } from '../../../shared/result';
import type { UserDetails } from '../../../shared/verdict';
import type { Records } from './records';

/**
 * The "About me" details: held until quit, and saved in the keychain only on request. For each
 * field, a typed value comes first, then a saved one, then the signed-in account's. An emptied
 * name is kept as '', so that the account's name does not fill it again.
 */
export class DetailsStore {
  private details: UserDetails = {};
  private account: Account = {};
  /** Rises at each change, so that the windows ask for their verdicts again. */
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

  /** What is in memory now. Unlike `getWithoutWaiting`, it never asks the keychain. */
  get inUse(): UserDetails {
    return { ...this.details, ...this.fromAccount };
  }

  /** For checks as you type, which must not wait for a keychain prompt. */
  getWithoutWaiting(): UserDetails {
    void this.get();
    return this.inUse;
  }

  /** The first call fetches the kept details; nothing prompts before they are needed. */
  async get(): Promise<UserDetails> {
    if (this.record.isKept && !this.hasSeenStored) this.loaded ??= this.load();
    await this.loaded;
    return this.inUse;
  }

  /** What was typed or saved, without the account's names. Reads again if the last read failed. */
  async getForForm(): Promise<UserDetails> {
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
      // If the stored details were never loaded, the form lacks them, and saving must keep them.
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

  /** Call once the record is removed: an earlier failure to read it no longer matters. */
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
