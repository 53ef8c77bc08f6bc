import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/paths';

const FOLDER = 'assets/policy-examples';

export const examplePath = (name: string) => fromRoot(FOLDER, `${name}.json`);

/** The shipped examples' fields, by file name. */
export const EXAMPLES: Record<string, object> = Object.fromEntries(
  readdirSync(fromRoot(FOLDER)).map((file) => [
    file.replace('.json', ''),
    JSON.parse(readFileSync(fromRoot(FOLDER, file), 'utf8')) as object,
  ]),
);

/** It shares no name or address with JU, and has no eduroam password, history or expiry. */
export const OTHER_ORGANISATION = {
  name: 'Example password rules',
  organisation: 'Exempla',
  domains: ['example.org'],
  account: { minLength: 14 },
  eduroam: { separate: false },
  characters: 'any',
  composition: { required: [] },
  bannedTerms: ['exempla'],
  history: { depth: 0 },
  administrators: { maxAgeMonths: null },
  addresses: {
    change: 'https://account.example.org',
    reset: 'https://reset.example.org',
    helpdesk: 'https://help.example.org',
  },
  helpdesk: { phone: '070-174 06 05', email: 'helpdesk@example.org' },
};
