import type { DetailsStatus } from '../../../shared/check';
import { faultOf, type KeychainFault } from '../../../shared/outcome';
import type { UserDetails } from '../../../shared/verdict';
import type { Records } from './records';

/** "About me": held until quit, and in the keychain only on request. */
export class DetailsStore {
  private details: UserDetails = {};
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
    const { username, name, personnummer, phone, words = [] } = this.details;
    const personal = [name, personnummer, phone, ...words].some((text) => text?.trim());
    const given = { username: Boolean(username?.trim()), personal };
    return { revision: this.revision, given, loading: this.loading, fault: this.fault };
  }

  /** For checks as you type, which must not wait for a keychain prompt. */
  atHand(): UserDetails {
    void this.get();
    return this.details;
  }

  /** The first call fetches the kept details; nothing prompts before they are needed. */
  async get(): Promise<UserDetails> {
    await (this.loaded ??= this.load());
    return this.details;
  }

  /** Like `get`, but has another try if the last one failed. */
  getAfresh(): Promise<UserDetails> {
    if (this.fault && !this.loading) this.loaded = null;
    return this.get();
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
      return this.details;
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

  private async load(): Promise<void> {
    if (!this.record.isKept) return;
    this.loading = true;
    this.onChange();
    const stored = await this.record.read();
    this.loading = false;
    this.fault = faultOf(stored);
    this.hasSeenStored = stored.ok;
    this.fillGapsFrom(stored.ok ? stored.value : null);
  }

  private fillGapsFrom(stored: UserDetails | null): void {
    const typed = Object.entries(this.details).filter(
      ([, value]: [string, string | string[] | undefined]) => value?.length,
    );
    this.set({ ...stored, ...Object.fromEntries(typed) });
  }
}
