import { CLIPBOARD_SECONDS } from '../../shared/limits';
import type { ClipboardState } from '../../shared/state';
import { createQueue } from '../storage/queue';
import { withdraw, type SystemClipboard } from './clipboard-withdrawal';

const CLEARED_NOTICE_MS = 5000;
const RETRY_MS = 5000;

/** The one owner of the clipboard. It clears its own values only, and reads only to make sure. */
export class ClipboardService {
  state: ClipboardState = { phase: 'idle' };
  /** More than one after a write whose outcome is unknown. */
  readonly #held = new Set<string>();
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
      const found = await this.readAfter(async () => {
        isMarked = await this.clipboard.writeSecret(text);
      });
      if (found !== text) {
        // An earlier password may still be there, and then its timer runs on.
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

  /** For a copy that could not even be tried, so that an earlier "Copied" does not stand. */
  refuseCopy(): void {
    if (!this.mayHoldSecret) clearTimeout(this.timer);
    this.show({ phase: 'not-copied' });
  }

  copyPlain(text: string): Promise<boolean> {
    return this.serialise(async () => {
      if ((await this.readAfter(() => this.clipboard.write(text))) !== text) return false;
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
      const phase = await withdraw(this.clipboard, this.#held).catch(() => 'not-cleared' as const);
      if (phase === 'cleared') {
        this.release();
        this.timer = setTimeout(() => this.show({ phase: 'idle' }), CLEARED_NOTICE_MS);
      } else {
        this.isOverdue = true;
        // Once it is withdrawn, only the focus can tell more.
        if (phase === 'withdrawn') clearTimeout(this.timer);
        else this.clearIn(RETRY_MS);
      }
      if (phase !== this.state.phase) this.show({ phase });
      return phase === 'cleared';
    });
  }

  async retryIfStuck(): Promise<void> {
    if (this.isOverdue) await this.clear();
  }

  dropSelection(text: string): Promise<void> {
    return this.clipboard.dropSelection(text);
  }

  /** Empty when the outcome is unknown, and null when nothing was tried. */
  private async readAfter(write: () => Promise<void>): Promise<string | null> {
    // Out of reach, reading back would only give our own copy of what we offered.
    if (!this.clipboard.isReachable()) return null;
    await write().catch(() => undefined);
    return this.clipboard.read().catch(() => '');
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
