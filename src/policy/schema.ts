import * as z from 'zod';
import { DOMAIN_NAME, OUTER_IDENTITY, SERVER_NAME } from '../shared/domain-names';
import { CHARACTER_CLASSES, CHARACTER_SETS } from '../shared/policy';
import { EAP_METHODS } from '../shared/wifi';
import { REALM_RULES } from '../shared/wifi-username';

export const FORMAT_VERSION = 1;
export const MAX_SERVER_NAMES = 20;

/** Leaves out ? & % and #, which would add fields to a mailto: link. */
const EMAIL_ADDRESS = new RegExp(`^[A-Za-z0-9._+'-]{1,64}@${DOMAIN_NAME.source.slice(1)}`);

const wholeNumber = (min: number, max: number, description: string): z.ZodInt =>
  z.int(`must be a whole number from ${min} to ${max}`).min(min).max(max).describe(description);

const text = (min: number, max: number): z.ZodString =>
  z
    .string(
      `must be one line of ${min} to ${max} characters, in quotes, with no tab or other control character`,
    )
    .trim()
    .normalize()
    .min(min)
    .max(max)
    // Spelt as ranges, because many JSON Schema validators do not know \P{Cc}.
    .regex(/^[ -~\u00a0-\uffff]*$/);

const yesOrNo = (description: string): z.ZodBoolean =>
  z.boolean('must be true or false').describe(description);

