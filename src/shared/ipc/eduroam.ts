import * as z from 'zod/mini';
import { WIFI_TASKS, type Exported, type Recalled } from '../eduroam';
import { EXPORT_FORMATS } from '../wifi';
import { guideEvent } from './change';
import { nothing, text } from './fields';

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
  password: z.union([z.enum(['kept', 'guide']), z.strictObject({ typed: text })]),
});
export type ConnectRequest = z.infer<typeof connectRequest>;

export const EDUROAM_REQUESTS = {
  'guide:eduroam': guideEvent,
  'wifi:look': z.strictObject({ quietly: z.boolean() }),
  'wifi:task': z.strictObject({ task: z.nullable(z.enum(WIFI_TASKS)) }),
  'wifi:connect': connectRequest,
  'wifi:file': z.strictObject({ action: z.enum(['open', 'use', 'drop']) }),
  'wifi:export': z.strictObject({ format: z.enum(EXPORT_FORMATS) }),
  'wifi:recall': nothing,
  'wifi:copy-question': nothing,
  'wifi:open': nothing,
} as const;

export interface EduroamReplies {
  'wifi:export': Exported;
  'wifi:recall': Recalled;
  'wifi:copy-question': boolean;
  'wifi:open': boolean;
}
