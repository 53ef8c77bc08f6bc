import * as z from 'zod/mini';
import type { Fix, FixChange } from '../fix';
import { PASSWORD_KINDS } from '../verdict';
import { text } from './fields';

const context = { kind: z.enum(PASSWORD_KINDS), otherPassword: z.optional(text) };
const typed = z.strictObject({ password: text, ...context });
const replacement = z.strictObject({ password: text });

export const FIX_REQUESTS = {
  /** Asked at each keystroke, so the reply holds no password. */
  'fix:offer': typed,
  'fix:apply': typed,
  'fix:fresh': z.strictObject(context),
  /** A fixed or fresh password that has been shown or copied may be in use, so main keeps it. */
  'fix:shown': replacement,
  'fix:copy': replacement,
} as const;

export interface FixReplies {
  'fix:offer': FixChange[] | null;
  'fix:apply': Fix | null;
  'fix:fresh': string | null;
  'fix:copy': boolean;
}
