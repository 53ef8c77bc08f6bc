import type { SelfTestResult } from '../../../shared/self-test';

/** A small window of one colour, on top of the others. */
export interface CaptureTarget {
  /** Sets the capture block as given, then captures the screen and looks for the window. */
  showsInCapture(isBlocked: boolean): Promise<boolean>;
  close(): void;
}

/** `openTarget` gives null where a capture needs a permission that the app does not have. */
export async function checkCaptureBlock(
  openTarget: () => CaptureTarget | null,
): Promise<SelfTestResult> {
  const target = openTarget();
  if (!target) return { reason: 'capture-unavailable' };
  try {
    if (!(await target.showsInCapture(false))) return { reason: 'capture-unavailable' };
    if (await target.showsInCapture(true)) return { reason: 'capture-not-blocked' };
    // If the window is still missing with the block off, something else hid it, such as a screen
    // lock.
    const isBack = await target.showsInCapture(false);
    return { reason: isBack ? 'capture-blocked' : 'capture-unavailable' };
  } finally {
    target.close();
  }
}
