import type { Page } from '@playwright/test';
import type { Messages } from '../../../../src/shared/messages';
import type { App } from '../app';

/** What a screen must keep to, in both languages. */
export interface Budget {
  /** At most this many, as `visibleWords` counts them. */
  words?: number;
  /** The whole screen fits the window at its default size. */
  noScroll?: boolean;
  /** The words fit also with the clipboard bar's, since it follows the person from step to step. */
  withClipboardBar?: boolean;
}

export const GUIDE_STEP: Budget = { words: 80, noScroll: true, withClipboardBar: true };

export type Stop = (name: string, budget?: Budget) => Promise<void>;
export type Leg = (page: Page, t: Messages, stop: Stop, app: App) => Promise<void>;
