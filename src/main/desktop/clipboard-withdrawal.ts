import { logAndReturn } from '../../shared/log';

export interface SystemClipboard {
  /** False where the system hides the clipboard from an app without focus. */
  isReachable(): boolean;
  /** Also empty when the clipboard cannot be opened, as on a locked Windows. */
  read(): Promise<string>;
  /** True when it holds something, such as a picture or files, but no text. */
  holdsOtherThanText(): Promise<boolean>;
  write(text: string): Promise<void>;
  /** Resolves to whether the text carries the marks that keep it out of clipboard histories. */
  writeSecret(text: string): Promise<boolean>;
  clear(): Promise<void>;
  /** Empties Linux's middle-click selection if it is a piece of `text`. */
  dropSelection(text: string): Promise<void>;
}

/**
 * Overwrites a password before the clearing. Reading it back proves that the password is gone,
 * which an empty read cannot, as a failed read is empty too.
 */
const BLANK = ' ';

/**
 * Takes the secrets off the clipboard, and leaves alone what another program has put there.
 * `withdrawn` means that our own copy is gone, but that a clipboard manager's could not be checked.
 */
export async function withdraw(
  clipboard: SystemClipboard,
  secrets: ReadonlySet<string>,
): Promise<'cleared' | 'withdrawn' | 'not-cleared'> {
  for (const secret of secrets) await clipboard.dropSelection(secret);
  const isStillThere = async (): Promise<boolean> => secrets.has(await clipboard.read());

  if (!clipboard.isReachable()) {
    // Without the focus, we can read and clear only what we wrote ourselves.
    if (!(await isStillThere())) return 'not-cleared';
    await clipboard.clear();
    return (await isStillThere()) ? 'not-cleared' : 'withdrawn';
  }

  let text = await clipboard.read();
  if (text === '') {
    if (await clipboard.holdsOtherThanText()) return 'cleared';
    // The read fails while another program has the clipboard open, so try once more.
    text = await clipboard.read();
  }
  if (text !== '' && !secrets.has(text)) return 'cleared';

  await clipboard.writeSecret(BLANK).catch(logAndReturn('clipboard.write-failed', false));
  const isOverwritten = (await clipboard.read()) === BLANK;
  await clipboard.clear();
  // A clipboard manager that allows no empty clipboard may put the password back.
  return isOverwritten && !(await isStillThere()) ? 'cleared' : 'not-cleared';
}
