import * as z from 'zod/mini';
import { OCCASIONS, TARGETS } from '../../../shared/eduroam';
import { DEVICE_TASKS, GUIDE_NAMES } from '../../../shared/guides';
import { daySchema, generatorOptions, preferencesSchema } from '../../../shared/ipc';
import { ACCOUNT_TYPES, accountOf, RECORD_NAMES, withAccount } from '../../../shared/settings';
import type { Settings } from '../../../shared/settings';

export const DEFAULTS: Settings = {
  language: 'system',
  theme: 'system',
  // Any default would silently take a key combination from some other program.
  shortcut: null,
  accountTypes: ['staff'],
  accounts: {},
  underWay: [],
  isGivenAway: false,
  eduroamDevices: null,
  generator: { kind: null, options: {} },
  blockCapture: true,
  lastNotice: null,
  trayExplained: false,
  remembered: [],
  unsure: [],
  outdated: [],
};

const recordNames = z.array(z.enum(RECORD_NAMES));
const generatorKind = z.enum(['passphrase', 'complex', 'eduroam']);

const account = z.object({
  lastChange: z.nullable(daySchema),
  devicesLeft: z.array(z.enum(DEVICE_TASKS)),
  needsAfterCare: z.boolean(),
});

// Unknown fields are kept, so that this release does not erase what a later one has stored.
export const storedSchema = z.partial(
  z.looseObject({
    ...preferencesSchema.shape,
    accounts: z.partialRecord(z.enum(ACCOUNT_TYPES), account),
    underWay: z.array(z.enum(GUIDE_NAMES)),
    isGivenAway: z.boolean(),
    eduroamDevices: z.nullable(
      z.object({ occasion: z.enum(OCCASIONS), done: z.array(z.enum(TARGETS)) }),
    ),
    generator: z.object({
      kind: z.nullable(generatorKind),
      options: z.partialRecord(generatorKind, generatorOptions),
    }),
    lastNotice: z.nullable(daySchema),
    trayExplained: z.boolean(),
    remembered: recordNames,
    unsure: recordNames,
    outdated: recordNames,
    // The single account of earlier releases.
    accountType: z.enum(ACCOUNT_TYPES),
    lastChange: z.nullable(daySchema),
  }),
);
type Stored = z.infer<typeof storedSchema>;

/**
 * Earlier releases stored one account, in `accountType` and `lastChange`. Those fields take
 * priority, since such a release may have written the file last.
 */
export function fromStored({ accountType: single, lastChange, ...stored }: Stored): Settings {
  const settings = { ...DEFAULTS, ...stored };
  const accountType = single ?? mainAccountType(settings);
  const named = stored.accountTypes ?? [];
  return {
    ...settings,
    ...(lastChange && withAccount(settings, accountType, { lastChange })),
    accountTypes: named.includes(accountType) ? named : [...named, accountType],
  };
}

/** Also writes the single account's fields, so that going back a release keeps the deadline. */
export function toStored(settings: Settings): object {
  const accountType = mainAccountType(settings);
  return { ...settings, accountType, lastChange: accountOf(settings, accountType).lastChange };
}

function mainAccountType({ accountTypes }: Settings): Settings['accountTypes'][number] {
  return accountTypes.includes('administrator') ? 'administrator' : (accountTypes[0] ?? 'staff');
}
