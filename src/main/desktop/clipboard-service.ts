import { CLIPBOARD_SECONDS } from '../../shared/limits';
import type { ClipboardState } from '../../shared/state';
import { createQueue } from '../storage/queue';

export interface SystemClipboard {
  /** False where the system hides the clipboard from an app without focus. */
  isReachable(): boolean;
  read(): Promise<string>;
  write(text: string): Promise<void>;
  /** Gives whether clipboard histories could be asked to look away. */
  writeSecret(text: string): Promise<boolean>;
  clear(): Promise<void>;
  /** Empties Linux's middle-click selection if it is a piece of `text`. */
  dropSelection(text: string): Promise<void>;
}

const CLEARED_NOTICE_MS = 5000;

/** The one owner of the clipboard. It clears its own value only, and reads only to make sure. */
export class ClipboardService {
  state: ClipboardState = { phase: 'idle' };
  #held: string | null = null;
  private timer: NodeJS.Timeout | undefined;
  private readonly inTurn = createQueue();

  constructor(
    private readonly clipboard: SystemClipboard,
    private readonly onChange: () => void,
  ) {}

  copySecret(text: string): Promise<void> {
    return this.inTurn(async () => {
      const isMarked = await this.clipboard.writeSecret(text).catch(() => null);
      if (isMarked === null) {
        // An earlier password may still be there, so its timer runs on.
        this.state = { phase: 'not-copied' };
        this.onChange();
        return;
      }
      this.#held = text;
      const delay = CLIPBOARD_SECONDS * 1000;
      this.enter({ phase: 'holding', clearsAt: Date.now() + delay, mayBeInHistory: !isMarked });
      this.timer = setTimeout(() => void this.clear(), delay);
    });
  }

  copyPlain(text: string): Promise<void> {
    return this.inTurn(async () => {
      await this.clipboard.write(text);
      this.#held = null;
      this.enter({ phase: 'idle' });
    });
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      if (this.#held === null) {
        this.enter({ phase: 'idle' });
        return;
      }
      if (!(await this.remove(this.#held).catch(() => false))) {
        this.enter({ phase: 'not-cleared' });
        return;
      }
      this.#held = null;
      this.enter({ phase: 'cleared' });
      this.timer = setTimeout(() => this.enter({ phase: 'idle' }), CLEARED_NOTICE_MS);
    });
  }

  async retryIfStuck(): Promise<void> {
    if (this.state.phase === 'not-cleared') await this.clear();
  }

  dropSelection(text: string): Promise<void> {
    return this.clipboard.dropSelection(text);
  }

  /** True only when the text is seen to be gone. */
  private async remove(text: string): Promise<boolean> {
    const isThere = async (): Promise<boolean> => (await this.clipboard.read()) === text;
    await this.clipboard.dropSelection(text);
    if (await isThere()) await this.clipboard.clear();
    return this.clipboard.isReachable() && !(await isThere());
  }

  private enter(state: ClipboardState): void {
    clearTimeout(this.timer);
    this.state = state;
    this.onChange();
  }
}
