import * as z from 'zod/mini';
import { isDay } from '../dates';
import { CHECKLIST_ITEMS } from '../guides';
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

export const guideEvent = z.union([
  z.strictObject({
    type: z.enum(['start', 'next', 'back', 'refused', 'cancel', 'stay', 'abandon']),
  }),
  z.strictObject({ type: z.enum(['switch', 'reset']) }),
  z.strictObject({ type: z.literal('swap'), position: z.int().check(z.nonnegative()) }),
  z.strictObject({
    type: z.literal('pick'),
    source: z.enum(['passphrase', 'complex', 'eduroam', 'own']),
  }),
  z.strictObject({ type: z.literal('choose'), own: z.optional(text), other: z.optional(text) }),
  z.strictObject({ type: z.enum(['practise', 'compare']), text }),
  z.strictObject({ type: z.enum(['accepted', 'finish']), remember: z.boolean() }),
  z.strictObject({ type: z.literal('tick'), item: z.enum(CHECKLIST_ITEMS), done: z.boolean() }),
]);
export type GuideEvent = z.infer<typeof guideEvent>;

const memoryEvent = z.union([
  z.strictObject({ type: z.enum(['open', 'close', 'forget']) }),
  z.strictObject({ type: z.literal('try'), text }),
]);
export type MemoryEvent = z.infer<typeof memoryEvent>;

export const CHANGE_REQUESTS = {
  'guide:change': guideEvent,
  memory: memoryEvent,
  'account:set-date': z.strictObject({
    account: z.enum(ACCOUNT_TYPES),
    day: z.string().check(z.refine(isDay)),
  }),
} as const;
