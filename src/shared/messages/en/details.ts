import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../limits';

export const details = {
  heading: 'About me',
  why: 'All optional. The app uses these to spot passwords that someone who knows you could guess, and forgets them when you quit.',
  whyKept:
    'All optional. The app uses these to spot passwords that someone who knows you could guess.',
  fields: {
    username: 'Username',
    name: 'Full name',
    personnummer: 'Personal identity number',
    phone: 'Phone number',
    words: 'Other words about you',
  },
  hints: { personnummer: 'YYMMDD-NNNN', words: 'Family, pets or places, with commas between.' },
  fromAccount: 'From your sign-in on this computer.',
  // One line, in the hint's place: a taller one would move a button from under the pointer.
  badNumber: 'Not valid. Check the digits.',
  tooMuch: `Only the first ${MAX_EXTRA_WORDS} words, and ${MAX_DETAIL_LENGTH} characters of each entry, are used.`,
  remember: 'Remember in the keychain',
  update: 'Save changes in the keychain',
  saved: 'Saved in the keychain.',
  notSaved: 'Not saved.',
  maybeSaved: 'It may not have been saved.',
};
