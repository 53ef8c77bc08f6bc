export interface SystemClipboard {
  /** False where the system hides the clipboard from an app without focus. */
  isReachable(): boolean;
  /** Also empty when the clipboard cannot be opened, as on a locked Windows. */
  read(): Promise<string>;
  /** A picture or files, say, and no text. */
  holdsOtherThanText(): Promise<boolean>;
  write(text: string): Promise<void>;
  /** Gives whether clipboard histories could be asked to look away. */
  writeSecret(text: string): Promise<boolean>;
  clear(): Promise<void>;
  /** Empties Linux's middle-click selection if it is a piece of `text`. */
  dropSelection(text: string): Promise<void>;
}

/** Written over a password. Reading it back proves what an empty read cannot. */
const BLANK = ' ';

/** Takes the secrets off the clipboard, and leaves alone what anybody else has put there. */
export async function withdraw(
  clipboard: SystemClipboard,
  secrets: ReadonlySet<string>,
): Promise<'cleared' | 'withdrawn' | 'not-cleared'> {
  for (const secret of secrets) await clipboard.dropSelection(secret);
  const isStillThere = async (): Promise<boolean> => secrets.has(await clipboard.read());

  if (!clipboard.isReachable()) {
    // Our own offer can be taken back, but a clipboard manager's copy cannot be seen from here.
    if (!(await isStillThere())) return 'not-cleared';
    await clipboard.clear();
    return (await isStillThere()) ? 'not-cleared' : 'withdrawn';
  }

  let text = await clipboard.read();
  if (text === '') {
    if (await clipboard.holdsOtherThanText()) return 'cleared';
    // Another program may just have had it open, to copy something of its own.
    text = await clipboard.read();
  }
  if (text !== '' && !secrets.has(text)) return 'cleared';

  await clipboard.writeSecret(BLANK).catch(() => false);
  const isOverwritten = (await clipboard.read()) === BLANK;
  await clipboard.clear();
  // A clipboard manager that allows no empty clipboard may put the password back.
  return isOverwritten && !(await isStillThere()) ? 'cleared' : 'not-cleared';
}
