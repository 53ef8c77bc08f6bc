import * as z from 'zod/mini';
import { isDay } from './dates';
import { LANGUAGES } from './generator';
import { CHECKLIST_ITEMS } from './guides';
import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS, MAX_MESSAGE_TEXT } from './limits';
import { LINK_IDS, type LinkReport } from './links';
import type { KeychainFault } from './outcome';
import { ACCOUNT_TYPES, isShortcut, LANGUAGE_CHOICES, RECORD_NAMES, THEMES } from './settings';
import type { AppState, CommonState, LeakResult, Screen } from './state';
import { PASSWORD_KINDS, type UserDetails, type Verdict } from './verdict';

const nothing = z.undefined();
const text = z.string().check(z.maxLength(MAX_MESSAGE_TEXT));
const detail = z.string().check(z.maxLength(MAX_DETAIL_LENGTH));
const secret = z.strictObject({ id: z.int() });
const link = z.strictObject({ id: z.enum(LINK_IDS) });

export const daySchema = z.string().check(z.refine(isDay));

export const detailsSchema = z.strictObject({
  username: z.optional(detail),
  name: z.optional(detail),
  personnummer: z.optional(detail),
  phone: z.optional(detail),
  words: z.optional(z.array(detail).check(z.maxLength(MAX_EXTRA_WORDS))),
});

export const preferencesSchema = z.strictObject({
  language: z.enum(LANGUAGE_CHOICES),
  theme: z.enum(THEMES),
  shortcut: z.nullable(z.string().check(z.refine(isShortcut))),
  accountType: z.enum(ACCOUNT_TYPES),
  lastChange: z.nullable(daySchema),
});

const generatorOptions = z.union([
  z.strictObject({
    kind: z.literal('complex'),
    length: z.int(),
    symbols: z.boolean(),
    awkward: z.boolean(),
  }),
  z.strictObject({
    kind: z.literal('passphrase'),
    language: z.enum(LANGUAGES),
    words: z.int(),
    separator: z.string().check(z.maxLength(1)),
  }),
  z.strictObject({ kind: z.literal('eduroam'), symbols: z.boolean() }),
]);

const guideEvent = z.union([
  z.strictObject({
    type: z.enum(['start', 'next', 'back', 'refused', 'cancel', 'stay', 'abandon', 'recall']),
  }),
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

/** Everything that a window may ask of main. */
export const REQUESTS = {
  'state:common': nothing,
  'state:app': nothing,
  check: z.strictObject({
    password: text,
    kind: z.enum(PASSWORD_KINDS),
    otherPassword: z.optional(text),
  }),
  'leak:check': z.strictObject({ password: text }),
  'generator:open': z.strictObject({
    kind: z.optional(z.enum(['passphrase', 'complex', 'eduroam'])),
  }),
  'generator:draw': generatorOptions,
  'generator:use': nothing,
  'secret:read': secret,
  'secret:copy': secret,
  'secret:showing': z.strictObject({ showing: z.boolean() }),
  'clipboard:copy': z.strictObject({ text }),
  'clipboard:clear': nothing,
  'clipboard:drop-selection': z.strictObject({ text }),
  'guide:change': guideEvent,
  'guide:eduroam': guideEvent,
  'link:open': link,
  'link:copy': link,
  'link:inspect': z.strictObject({ text }),
  'wifi:open': nothing,
  'details:get': nothing,
  'details:set': detailsSchema,
  'details:remember': nothing,
  'settings:set': z.partial(preferencesSchema),
  'settings:set-aside': nothing,
  'login:get': nothing,
  'login:set': z.strictObject({ enabled: z.boolean() }),
  'forget:one': z.strictObject({ record: z.enum(RECORD_NAMES) }),
  'forget:all': nothing,
  'quick:close': nothing,
} as const;

interface Replies {
  'state:common': CommonState;
  'state:app': AppState;
  check: Verdict;
  'leak:check': LeakResult;
  'secret:read': string | null;
  'link:open': boolean;
  'link:inspect': LinkReport;
  'wifi:open': boolean;
  'details:get': UserDetails;
  'details:set': { personnummerValid: boolean };
  'details:remember': KeychainFault | null;
  'login:get': boolean;
  'login:set': boolean;
  'forget:one': KeychainFault | null;
  'forget:all': KeychainFault | null;
}

export type Channel = keyof typeof REQUESTS;
export type Request<C extends Channel> = z.infer<(typeof REQUESTS)[C]>;
export type Reply<C extends Channel> = C extends keyof Replies ? Replies[C] : undefined;

/** Everything that main may tell a window. */
export interface Notices {
  'state:common': CommonState;
  'state:app': AppState;
  navigate: Screen;
  /** The window has lost the focus. */
  blur: undefined;
  /** Mask everything and empty the password fields. */
  conceal: undefined;
}

export interface Bridge {
  ask<C extends Channel>(
    channel: C,
    ...request: Request<C> extends undefined ? [] : [Request<C>]
  ): Promise<Reply<C>>;
  /** Returns the function that stops listening. */
  listen<N extends keyof Notices>(notice: N, listener: (payload: Notices[N]) => void): () => void;
}
