import { randomUUID } from 'node:crypto';
import type { SelfTestResult, Reason, SelfTestResults } from '../../../shared/self-test';
import { withdraw, type SystemClipboard } from '../../desktop/clipboard-withdrawal';

/** `selection` is Linux's middle-click text, which Chromium overwrites at every copy. */
export interface PlainContents {
  text: string;
  selection: string;
}

/** What the check needs beyond the app's everyday use of the clipboard. */
export interface ClipboardInspector {
  /** False on an Electron that cannot write text and marks together. */
  canMark: boolean;
  /** Whether each of this system's "do not record" marks is on the clipboard. */
  hasMarks(): Promise<boolean>;
  /** Null when there is more than plain text: a picture, formatting, another program's marks. */
  snapshot(): Promise<PlainContents | null>;
  restore(contents: PlainContents): Promise<void>;
}

export interface ClipboardParts {
  clipboard: SystemClipboard;
  inspector: ClipboardInspector;
  /** False where restored text would vanish with this process, as from `--self-test` on Linux. */
  canKeepText: boolean;
}

export type ClipboardResults = Pick<SelfTestResults, 'clipboard' | 'clipboard-marks'>;

export const withoutMarks = (clipboard: SelfTestResult): ClipboardResults => ({
  clipboard,
  'clipboard-marks': { reason: 'marks-need-clipboard' },
});

/** Copies and clears a test text as it would a password, if what is there can be put back. */
export async function checkClipboard(parts: ClipboardParts): Promise<ClipboardResults> {
  const { clipboard, inspector, canKeepText } = parts;
  if (!clipboard.isReachable()) return withoutMarks({ reason: 'clipboard-needs-window' });
  const before = await inspector.snapshot();
  if (!before) return withoutMarks({ reason: 'clipboard-in-use' });
  if (!canKeepText && (before.text || before.selection))
    return withoutMarks({ reason: 'clipboard-needs-window' });

  const probe = `self-test ${randomUUID()}`;
  let results: ClipboardResults;
  let isRestored: boolean;
  try {
    results = await copyAndClear(parts, probe);
  } finally {
    isRestored = await putBack(parts, before, probe);
  }
  return isRestored ? results : { ...results, clipboard: { reason: 'clipboard-not-restored' } };
}

async function copyAndClear(parts: ClipboardParts, probe: string): Promise<ClipboardResults> {
  const { clipboard, inspector } = parts;
  await clipboard.writeSecret(probe);
  if ((await clipboard.read()) !== probe) return withoutMarks({ reason: 'clipboard-not-written' });
  let marks: Reason = 'marks-need-newer-electron';
  if (inspector.canMark) marks = (await inspector.hasMarks()) ? 'marks-set' : 'marks-missing';
  const isCleared = (await withdraw(clipboard, new Set([probe]))) === 'cleared';
  return {
    clipboard: { reason: isCleared ? 'clipboard-works' : 'clipboard-not-cleared' },
    'clipboard-marks': { reason: marks },
  };
}

/** Restores the earlier contents. Returns false if that failed. */
async function putBack(
  { clipboard, inspector }: ClipboardParts,
  before: PlainContents,
  probe: string,
): Promise<boolean> {
  const found = (await clipboard.read()).trim();
  // Something that was copied during the check is newer than the snapshot, and stays.
  if (found === '' ? await clipboard.holdsOtherThanText() : found !== probe) return true;
  await inspector.restore(before);
  return (await clipboard.read()) === before.text;
}
