import { hostOf } from '../../links';
import { STOLEN_GUESSES_PER_SECOND, type TimeSpan } from '../../strength';
import { amountOf, anyOf, counted, eduroamLength, texts } from '../format';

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
  waiting: 'Type or paste a password.',
  staysHere: 'It is checked on this computer, and is not saved.',
  portalDecides: `${hostOf(policy.addresses.change)} has the last word.`,
  suggest: 'Suggest one that passes',
  trim: 'Remove it for me',
  deadKeys:
    'On a Swedish keyboard, ^ ` and ~ appear only when you press the space bar after them. They are allowed, but easy to get wrong.',
  meter: {
    label: 'Strength',
    levels: {
      failing: 'Does not pass',
      fair: 'Fair',
      strong: 'Strong',
      'very-strong': 'Very strong',
      'good-for-eduroam': 'Good for eduroam',
    },
    unrated: 'Not rated yet',
    atLogin: 'Time to guess at the login page',
    stolen: 'Time to guess after a data theft',
    span: (span: TimeSpan) =>
      typeof span === 'string' ? SPANS[span] : amountOf(span.amount, span.unit, 'en-GB'),
    noEstimate: {
      'no-password': 'No password yet',
      'too-long': 'Too long to work out',
      'tried-early': 'Unknown: it may be tried early',
      'not-passing': 'Shown once it passes',
    },
    whyShort: `Wi-Fi protects passwords poorly, so eduroam has one of its own. At ${eduroamLength(policy)} characters, it can never be your account password.`,
    details: 'How is this worked out?',
    bits: (bits: number) => `The estimate is ${Math.round(bits)} bits; each bit doubles the work.`,
    drawn: (bits: number) => `Its randomness, less any swapped words, is ${Math.floor(bits)} bits.`,
    method: `The login allows ${counted(policy.lockout.attempts, 'try', 'tries')}, then locks for ${counted(policy.lockout.minutes, 'minute', 'minutes')}. We assume that a thief with a scrambled copy (a hash) makes ${STOLEN_GUESSES_PER_SECOND / 1e9} billion guesses a second.`,
  },
  rulesHeading: 'The rules',
  otherRulesHeading: 'The other rules',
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
    eduroam: `Exactly ${eduroamLength(policy)} characters`,
  },
  distinctRule: {
    account: 'Unlike your eduroam password',
    eduroam: 'Unlike your account password',
  },
  rules: {
    uppercase: 'A capital letter',
    lowercase: 'A small letter',
    digit: policy.specialCharacters ? 'A digit or a symbol' : 'A digit',
    alphabet: 'Only allowed characters',
    known: 'Not a known password',
    guessable: 'Not easy to guess',
    phrase: 'Not a sentence or a short phrase',
    username: 'Unlike your username',
    personal: 'None of your details',
  },
  aboutMe: 'Check against my own details',
  otherField: { account: 'Your eduroam password', eduroam: 'Your account password' },
  leak: {
    heading: 'Also check known leaks online',
    whatLeaves: `The app makes a 40-character fingerprint of the password and sends its first 5 characters to ${hostOf(policy.leakCheck.address)}, which also sees your network address. The password stays on this computer.`,
    send: 'Send and check',
    typeFirst: 'Type a password first.',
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