// No @ before the path: in https://myaccount.ju.se@example.org the real host is example.org.
const address = (description: string): z.ZodString =>
  z
    .string('must be an address that starts with https:// and has no user name, password or space')
    .trim()
    .max(500)
    .regex(/^https:\/\/[^\s/?#@\\]+(?:[/?#]\S*)?$/)
    .refine((value) => URL.canParse(value))
    .describe(description);

const domainName = (example: string, form = DOMAIN_NAME): z.ZodString =>
  z.string(`must be a whole domain name in quotes, like ${example}`).trim().max(253).regex(form);

const oneOf = <const Value extends string>(
  values: readonly Value[],
): z.ZodEnum<{ [Name in Value]: Name }> => z.enum(values, `must be one of ${values.join(', ')}`);

const group = <Shape extends z.ZodRawShape>(
  fields: Shape,
): z.ZodObject<{ -readonly [Name in keyof Shape]: z.ZodOptional<Shape[Name]> }, z.core.$strict> =>
  z.strictObject(fields, 'must be a group of fields in { }').partial();

/** What IT's policy may hold. Each error message completes a sentence that starts with the field. */
export const policyFileSchema = group({
  $schema: z.string('must be text, in quotes').describe('Where an editor finds this schema.'),
  formatVersion: z
    .literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}`)
    .describe('The version of this file format.'),
  name: text(1, 200).describe('The name of the policy, which the app shows.'),
  source: text(1, 500).describe('Where the policy comes from.'),
  organisation: text(1, 40).describe(
    'The short name used in running text. With 4 characters or more, account passwords may not hold it.',
  ),
  domains: z
    .array(domainName('example.org').toLowerCase(), 'must be a list in [ ] of at most 100 domains')
    .max(100)
    .describe("The organisation's own domains. Their subdomains are its own too."),
  account: group({
    minLength: wholeNumber(1, 256, 'The shortest account password.'),
    maxLength: wholeNumber(1, 256, 'The longest account password.'),
  }),
  eduroam: group({
    separate: yesOrNo(
      'Whether eduroam has a password of its own. If not, it takes the account password.',
    ),
    length: wholeNumber(1, 256, 'The exact length of an eduroam password.'),
    minLength: wholeNumber(1, 256, 'The shortest eduroam password, in place of an exact length.'),
    maxLength: wholeNumber(
      1,
      256,
      'The longest eduroam password, in place of an exact length. Set the shortest too.',
    ),
  }),
  characters: oneOf(CHARACTER_SETS).describe(
    'Which characters a password may hold: A-Z, a-z, 0-9 and the listed symbols; all printable ASCII; or all of Unicode but control characters.',
  ),
  specialCharacters: z
    .string('must be ASCII punctuation in quotes, with no letter, digit or space')
    .regex(/^[!-/:-@[-`{-~]*$/)
    .refine((symbols) => new Set(symbols).size === symbols.length, 'lists a character twice')
    .describe('The symbols allowed besides A-Z, a-z and 0-9, while characters is listed.'),
  composition: group({
    required: z
      .array(oneOf(CHARACTER_CLASSES), 'must be a list in [ ], which may be empty')
      .describe('The classes of character that every password must hold.'),
    minClasses: wholeNumber(
      0,
      4,
      'How many of the four classes a password needs: upper case, lower case, digit and other.',
    ),
  }),
  passphrase: group({ minWords: wholeNumber(2, 20, 'The fewest words in a passphrase.') }),
  bannedTerms: z
    .array(text(4, 16), 'must be a list in [ ] of at most 1000 terms')
    .max(1000)
    .describe(
      "The directory's custom banned terms, of 4 to 16 characters. Replaces the built-in list.",
    ),
  // Active Directory's own maximum. That many fingerprints still fit one keychain record.
  history: group({
    depth: wholeNumber(
      0,
      24,
      'How many earlier passwords may not come back. 0 turns the history off.',
    ),
  }),
  lockout: group({
    attempts: wholeNumber(1, 999, 'Failed logins before the account is locked.'),
    minutes: wholeNumber(1, 99_999, 'How many minutes the account stays locked.'),
  }),
  administrators: group({
    maxAgeMonths: z
      .int('must be a whole number from 1 to 120, or null for no expiry')
      .min(1)
      .max(120)
      .nullable()
      .describe("How many months a system administrator's password lasts."),
    noticeDays: wholeNumber(
      1,
      365,
      'How many days before it expires the app reminds an administrator.',
    ),
  }),
  addresses: group({
    change: address('Where passwords are changed.'),
    reset: address('Where a forgotten password is reset.'),
    helpdesk: address("The helpdesk's page."),
  }),
  helpdesk: group({
    phone: z
      .string('must be a phone number in quotes, like "+46 70 174 06 05"')
      .trim()
      .max(40)
      .regex(/^\+?[ ()./-]*(?:[0-9][ ()./-]*){3,}$/)
      .describe("The helpdesk's phone number."),
    email: z
      .string('must be an e-mail address in quotes, like helpdesk@example.org')
      .trim()
      .max(254)
      .regex(EMAIL_ADDRESS)
      .describe("The helpdesk's e-mail address."),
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
  blockScreenCapture: yesOrNo('Whether a shown password is hidden from screen sharing.'),
  wifi: group({
    allowed: yesOrNo("Whether the app may look at and set up this computer's eduroam."),
    realm: domainName('example.org, with no @').describe('What follows the @ in a username.'),
    realmRule: oneOf(REALM_RULES).describe(
      'Whether a username has exactly this realm, may also have one under it, or needs none.',
    ),
    method: oneOf(EAP_METHODS).describe(
      'The EAP method and the login inside it. Set it with the server names and certificates.',
    ),
    serverNames: z
      .array(
        domainName('radius.example.org', SERVER_NAME),
        `must be a list in [ ] of 1 to ${MAX_SERVER_NAMES} names`,
      )
      .min(1)
      .max(MAX_SERVER_NAMES)
      .describe("The names in the RADIUS servers' certificates. One may begin with *."),
    certificates: z
      .array(z.string('must be text, in quotes'), 'must be a list in [ ] of 1 to 20 certificates')
      .min(1)
      .max(20)
      .describe("The CAs that issue the servers' certificates, as PEM or in base64."),
    outerIdentity: z
      .string('must be an identity with a realm, like anonymous@example.org')
      .trim()
      .max(253)
      .regex(OUTER_IDENTITY)
      .describe('Sent in the clear in place of the username.'),
  }),
}).meta({
  title: 'JU Password Helper policy file',
  description: 'Every field is optional. One that is left out keeps its built-in value.',
});

/** The fields that IT set. A whole `Policy` is one too, so it can be saved as a policy file. */
export type PolicyFile = z.infer<typeof policyFileSchema>;
