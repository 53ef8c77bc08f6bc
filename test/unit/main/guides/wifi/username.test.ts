import { expect, it } from 'vitest';
import { wholeUsername } from '../../../../../src/main/guides/wifi/username';

const REALM = 'example.org';
const whole = (identity: string) => ({ known: 'whole', identity });
const probably = (identity: string) => ({ known: 'probably', identity });

it.each([
  [[null, 'anna@example.org'], 'other', REALM, whole('anna@example.org')],
  [['anna@staff.example.org'], undefined, REALM, whole('anna@staff.example.org')],
  [['anna@example.net'], undefined, null, whole('anna@example.net')],
  [['anna@example.net'], 'bea', REALM, probably('bea@example.org')],
  [['anna'], 'bea', REALM, probably('anna@example.org')],
  [[], 'CAMPUS\\bea', REALM, probably('bea@example.org')],
  [[], 'bea@mail.example', REALM, probably('bea@example.org')],
  [[], ' ', REALM, { known: 'realm', realm: REALM }],
  [['anna'], 'bea', null, { known: 'nothing' }],
])('stored %j, account %s, realm %s', (stored, account, realm, expected) => {
  expect(wholeUsername({ stored, account, realm })).toEqual(expected);
});
