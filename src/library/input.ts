import * as z from 'zod';
import { isReadablePersonnummer } from '../engine/personnummer';
import { isReadablePhone } from '../engine/rules/personal-numbers';
import { MAX_CHECKED_DETAIL } from '../engine/rules/rule';
import { LANGUAGES } from '../shared/generator';
import { fail, succeed, type Result } from '../shared/result';
import { PASSWORD_KINDS } from '../shared/verdict';

/** As much as one JSON line can hold. */
const MAX_WORDS_LENGTH = 64 * 1024;

/** Treats null as absent, since spreadsheets and PowerShell export an empty field as null. */
const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema
    .nullish()
    .transform((value) => value ?? undefined)
    .optional();

/**
 * Refuses unknown fields, since a misspelt one would silently turn a check off. The error does not
 * quote the unknown name, which might be a password.
 */
const record = <Shape extends z.ZodRawShape>(fields: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(fields, {
    error: ({ code }) =>
      code === 'unrecognized_keys'
        ? `has an unknown field; the fields are ${Object.keys(fields).join(', ')}`
        : 'must be a JSON object',
  });

/** `" Account"` is read as `"account"`. */
const choice = <const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> =>
  z.preprocess(
    (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
    z.enum(
      choices,
      `must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices)}`,
    ),
  );

const text = z.string({
  error: ({ input }) => (input === undefined ? 'is missing' : 'must be a string'),
});

// A detail that the rules would cut or skip is refused: `ok` must mean that all of it was checked.
const detail = text.max(MAX_CHECKED_DETAIL, `is longer than ${MAX_CHECKED_DETAIL} characters`);
const readableDetail = (isReadable: (text: string) => boolean, problem: string): z.ZodString =>
  detail.refine((value) => value.trim() === '' || isReadable(value), problem);

const context = {
  user: optional(
    record({
      username: optional(detail),
      name: optional(detail),
      personnummer: optional(
        readableDetail(
          isReadablePersonnummer,
          'cannot be read; write one number as YYYYMMDD-NNNN, or only its date',
        ),
      ),
      phone: optional(readableDetail(isReadablePhone, 'has too few digits for a phone number')),
      words: optional(
        z
          .array(detail, 'must be a list of strings')
          .refine(
            (words) => words.join(' ').length <= MAX_WORDS_LENGTH,
            `has more than ${MAX_WORDS_LENGTH} characters in all`,
          ),
      ),
    }),
  ),
  otherPassword: optional(detail),
};

const checkFields = { password: text, kind: optional(choice(PASSWORD_KINDS)), ...context };

export const checkInput = record(checkFields);

/** The caller's `id` is only handed back, so it may be anything. */
export const jsonLineInput = record({ ...checkFields, id: z.unknown().optional() });

export const generateInput = record({
  kind: optional(choice(['complex', 'passphrase', 'eduroam'])),
  language: optional(choice(LANGUAGES)),
  ...context,
});

export const optionsInput = record({
  policy: z.unknown().optional(),
  language: optional(choice(LANGUAGES)),
});

/**
 * A fault is a sentence that names the field and never quotes a value, which may be a password.
 * `whole` is what that sentence calls the input itself.
 */
export function readInput<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
  whole: string,
): Result<Value, string> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return succeed(parsed.data);
  const { path, message } = parsed.error.issues[0] as z.core.$ZodIssue;
  return fail(`${path.join('.') || whole} ${message}`);
}
