import { clipboard } from 'electron';
import { system } from '../desktop/platform';
import {
  clipboardFormats,
  hasClipboardItem,
  PRIVACY_MARKS,
  rawFormat,
  readSelection,
  systemClipboard,
  writeSelection,
} from '../desktop/system-clipboard';
import type { ClipboardInspector } from './checks/clipboard';

/** What the systems call plain text, and X11's bookkeeping. Any other format would be lost. */
// prettier-ignore
const PLAIN_TEXT_FORMATS = new Set([
  'text/plain', 'text/plain;charset=utf-8', 'UTF8_STRING', 'STRING', 'TEXT', 'COMPOUND_TEXT',
  'TARGETS', 'SAVE_TARGETS', 'TIMESTAMP', 'MULTIPLE',
  'CF_UNICODETEXT', 'CF_TEXT', 'CF_OEMTEXT', 'CF_LOCALE',
  'public.utf8-plain-text', 'NSStringPboardType',
].flatMap((name) => [name, rawFormat(name)]));

const MARK_NAMES = Object.keys(PRIVACY_MARKS[system]);

/** Before Electron 44, `has` answers at once and takes the system's own name for a format. */
const has = async (name: string): Promise<boolean> =>
  clipboard.has(hasClipboardItem ? rawFormat(name) : name);

export const clipboardInspector: ClipboardInspector = {
  canMark: hasClipboardItem,
  hasMarks: async () => (await Promise.all(MARK_NAMES.map(has))).every(Boolean),

  async snapshot() {
    const formats = await clipboardFormats();
    if (formats.some((format) => !PLAIN_TEXT_FORMATS.has(format))) return null;
    if ((await Promise.all(MARK_NAMES.map(has))).some(Boolean)) return null;
    const text = await systemClipboard.read();
    // Windows lists text, and gives none, while another program has the clipboard open.
    if (text === '' && formats.length > 0 && system !== 'linux') return null;
    return { text, selection: await readSelection() };
  },

  async restore({ text, selection }) {
    await (text === '' ? systemClipboard.clear() : systemClipboard.write(text));
    await writeSelection(selection);
  },
};
