import * as z from 'zod/mini';
import { EDUROAM_TO_DOS, OCCASIONS, TARGETS, WIFI_PAGES, type Exported } from '../eduroam';
import { EXPORT_FORMATS } from '../wifi';
import { COMMON_GUIDE_EVENTS } from './change';
import { nothing, text } from './fields';

const occasion = z.enum(OCCASIONS);

const eduroamRequest = z.union([
  ...COMMON_GUIDE_EVENTS,
  /** With no occasion, the guide finds it out before the portal step. */
  z.strictObject({ type: z.literal('start'), occasion: z.nullable(occasion) }),
  z.strictObject({ type: z.literal('choose'), own: z.optional(text), other: z.optional(text) }),
  z.strictObject({ type: z.literal('compare'), text }),
  z.strictObject({ type: z.literal('occasion'), occasion }),
  z.strictObject({ type: z.literal('next') }),
  z.strictObject({ type: z.literal('back') }),
  z.strictObject({ type: z.literal('switch') }),
  z.strictObject({ type: z.literal('accepted'), remember: z.boolean() }),
  z.strictObject({ type: z.literal('keep'), isWanted: z.boolean() }),
  z.strictObject({ type: z.literal('device-done'), target: z.enum(TARGETS) }),
  z.strictObject({ type: z.literal('finish'), isConfirmed: z.boolean() }),
  z.strictObject({ type: z.literal('postpone') }),
  z.strictObject({ type: z.literal('dismiss'), toDo: z.enum(EDUROAM_TO_DOS) }),
]);
export type EduroamRequest = z.infer<typeof eduroamRequest>;

const wifiRequest = z.union([
  z.strictObject({ type: z.literal('show'), page: z.nullable(z.enum(WIFI_PAGES)) }),
  z.strictObject({ type: z.literal('use-file') }),
  z.strictObject({ type: z.literal('decline-file') }),
  z.strictObject({ type: z.literal('drop-file') }),
  z.strictObject({ type: z.literal('recall') }),
  z.strictObject({ type: z.literal('try-next-root') }),
  z.strictObject({ type: z.literal('edit-login') }),
  z.strictObject({ type: z.literal('dismiss-warning') }),
]);
export type WifiRequest = z.infer<typeof wifiRequest>;

const connectRequest = z.strictObject({
  /** As it was shown, so that main can tell if it no longer holds. */
  plan: z.strictObject({
    action: z.enum(['add', 'repair', 'password']),
    profile: text,
    name: text,
    serverNames: z.array(text),
    username: z.strictObject({
      current: z.nullable(text),
      addedRealm: z.nullable(text),
      expectedRealms: z.array(text),
      allowsSubdomains: z.boolean(),
      needsRealm: z.boolean(),
    }),
    staysUnsafe: z.boolean(),
    needsAdministrator: z.boolean(),
  }),
  username: text,
  /** The guide's new password, the kept one that has been fetched, or a typed one. */
  password: z.union([
    z.enum(['new', 'kept']),
    z.strictObject({ typed: text, account: z.optional(text) }),
  ]),
});
export type ConnectRequest = z.infer<typeof connectRequest>;

export const EDUROAM_REQUESTS = {
  'guide:eduroam': eduroamRequest,
  'wifi:send': wifiRequest,
  'wifi:refresh': nothing,
  'wifi:connect': connectRequest,
  'wifi:open-file': nothing,
  'wifi:export': z.strictObject({ format: z.enum(EXPORT_FORMATS) }),
  'wifi:copy-question': nothing,
  'wifi:open': nothing,
} as const;

export interface EduroamReplies {
  /** Whether the guide has no run afterwards, so that the window can go back to Home. */
  'guide:eduroam': boolean;
  'wifi:export': Exported;
  'wifi:copy-question': boolean;
  'wifi:open': boolean;
}
