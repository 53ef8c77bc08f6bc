import * as z from 'zod/mini';
import { ACCOUNT_TYPES } from '../settings';
import { SCREENS } from '../state';
import { nothing } from './fields';

const followUp = z.union([
  z.strictObject({
    page: z.enum(['devices', 'after-care', 'last-try']),
    account: z.enum(ACCOUNT_TYPES),
  }),
  z.strictObject({ page: z.enum(['cut-short', 'memory-test']) }),
]);
/** A page of the change screen for what is left once a run has ended. Home leads to each. */
export type FollowUp = z.infer<typeof followUp>;

const route = z.strictObject({ screen: z.enum(SCREENS), followUp: z.optional(followUp) });
/** What the main window shows. */
export type Route = z.infer<typeof route>;

export const DESKTOP_REQUESTS = {
  /** The page has rendered and placed its focus. The main window reports this for each screen. */
  'window:rendered': z.strictObject({ route: z.optional(route) }),
  'quick:close': nothing,
  'shortcut:wayland-command': nothing,
} as const;

export interface DesktopReplies {
  /** What a shortcut of the desktop's own should run. Null anywhere but on Wayland. */
  'shortcut:wayland-command': string | null;
}
