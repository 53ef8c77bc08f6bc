import * as electron from 'electron';
import type { System } from '../../shared/state';
import type { SystemClipboard } from './clipboard-withdrawal';
import { isWayland, system } from './platform';

const { BrowserWindow, clipboard } = electron;

/** Electron 44 brought `ClipboardItem` and `clipboard.selection`; the test runtime is older. */
const isModern = 'ClipboardItem' in electron;

interface OldClipboard {
  availableFormats(): string[];
  readText(type: 'selection'): string;
  writeText(text: string, type: 'selection'): void;
}
const old = clipboard as unknown as OldClipboard;

function markers(): Record<string, string | Blob> {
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

async function writeWithMarkers(text: string): Promise<boolean> {
  try {
    await clipboard.write([new electron.ClipboardItem({ 'text/plain': text, ...markers() })]);
    return true;
  } catch {
    return false;
  }
}

export const systemClipboard: SystemClipboard = {
  isReachable: () => !isWayland() || BrowserWindow.getFocusedWindow() !== null,
  read: async () => clipboard.readText(),
  write: async (text) => clipboard.writeText(text),

  async holdsOtherThanText() {
    const formats = isModern
      ? (await clipboard.read()).flatMap(({ types }) => types)
      : old.availableFormats();
    // Our own markers can outlast a text that could not be read.
    const content = formats.filter((format) => !format.startsWith('electron '));
    return content.length > 0 && !formats.includes('text/plain');
  },

  async writeSecret(text) {
    const isMarked = isModern && (await writeWithMarkers(text));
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
    const selected = isModern ? await clipboard.selection.readText() : old.readText('selection');
    if (selected === '' || !text.includes(selected)) return;
    if (isModern) await clipboard.selection.writeText('');
    else old.writeText('', 'selection');
  },
};
