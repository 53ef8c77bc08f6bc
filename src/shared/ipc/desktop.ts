import * as z from 'zod/mini';
import { SCREENS } from '../state';
import { nothing } from './fields';

export const DESKTOP_REQUESTS = {
  /** The page is drawn and has placed its focus. The main window says so for each screen. */
  'window:rendered': z.strictObject({ screen: z.optional(z.enum(SCREENS)) }),
  'quick:close': nothing,
  'shortcut:wayland-command': nothing,
} as const;

export interface DesktopReplies {
  /** What a shortcut of the desktop's own should run. Null anywhere but on Wayland. */
  'shortcut:wayland-command': string | null;
}
