import * as z from 'zod/mini';
import { LANGUAGES } from '../generator';
import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../limits';
import type { KeychainFault } from '../result';
import { PASSWORD_KINDS, type UserDetails, type Verdict } from '../verdict';
import { nothing, text } from './fields';

const detail = z.string().check(z.maxLength(MAX_DETAIL_LENGTH));

export const detailsSchema = z.strictObject({
  username: z.optional(detail),
  name: z.optional(detail),
  personnummer: z.optional(detail),
  phone: z.optional(detail),
  words: z.optional(z.array(detail).check(z.maxLength(MAX_EXTRA_WORDS))),
});

export const generatorOptions = z.union([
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

const judging = { kind: z.enum(PASSWORD_KINDS), otherPassword: z.optional(text) };

export const CHECK_REQUESTS = {
  check: z.strictObject({ password: text, ...judging }),
  'check:use': z.strictObject({ password: text, ...judging }),
  'generator:open': z.strictObject({
    kind: z.optional(z.enum(['passphrase', 'complex', 'eduroam'])),
  }),
  'generator:draw': generatorOptions,
  'generator:swap': z.strictObject({ position: z.int() }),
  'generator:use': nothing,
  'details:get': nothing,
  'details:set': detailsSchema,
  'details:remember': nothing,
} as const;

export interface CheckReplies {
  check: Verdict;
  'details:get': UserDetails;
  'details:set': { personnummerValid: boolean };
  'details:remember': KeychainFault | null;
}
