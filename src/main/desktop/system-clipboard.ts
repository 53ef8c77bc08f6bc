import * as electron from 'electron';
import { logError } from '../../shared/log';
import type { System } from '../../shared/state';
import type { SystemClipboard } from './clipboard-withdrawal';
import { isWayland, system } from './platform';

const { BrowserWindow, clipboard } = electron;

/** Electron 44 brought `ClipboardItem` and `clipboard.selection`; the test runtime is older. */
export const hasClipboardItem = 'ClipboardItem' in electron;

interface LegacyClipboard {
  availableFormats(): string[];
  has(format: string): boolean;
  readText(type: 'selection'): string;
  writeText(text: string, type: 'selection'): void;
}
const legacy = clipboard as unknown as LegacyClipboard;

const NO = '\0\0\0\0';

/** The formats, with their contents, that ask clipboard histories and cloud sync to skip an entry. */
export const PRIVACY_MARKS: Record<System, Record<string, string>> = {
  windows: {
    ExcludeClipboardContentFromMonitorProcessing: NO,
    CanIncludeInClipboardHistory: NO,
    CanUploadToCloudClipboard: NO,
  },
  mac: { 'org.nspasteboard.ConcealedType': 'true' },
  linux: { 'x-kde-passwordManagerHint': 'secret' },
};

/** Electron's name for one of the system's own formats. */
export const rawFormat = (name: string): string =>
  `electron application/osclipboard;format="${name}"`;

function privacyMarks(): Record<string, Blob> {
  const marks = Object.entries(PRIVACY_MARKS[system]);
  return Object.fromEntries(marks.map(([name, value]) => [rawFormat(name), new Blob([value])]));
}

export async function clipboardFormats(): Promise<string[]> {
  if (hasClipboardItem) return (await clipboard.read()).flatMap(({ types }) => types);
  const known = legacy.availableFormats();
  // An older Electron lists only the formats that it knows, but X11 shows that there are others.
  const hasOthers = known.length === 0 && legacy.has('TARGETS');
  return hasOthers ? ['application/octet-stream'] : known;
}

/** Linux's middle-click selection. Other systems have none. */
export async function readSelection(): Promise<string> {
  if (system !== 'linux') return '';
  return hasClipboardItem ? clipboard.selection.readText() : legacy.readText('selection');
}

export async function writeSelection(text: string): Promise<void> {
  if (system !== 'linux') return;
  if (hasClipboardItem) await clipboard.selection.writeText(text);
  else legacy.writeText(text, 'selection');
}

async function writeWithMarks(text: string): Promise<boolean> {
  try {
    await clipboard.write([new electron.ClipboardItem({ 'text/plain': text, ...privacyMarks() })]);
    return true;
  } catch (error) {
    logError('clipboard.mark-failed', error);
    return false;
  }
}

export const systemClipboard: SystemClipboard = {
  isReachable: () => !isWayland() || BrowserWindow.getFocusedWindow() !== null,
  read: async () => clipboard.readText(),
  write: async (text) => clipboard.writeText(text),

  async holdsOtherThanText() {
    const formats = await clipboardFormats();
    // Our own marks do not count as content: they remain even when the text cannot be read.
    const content = formats.filter((format) => !format.startsWith('electron '));
    return content.length > 0 && !formats.includes('text/plain');
  },

  async writeSecret(text) {
    const isMarked = hasClipboardItem && (await writeWithMarks(text));
    if (!isMarked) await clipboard.writeText(text);
    return isMarked;
  },

  async clear() {
    // On Linux only the owner can clear, and a clipboard manager may have taken over.
    if (system === 'linux') await clipboard.writeText('');
    clipboard.clear();
  },

  async dropSelection(text) {
    const selected = await readSelection();
    if (selected !== '' && text.includes(selected)) await writeSelection('');
  },
};
