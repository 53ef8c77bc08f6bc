import * as z from 'zod';

export const FORMAT_VERSION = 1;

const wholeNumber = (min: number, max: number, description: string): z.ZodInt =>
  z
    .int(`must be a whole number from ${min} to ${max}, without quotes`)
    .min(min)
    .max(max)
    .describe(description);

const text = (min: number, max: number): z.ZodString =>
  z
    .string(`must be one line of ${min} to ${max} characters, in quotes`)
    .trim()
    .normalize()
    .min(min)
    .max(max)
    // Spelt as ranges, because many JSON Schema validators do not know \P{Cc}.
    .regex(/^[ -~\u00a0-\uffff]*$/);

const yesOrNo = (description: string): z.ZodBoolean =>
  z.boolean('must be true or false, without quotes').describe(description);

// No @ before the path: in https://myaccount.ju.se@example.org the real host is example.org.
const address = (description: string): z.ZodString =>
  z
    .string('must be an address that starts with https:// and has no user name, password or space')
    .trim()
    .max(500)
    .regex(/^https:\/\/[^\s/?#@\\]+(?:[/?#]\S*)?$/)
    .refine((value) => URL.canParse(value))
    .describe(description);

const group = <Shape extends z.ZodRawShape>(
  fields: Shape,
): z.ZodObject<{ -readonly [Name in keyof Shape]: z.ZodOptional<Shape[Name]> }, z.core.$strict> =>
  z.strictObject(fields, 'must be a group of fields in { }').partial();

/** What IT's file may hold. Each error message completes a sentence that starts with the field. */
export const policyFileSchema = group({
  $schema: z.string('must be text, in quotes').describe('Where an editor finds this schema.'),
  formatVersion: z
    .literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}`)
    .describe('The version of this file format.'),
  name: text(1, 200).describe('The name of the policy, which the app shows.'),
  source: text(1, 500).describe('Where the policy comes from.'),
  organisation: text(1, 40).describe('The short name used in running text.'),
  account: group({
    minLength: wholeNumber(1, 256, 'The shortest account password.'),
    maxLength: wholeNumber(1, 256, 'The longest account password.'),
  }),
  eduroam: group({ length: wholeNumber(1, 256, 'The exact length of an eduroam password.') }),
  specialCharacters: z
    .string('must be ASCII punctuation in quotes, with no letter, digit or space')
    .regex(/^[!-/:-@[-`{-~]*$/)
    .refine((symbols) => new Set(symbols).size === symbols.length, 'lists a character twice')
    .describe('The symbols allowed besides A-Z, a-z and 0-9.'),
  passphrase: group({ minWords: wholeNumber(2, 20, 'The fewest words in a passphrase.') }),
  bannedTerms: z
    .array(text(4, 16), 'must be a list in [ ] of at most 1000 terms')
    .max(1000)
    .describe("The directory's custom banned terms. Replaces the built-in list."),
  // Active Directory's own maximum. That many fingerprints still fit one keychain record.
  history: group({ depth: wholeNumber(1, 24, 'How many earlier passwords may not come back.') }),
  lockout: group({
    attempts: wholeNumber(1, 999, 'Failed logins before the account is locked.'),
    minutes: wholeNumber(1, 99_999, 'How long the account stays locked.'),
  }),
  administrators: group({
    maxAgeMonths: wholeNumber(1, 120, 'How often administrators must change their password.'),
    noticeDays: wholeNumber(1, 365, 'How long before that the app reminds them.'),
  }),
  addresses: group({
    change: address('Where passwords are changed.'),
    reset: address('Where a forgotten password is reset.'),
    helpdesk: address("The helpdesk's page."),
  }),
  allowRemembering: yesOrNo('Whether users may keep anything in the keychain.'),
  leakCheck: group({
    allowed: yesOrNo('Whether users may ask for the online leak check.'),
    // Without the closing slash, the hash prefix could become part of the host name.
    address: address('A Pwned Passwords range API. Five hex digits are appended.').regex(
      /^[^#]*\/$/,
      'must end with / and have no #, because the hash prefix is appended to it',
    ),
  }),
}).meta({
  title: 'JU Password Helper policy file',
  description: 'Every field is optional. One that is left out keeps its built-in value.',
});

export type PolicyFile = z.infer<typeof policyFileSchema>;
