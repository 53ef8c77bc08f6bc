import * as electron from 'electron';
import { logError } from '../../shared/log';
import type { System } from '../../shared/state';
import type { SystemClipboard } from './clipboard-withdrawal';
import { isWayland, system } from './platform';

const { BrowserWindow, clipboard } = electron;

/** Electron 44 brought `ClipboardItem` and `clipboard.selection`; the test runtime is older. */
const hasClipboardItem = 'ClipboardItem' in electron;

interface LegacyClipboard {
  availableFormats(): string[];
  readText(type: 'selection'): string;
  writeText(text: string, type: 'selection'): void;
}
const legacy = clipboard as unknown as LegacyClipboard;

/** The formats that ask clipboard histories and cloud sync to skip an entry. */
function privacyMarks(): Record<string, string | Blob> {
  const no = new Blob([new Uint8Array(4)]);
  const bySystem: Record<System, Record<string, string | Blob>> = {
    windows: {
      ExcludeClipboardContentFromMonitorProcessing: no,
      CanIncludeInClipboardHistory: no,
      CanUploadToCloudClipboard: no,
    },
    mac: { 'org.nspasteboard.ConcealedType': new Blob(['true']) },
    linux: { 'x-kde-passwordManagerHint': new Blob(['secret']) },
  };
  const entries = Object.entries(bySystem[system]);
  return Object.fromEntries(
    entries.map(([name, value]) => [`electron application/osclipboard;format="${name}"`, value]),
  );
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
    const formats = hasClipboardItem
      ? (await clipboard.read()).flatMap(({ types }) => types)
      : legacy.availableFormats();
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
    if (system !== 'linux') return;
    const selected = hasClipboardItem
      ? await clipboard.selection.readText()
      : legacy.readText('selection');
    if (selected === '' || !text.includes(selected)) return;
    if (hasClipboardItem) await clipboard.selection.writeText('');
    else legacy.writeText('', 'selection');
  },
};
