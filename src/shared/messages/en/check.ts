import { hostOf } from '../../links';
import { allowedSymbols } from '../../policy-rules';
import type { TimeSpan } from '../../strength';
import { amountOf, anyOf, counted, eduroamLength, texts } from '../format';
import { fix } from './fix';

const SPANS = {
  instant: 'Under a second',
  centuries: 'Hundreds of years',
  millennia: 'Thousands of years',
  aeons: 'Millions of years',
};

export const check = texts((policy) => ({
  title: 'Check a password',
  kindLegend: 'Kind of password',
  kinds: { account: 'Account', eduroam: 'eduroam' },
  field: { account: 'Account password', eduroam: 'eduroam password' },
  staysHere: 'It is checked on this computer, and is not saved.',
  portalDecides: `${hostOf(policy.addresses.change)} has the last word.`,
  fix,
  deadKeys: 'On a Swedish keyboard, ^ ` and ~ appear only when you press the space bar after them.',
  meter: {
    label: 'Strength',
    levels: {
      failing: 'Does not pass',
      warned: 'Passes with a warning',
      fair: 'Fair',
      strong: 'Strong',
      'very-strong': 'Very strong',
      'good-for-eduroam': 'Good for eduroam',
    },
    atLogin: 'Guessed at the login page',
    stolen: 'Guessed after a data theft',
    span: (span: TimeSpan) =>
      typeof span === 'string' ? SPANS[span] : amountOf(span.amount, span.unit, 'en-GB'),
    noEstimate: {
      'tried-early': 'Unknown: it may be tried early',
      'not-passing': 'Shown once it passes',
    },
    estimate: 'Estimate',
    randomness: 'Randomness',
    bits: (bits: number) => counted(Math.floor(bits), 'bit', 'bits'),
  },
  rulesHeading: { account: 'Rules and time to guess', eduroam: 'Rules' },
  ruleStates: { waiting: '', met: 'Met:', broken: 'Not met:' },
  notCompared: (things: string[]) => `Not compared with your ${anyOf(things, 'en-GB')}.`,
  comparedWith: {
    username: 'username',
    personal: 'details',
    account: 'eduroam password',
    eduroam: 'account password',
    history: 'earlier passwords',
  },
  lengthRule: {
    account: `At least ${policy.account.minLength} characters`,
    eduroam: `${eduroamLength(policy)} characters`,
  },
  distinctRule: {
    account: 'Unlike your eduroam password',
    eduroam: 'Unlike your account password',
  },
  rules: {
    uppercase: 'A capital letter',
    lowercase: 'A small letter',
    digit: 'A digit',
    special: 'A symbol',
    'digit-or-special': allowedSymbols(policy) ? 'A digit or a symbol' : 'A digit',
    classes: `${policy.composition.minClasses} of: capital, small letter, digit, symbol`,
    alphabet: 'Only allowed characters',
    known: 'Not a known password',
    guessable: 'Not easy to guess',
    phrase: 'Not a sentence or a short phrase',
    username: 'Unlike your username',
    personal: 'None of your details',
    history: 'Not used before',
  },
  aboutMe: 'Check against my own details',
  otherField: { account: 'Your eduroam password', eduroam: 'Your account password' },
  leak: {
    heading: 'Also check known leaks online',
    whatLeaves: `The app makes a 40-character hash of the password and sends its first 5 characters to ${hostOf(policy.leakCheck.address)}, which also sees your network address. The password stays on this computer.`,
    send: 'Send and check',
    asking: 'Checking…',
    found: (count: number) =>
      `Found in known leaks, ${count === 1 ? 'once' : `${count.toLocaleString('en-GB')} times`}. Do not use it.`,
    notFound: 'Not found in known leaks.',
    failed: 'Could not check.',
    reasons: {
      forbidden: 'Your IT department has turned this off.',
      timeout: 'The service did not answer in time. Try again later.',
      network: 'The service could not be reached. Check your connection and try again.',
      'bad-reply': 'The answer made no sense. If this network has a sign-in page, sign in first.',
    },
  },
}));
