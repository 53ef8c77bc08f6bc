import { LAST_TRY_MINUTES, type MemoryView } from '../../shared/guides';
import type { MemoryEvent } from '../../shared/ipc';
import type { GuideContext } from './context';
import { judgePractice } from './practice';
import type { Secret } from '../secrets/secret';

const MINUTE_MS = 60_000;
const DUE_MS = LAST_TRY_MINUTES * MINUTE_MS;
/** The offer stands for an hour. After that a finished guide has no reason to hold a password. */
const END_MS = DUE_MS + 60 * MINUTE_MS;

interface Held {
  password: Secret;
  changedAt: number;
  isDue: boolean;
}

/** Typing a password after the change: against itself for a while, later against its fingerprint. */
export class MemoryTest {
  private kept: Held | null = null;
  private isOpen = false;
  private busy = false;
  private answer: MemoryView['answer'] = null;

  constructor(private readonly context: GuideContext) {}

  get view(): MemoryView {
    const { held, isOpen, busy, answer } = this;
    return {
      isOpen,
      busy,
      answer,
      hasHistory: this.context.history.isKept,
      held: held && {
        password: held.password.ref,
        isDue: held.isDue,
        dueAt: held.changedAt + DUE_MS,
        endsAt: held.changedAt + END_MS,
      },
    };
  }

  get password(): Secret | null {
    return this.held?.password ?? null;
  }

  hold(password: Secret): void {
    if (this.password !== password) this.kept = { password, changedAt: Date.now(), isDue: false };
  }

  release(): void {
    this.kept = null;
    this.close();
  }

  close(): void {
    this.isOpen = false;
    this.answer = null;
  }

  async send(event: MemoryEvent): Promise<void> {
    if (event.type === 'open') this.isOpen = true;
    if (event.type === 'close') this.close();
    if (event.type === 'forget') this.release();
    if (event.type === 'try' && this.isOpen && !this.busy) await this.judge(event.text);
    this.context.onChange();
  }

  /** True once, when the time for one more try has come. Call it often, and after sleep. */
  checkClock(): boolean {
    const { kept } = this;
    if (!kept) return false;
    // A clock that was set back must not stretch the wait.
    kept.changedAt = Math.min(kept.changedAt, Date.now());
    const isOver = this.held === null;
    if (!isOver && (kept.isDue || Date.now() < kept.changedAt + DUE_MS)) return false;
    if (isOver) this.release();
    kept.isDue = true;
    this.context.onChange();
    return !isOver;
  }

  private get held(): Held | null {
    return this.kept && Date.now() < this.kept.changedAt + END_MS ? this.kept : null;
  }

  private async judge(attempt: string): Promise<void> {
    const { password } = this;
    if (attempt === '') this.answer = { result: 'empty' };
    else if (password) {
      this.answer = { result: 'judged', practice: judgePractice(password.reveal(), attempt) };
    } else {
      this.answer = null;
      this.busy = true;
      this.context.onChange();
      const recall = await this.context.history.recall(attempt).finally(() => (this.busy = false));
      if (this.isOpen) this.answer = recall;
    }
  }
}
