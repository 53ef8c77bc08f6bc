import { expect, it } from 'vitest';
import {
  checkClipboard,
  type ClipboardParts,
} from '../../../../src/main/diagnostics/checks/clipboard';

/** Stands in for a system's clipboard on an Electron that can set marks. */
function standIn(text = 'my own text', selection = '') {
  const held = { text, selection, isMarked: false };
  const put = async (text: string, isMarked = false) =>
    void Object.assign(held, { text, isMarked });
  const parts: ClipboardParts = {
    canKeepText: true,
    clipboard: {
      isReachable: () => true,
      read: async () => held.text,
      holdsOtherThanText: async () => false,
      write: put,
      writeSecret: async (secret) => (await put(secret, true), (held.selection = secret), true),
      clear: () => put(''),
      dropSelection: async () => void (held.selection = ''),
    },
    inspector: {
      canMark: true,
      hasMarks: async () => held.isMarked,
      snapshot: async () => ({ text: held.text, selection: held.selection }),
      restore: async (contents) => void Object.assign(held, contents, { isMarked: false }),
    },
  };
  const reasons = async () =>
    Object.values(await checkClipboard(parts)).map(({ reason }) => reason);
  return { held, parts, reasons, ...parts };
}

it.each(['', ' ', 'åäö\r\n'])('passes, and puts %j and the selection back', async (text) => {
  const { held, reasons } = standIn(text, 'selected');
  expect(await reasons()).toEqual(['clipboard-works', 'marks-set']);
  expect(held).toEqual({ text, selection: 'selected', isMarked: false });
});

type World = ReturnType<typeof standIn>;
const nothing = async () => {};

it.each<[string, string, (world: World) => unknown]>([
  ['clipboard-in-use', 'marks-need-clipboard', (w) => (w.inspector.snapshot = async () => null)],
  ['clipboard-needs-window', 'marks-need-clipboard', (w) => (w.parts.canKeepText = false)],
  [
    'clipboard-needs-window',
    'marks-need-clipboard',
    (w) => (w.clipboard.isReachable = () => false),
  ],
  [
    'clipboard-not-written',
    'marks-need-clipboard',
    (w) => (w.clipboard.writeSecret = async () => true),
  ],
  ['clipboard-works', 'marks-missing', (w) => (w.inspector.hasMarks = async () => false)],
  ['clipboard-works', 'marks-need-newer-electron', (w) => (w.inspector.canMark = false)],
])('ends as %s and %s, with the text as it was', async (clipboard, marks, arrange) => {
  const world = standIn();
  arrange(world);
  expect(await world.reasons()).toEqual([clipboard, marks]);
  expect(world.held.text).toBe('my own text');
});

it('fails when a clipboard manager puts the test text back', async () => {
  const { held, clipboard, inspector, reasons } = standIn();
  let recorded = '';
  inspector.hasMarks = async () => Boolean((recorded = held.text));
  clipboard.clear = async () => void (held.text = recorded);
  expect(await reasons()).toEqual(['clipboard-not-cleared', 'marks-set']);
  expect(held.text).toBe('my own text');
});

it('says so when the text could not be put back', async () => {
  const { inspector, reasons } = standIn();
  inspector.restore = nothing;
  expect(await reasons()).toEqual(['clipboard-not-restored', 'marks-set']);
});

it('puts the text back after an error too', async () => {
  const { held, inspector, reasons } = standIn();
  inspector.hasMarks = () => Promise.reject(new TypeError());
  await expect(reasons()).rejects.toThrow(TypeError);
  expect(held.text).toBe('my own text');
});

it('leaves alone what is copied during the check', async () => {
  const { held, inspector, reasons } = standIn();
  inspector.hasMarks = async () => Boolean((held.text = 'copied meanwhile'));
  await reasons();
  expect(held.text).toBe('copied meanwhile');
});
