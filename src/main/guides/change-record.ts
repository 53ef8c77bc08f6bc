import { localDay } from '../../shared/dates';
import type { FingerprintState } from '../../shared/guides';
import type { KeychainFault, KeychainResult } from '../../shared/result';
import { accountOf, withAccount, type AccountType } from '../../shared/settings';
import type { GuideContext } from './context';
import type { Secret } from '../secrets/secret';

const MAY_HAVE_WRITTEN: KeychainFault[] = ['no-answer', 'unconfirmed'];

interface Yes {
  password: Secret;
  previousChange: string | null;
  removeFingerprint: (() => Promise<KeychainResult>) | null;
}

/** What a yes records, kept so that a yes given by mistake can be taken back. */
export class ChangeRecord {
  private yes: Yes | null = null;
  private state: FingerprintState = { status: 'none' };

  constructor(private readonly context: GuideContext) {}

  get fingerprint(): FingerprintState {
    // Settings can forget the history while the guide is open.
    const isForgotten = !this.context.history.isKept;
    const claimsAnEntry = this.state.status === 'saved' || this.state.status === 'not-removed';
    return isForgotten && claimsAnEntry ? { status: 'none' } : this.state;
  }

  private get account(): AccountType {
    return this.context.settings.value.accountTypes[0] ?? 'staff';
  }

  isOf(password: Secret): boolean {
    return this.yes?.password.reveal() === password.reveal();
  }

  async record(password: Secret, remember: boolean): Promise<void> {
    const { settings, history } = this.context;
    if (!this.isOf(password)) this.state = { status: 'none' };
    else if (!remember) await this.takeBack(password);
    const previousChange = accountOf(settings.value, this.account).lastChange;
    const standing = this.isOf(password) ? this.yes : null;
    const yes = (this.yes = standing ?? { password, previousChange, removeFingerprint: null });
    await settings.set(
      withAccount(settings.value, this.account, { lastChange: localDay(new Date()) }),
    );
    if (!remember || this.fingerprint.status === 'saved') return;

    const added = await history.add(password.reveal());
    yes.removeFingerprint = added.ok ? added.value : null;
    if (added.ok) this.state = { status: 'saved' };
    else {
      const status = MAY_HAVE_WRITTEN.includes(added.fault) ? 'unsure' : 'not-saved';
      this.state = { status, fault: added.fault };
    }
  }

  /** A yes to another password stands. */
  async takeBack(password: Secret): Promise<void> {
    if (!this.yes || !this.isOf(password)) return;
    const { previousChange, removeFingerprint } = this.yes;
    this.yes = null;
    await this.context.settings.set(
      withAccount(this.context.settings.value, this.account, { lastChange: previousChange }),
    );
    const removed = await removeFingerprint?.();
    const { state } = this;
    if (removed && !removed.ok) this.state = { status: 'not-removed', fault: removed.fault };
    else if (state.status === 'unsure') this.state = { status: 'not-removed', fault: state.fault };
    else if (state.status !== 'not-removed') this.state = { status: 'none' };
  }
}
