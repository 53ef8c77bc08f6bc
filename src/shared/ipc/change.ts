import * as z from 'zod/mini';
import { isDay } from '../dates';
import { CHANGE_REASONS, type MemoryAnswer } from '../change';
import { DEVICE_TASKS } from '../guides';
import { ACCOUNT_TYPES } from '../settings';
import { text } from './fields';

/** What a window may send to any guide. */
export const COMMON_GUIDE_EVENTS = [
  z.strictObject({ type: z.literal('cancel') }),
  z.strictObject({ type: z.literal('stay') }),
  z.strictObject({ type: z.literal('abandon') }),
  z.strictObject({
    type: z.literal('pick'),
    source: z.enum(['passphrase', 'complex', 'eduroam', 'own']),
  }),
  z.strictObject({ type: z.literal('another') }),
  z.strictObject({ type: z.literal('swap'), position: z.int().check(z.nonnegative()) }),
  z.strictObject({ type: z.literal('open-portal') }),
  z.strictObject({ type: z.literal('refused') }),
  z.strictObject({ type: z.literal('retry') }),
] as const;
export type CommonGuideEvent = z.infer<(typeof COMMON_GUIDE_EVENTS)[number]>;

const account = z.enum(ACCOUNT_TYPES);

const changeRequest = z.union([
  ...COMMON_GUIDE_EVENTS,
  z.strictObject({ type: z.literal('start'), reason: z.enum(CHANGE_REASONS) }),
  z.strictObject({ type: z.literal('choose'), own: z.optional(text), other: z.optional(text) }),
  z.strictObject({ type: z.literal('practise'), text }),
  z.strictObject({ type: z.literal('skip') }),
  z.strictObject({ type: z.literal('accepted'), account: z.optional(account) }),
  z.strictObject({ type: z.literal('after-care'), isDone: z.boolean() }),
  z.strictObject({ type: z.literal('fingerprint'), isWanted: z.boolean() }),
  z.strictObject({ type: z.literal('finish') }),
  z.strictObject({ type: z.literal('back') }),
  z.strictObject({ type: z.literal('switch') }),
  z.strictObject({ type: z.literal('dismiss') }),
]);
export type ChangeRequest = z.infer<typeof changeRequest>;

export const accountRecord = z.strictObject({
  lastChange: z.nullable(z.string().check(z.refine(isDay))),
  devicesLeft: z.array(z.enum(DEVICE_TASKS)),
  needsAfterCare: z.boolean(),
});

export const CHANGE_REQUESTS = {
  'guide:change': changeRequest,
  /** The outcome of a change that was cut short: the account that got the new password, if any. */
  'change:settle': z.strictObject({ account: z.nullable(account) }),
  /** Copies the message for the helpdesk. */
  'change:copy-report': z.strictObject({ account }),
  'account:update': z.strictObject({ account, changes: z.partial(accountRecord) }),
  'memory:try': z.strictObject({ text, heldId: z.optional(z.int()) }),
  'memory:forget': z.strictObject({ account }),
} as const;

export interface ChangeReplies {
  'change:copy-report': boolean;
  'memory:try': MemoryAnswer;
}
