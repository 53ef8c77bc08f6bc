import { LAST_TRY_MINUTES, type HeldPassword } from '../../../shared/change';
import type { AccountType } from '../../../shared/settings';
import type { SecretHolder } from '../../secrets/registry';
import type { Secret } from '../../secrets/secret';
import { Stopwatch } from '../common/stopwatch';
import type { GuideContext } from '../context';

const MINUTE_MS = 60_000;
const DUE_MS = LAST_TRY_MINUTES * MINUTE_MS;
/** The try is offered for an hour after it comes due. The password is then forgotten. */
const END_MS = DUE_MS + 60 * MINUTE_MS;

interface Held {
  password: Secret;
  account: AccountType;
  age: Stopwatch;
  isDue: boolean;
}

/** Holds each account's new password for one more try. Home says until when. */
export class LaterTries implements SecretHolder {
  private held: Held[] = [];

  constructor(private readonly context: Pick<GuideContext, 'secrets' | 'clock' | 'onChange'>) {
    context.secrets.register(this);
  }

  get view(): HeldPassword[] {
    return this.held.map(({ password, account, age, isDue }) => ({
      password: password.ref,
      account,
      isDue,
      dueAt: age.timeAt(DUE_MS),
      endsAt: age.timeAt(END_MS),
    }));
  }

  get secrets(): Secret[] {
    return this.held.map(({ password }) => password);
  }

  get owned(): Secret[] {
    return this.secrets;
  }

  /**
   * Replaces the account's held password, if any. That one stays in the registry's list of earlier
   * passwords.
   */
  hold(password: Secret, account: AccountType): void {
    const others = this.held.filter((one) => one.account !== account);
    this.held = [
      ...others,
      { password, account, age: new Stopwatch(this.context.clock), isDue: false },
    ];
    this.context.onChange();
  }

  forget(account: AccountType): void {
    this.drop((one) => one.account === account);
  }

  clear(): void {
    this.drop(() => true);
  }

  /** True once for each password, when its try has come due. Call it often, and after sleep. */
  checkClock(): boolean {
    this.drop(({ age }) => age.elapsedMs >= END_MS);
    const due = this.held.filter(({ age, isDue }) => !isDue && age.elapsedMs >= DUE_MS);
    for (const one of due) one.isDue = true;
    if (due.length > 0) this.context.onChange();
    return due.length > 0;
  }

  private drop(isOver: (held: Held) => boolean): void {
    const over = this.held.filter(isOver);
    if (over.length === 0) return;
    this.held = this.held.filter((one) => !over.includes(one));
    this.context.secrets.forget(over.map(({ password }) => password));
  }
}
