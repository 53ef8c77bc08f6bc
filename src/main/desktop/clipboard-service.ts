import { CLIPBOARD_SECONDS } from '../../shared/limits';
import { log, logAndReturn } from '../../shared/log';
import type { ClipboardState } from '../../shared/state';
import { createQueue } from '../storage/queue';
import { withdraw, type SystemClipboard } from './clipboard-withdrawal';

const CLEARED_NOTICE_MS = 5000;
const RETRY_MS = 5000;

/** All copying goes through here. It clears only what it wrote, and reads only to verify that. */
export class ClipboardService {
  state: ClipboardState = { phase: 'idle' };
  /** The passwords that may be on the clipboard: several, after a write that could not be verified. */
  readonly #held = new Set<string>();
  /** A clearing was due, and could not be verified. */
  private isOverdue = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly serialise = createQueue();

  constructor(
    private readonly clipboard: SystemClipboard,
    private readonly onChange: () => void,
  ) {}

  get mayHoldSecret(): boolean {
    return this.#held.size > 0;
  }

  /** Resolves to whether the text was read back. */
  copySecret(text: string): Promise<boolean> {
    return this.serialise(async () => {
      let isMarked = false;
      const found = await this.writeAndReadBack(async () => {
        isMarked = await this.clipboard.writeSecret(text);
      });
      if (found !== text) {
        log('clipboard.write-failed', 'unconfirmed');
        // An empty read may be a failed read, so the text may be there and must be cleared later.
        // An earlier copy's timer is left running.
        if (found === '' && !this.mayHoldSecret) this.clearIn(CLIPBOARD_SECONDS * 1000);
        if (found === '') this.#held.add(text);
        this.refuseCopy();
        return false;
      }
      this.release();
      this.#held.add(text);
      const delay = CLIPBOARD_SECONDS * 1000;
      this.clearIn(delay);
      this.show({ phase: 'holding', clearsAt: Date.now() + delay, mayBeInHistory: !isMarked });
      return true;
    });
  }

  /** Reports a failed copy, so that an earlier "Copied" does not stay on the screen. */
  refuseCopy(): void {
    if (!this.mayHoldSecret) clearTimeout(this.timer);
    this.show({ phase: 'not-copied' });
  }

  copyPlain(text: string): Promise<boolean> {
    return this.serialise(async () => {
      if ((await this.writeAndReadBack(() => this.clipboard.write(text))) !== text) return false;
      for (const secret of this.#held) await this.dropSelection(secret);
      this.release();
      this.show({ phase: 'idle' });
      return true;
    });
  }

  /** Resolves to whether it is known that no password of ours is left. */
  clear(): Promise<boolean> {
    return this.serialise(async () => {
      if (!this.mayHoldSecret) {
        this.release();
        this.show({ phase: 'idle' });
        return true;
      }
      if (this.state.phase === 'withdrawn' && !this.clipboard.isReachable()) return false;
      const phase = await withdraw(this.clipboard, this.#held).catch(
        logAndReturn('clipboard.clear-failed', 'not-cleared'),
      );
      if (phase === 'cleared') {
        this.release();
        this.timer = setTimeout(() => this.show({ phase: 'idle' }), CLEARED_NOTICE_MS);
      } else {
        if (phase === 'not-cleared') log('clipboard.clear-failed', 'unconfirmed');
        this.isOverdue = true;
        // A withdrawal can be verified only when a window has the focus, so a timer would not help.
        if (phase === 'withdrawn') clearTimeout(this.timer);
        else this.clearIn(RETRY_MS);
      }
      if (phase !== this.state.phase) this.show({ phase });
      return phase === 'cleared';
    });
  }

  /**
   * Runs `task` while no copy or clearing can interleave. Returns null, without running it, if a
   * password may be on the clipboard.
   */
  runExclusively<Result>(task: () => Promise<Result>): Promise<Result | null> {
    return this.serialise(async () => (this.mayHoldSecret ? null : task()));
  }

  async retryIfStuck(): Promise<void> {
    if (this.isOverdue) await this.clear();
  }

  dropSelection(text: string): Promise<void> {
    return this.clipboard.dropSelection(text);
  }

  /** Writes and reads back. Gives '' when the outcome is unknown, and null when nothing was written. */
  private async writeAndReadBack(write: () => Promise<void>): Promise<string | null> {
    // Without the focus on Wayland, a read returns our own last write even if nobody else sees it.
    if (!this.clipboard.isReachable()) return null;
    await write().catch(logAndReturn('clipboard.write-failed', undefined));
    return this.clipboard.read().catch(logAndReturn('clipboard.read-failed', ''));
  }

  private clearIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.clear(), delay);
  }

  private release(): void {
    clearTimeout(this.timer);
    this.#held.clear();
    this.isOverdue = false;
  }

  private show(state: ClipboardState): void {
    this.state = state;
    this.onChange();
  }
}
