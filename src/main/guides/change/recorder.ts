import { deviceTasks, type FingerprintState } from '../../../shared/change';
import { localDay } from '../../../shared/dates';
import { mayHaveChanged, type KeychainResult } from '../../../shared/result';
import { accountOf, withAccount } from '../../../shared/settings';
import type { AccountRecord, AccountType } from '../../../shared/settings';
import type { Secret } from '../../secrets/secret';
import { createQueue } from '../../storage/queue';
import { markUnderWay } from '../common/effects';
import type { GuideContext } from '../context';

interface Saved {
  passwordId: number;
  outcome: KeychainResult<() => Promise<KeychainResult>>;
}

/**
 * Stores a change that the person has confirmed at the portal step, and can undo the latest one.
 */
export class ChangeRecorder {
  private replaced: { account: AccountType; record: AccountRecord; wasGivenAway: boolean } | null =
    null;
  private saved: Saved | null = null;
  /** Keeps the order, so that a fingerprint's removal waits for its save. */
  private readonly serialise = createQueue();

  constructor(private readonly context: GuideContext) {}

  async recordChange(account: AccountType, isGivenAway: boolean): Promise<void> {
    const { settings, policy } = this.context;
    const record = accountOf(settings.value, account);
    // An earlier run may have been cut short while it was replacing a password that was given away.
    const wasGivenAway = settings.value.isGivenAway;
    this.replaced = { account, record, wasGivenAway };
    const changed = this.update(account, {
      lastChange: localDay(new Date()),
      devicesLeft: deviceTasks(account, policy),
      needsAfterCare: isGivenAway || wasGivenAway || record.needsAfterCare,
    });
    await Promise.all([changed, markUnderWay(settings, 'change', false)]);
  }

  async undoChange(): Promise<void> {
    const { replaced } = this;
    this.replaced = null;
    if (!replaced) return;
    const { settings } = this.context;
    const restored = withAccount(settings.value, replaced.account, replaced.record);
    await settings.set({ ...restored, isGivenAway: replaced.wasGivenAway });
  }

  async update(account: AccountType, changes: Partial<AccountRecord>): Promise<void> {
    const { settings } = this.context;
    await settings.set(withAccount(settings.value, account, changes));
  }

  saveFingerprint(password: Secret): Promise<FingerprintState> {
    return this.serialise(async () => {
      const { history } = this.context;
      if (this.outcomeFor(password)?.ok && history.isKept) return { status: 'saved' };
      const outcome = await history.add(password.reveal());
      this.saved = { passwordId: password.ref.id, outcome };
      if (outcome.ok) return { status: 'saved' };
      const { fault } = outcome;
      return { status: mayHaveChanged(fault) ? 'unsure' : 'not-saved', fault };
    });
  }

  removeFingerprint(password: Secret): Promise<FingerprintState> {
    return this.serialise(async () => {
      const outcome = this.outcomeFor(password);
      if (!outcome || (!outcome.ok && !mayHaveChanged(outcome.fault))) return { status: 'none' };
      const removed = outcome.ok ? await outcome.value() : outcome;
      if (!removed.ok) return { status: 'not-removed', fault: removed.fault };
      this.saved = null;
      return { status: 'none' };
    });
  }

  private outcomeFor(password: Secret): Saved['outcome'] | null {
    return this.saved?.passwordId === password.ref.id ? this.saved.outcome : null;
  }
}
