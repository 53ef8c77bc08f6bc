import * as z from 'zod/mini';
import { isDay } from '../dates';
import { LINK_IDS, type LinkReport } from '../links';
import type { Forgetting, KeychainFault } from '../result';
import { ACCOUNT_TYPES, isShortcut, LANGUAGE_CHOICES, RECORD_NAMES, THEMES } from '../settings';
import type { AppState, CommonState, LeakResult } from '../state';
import { CHANGE_REQUESTS, type ChangeReplies } from './change';
import { CHECK_REQUESTS, type CheckReplies } from './check';
import { DESKTOP_REQUESTS, type DesktopReplies, type Route } from './desktop';
import { DIAGNOSTICS_REQUESTS, type DiagnosticsReplies } from './diagnostics';
import { EDUROAM_REQUESTS, type EduroamReplies } from './eduroam';
import { nothing, text } from './fields';
import { FIX_REQUESTS, type FixReplies } from './fix';
import { SECRET_REQUESTS } from './secrets';

export * from './change';
export * from './check';
export * from './desktop';
export * from './diagnostics';
export * from './eduroam';
export * from './fix';
export * from './secrets';

const link = z.strictObject({ id: z.enum(LINK_IDS) });

export const daySchema = z.string().check(z.refine(isDay));

export const preferencesSchema = z.strictObject({
  language: z.enum(LANGUAGE_CHOICES),
  theme: z.enum(THEMES),
  shortcut: z.nullable(z.string().check(z.refine(isShortcut))),
  accountTypes: z.array(z.enum(ACCOUNT_TYPES)).check(z.minLength(1)),
  blockCapture: z.boolean(),
});

/** Everything that a window may ask of main. */
export const REQUESTS = {
  ...CHECK_REQUESTS,
  ...FIX_REQUESTS,
  ...CHANGE_REQUESTS,
  ...EDUROAM_REQUESTS,
  ...SECRET_REQUESTS,
  ...DESKTOP_REQUESTS,
  ...DIAGNOSTICS_REQUESTS,
  'state:common': nothing,
  'state:app': nothing,
  'leak:check': z.strictObject({ password: text }),
  'link:open': link,
  'link:copy': link,
  'link:inspect': z.strictObject({ text }),
  'settings:set': z.partial(preferencesSchema),
  'settings:set-aside': nothing,
  'login:get': nothing,
  'login:set': z.strictObject({ enabled: z.boolean() }),
  'stored:refresh': z.strictObject({ mayPrompt: z.boolean() }),
  'forget:one': z.strictObject({ record: z.enum(RECORD_NAMES) }),
  'forget:all': nothing,
} as const;

interface Replies
  extends
    ChangeReplies,
    CheckReplies,
    FixReplies,
    DesktopReplies,
    DiagnosticsReplies,
    EduroamReplies {
  'state:common': CommonState;
  'state:app': AppState;
  'leak:check': LeakResult;
  'secret:read': string | null;
  'link:open': boolean;
  'link:copy': boolean;
  'link:inspect': LinkReport;
  'login:get': boolean;
  'login:set': boolean;
  'stored:refresh': KeychainFault | null;
  'forget:one': KeychainFault | null;
  'forget:all': Forgetting;
}

export type Channel = keyof typeof REQUESTS;
export type Request<C extends Channel> = z.infer<(typeof REQUESTS)[C]>;
export type Reply<C extends Channel> = C extends keyof Replies ? Replies[C] : undefined;

/** Everything that main may tell a window. */
export interface MainEvents {
  'state:common': CommonState;
  'state:app': AppState;
  navigate: Route;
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
  listen<N extends keyof MainEvents>(
    event: N,
    listener: (payload: MainEvents[N]) => void,
  ): () => void;
}
