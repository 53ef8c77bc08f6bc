import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../limits';
import { texts } from '../format';

export const settings = texts(() => ({
  title: 'Settings',
  appearance: 'Language and look',
  language: 'Language',
  theme: 'Theme',
  automatic: 'Automatic',
  themes: { light: 'Light', dark: 'Dark' },
  quick: {
    heading: 'Quick check',
    useShortcut: 'Open Quick check with a keyboard shortcut',
    modifiers: 'Hold down',
    key: 'and press',
    space: 'Space',
    taken: 'This shortcut does not work here. Another program may be using it, so try another key.',
    atLogin: 'Start in the background when I log in',
    atLoginRefused: 'The system would not change that. Look among its own start-up settings.',
  },
  details: {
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
    // One line, in the hint's place: a taller one would move a button from under the pointer.
    badNumber: 'Not valid. Check the digits.',
    tooMuch: `Only the first ${MAX_EXTRA_WORDS} words, and ${MAX_DETAIL_LENGTH} characters of each entry, are used.`,
    remember: 'Remember in the keychain',
    update: 'Save changes in the keychain',
    saved: 'Saved in the keychain.',
    notSaved: 'Not saved.',
  },
  stored: {
    heading: 'What is stored',
    never: 'Your account password is never stored.',
    keychains: {
      windows: 'In Windows Credential Manager',
      mac: 'In the macOS keychain',
      linux: 'In the desktop’s keychain',
    },
    records: {
      details: 'About me',
      history: 'Fingerprints of earlier passwords',
      eduroam: 'eduroam password',
    },
    notStored: 'Not stored',
    file: 'Settings, account type and date of last change',
    forget: 'Forget',
    forgotten: 'Forgotten.',
    notRemoved: 'Not removed.',
    forgetAll: 'Forget everything',
    confirmTitle: 'Forget everything?',
    confirmText:
      'The app removes all that is listed here, and goes back to its first settings. Your passwords go on working as before.',
    allForgotten: 'Everything is forgotten.',
  },
  policy: {
    heading: 'Policy in force',
    builtIn: 'Built into the app',
    fromFile: 'From IT’s policy file',
    version: (version: string) =>
      `JU Password Helper ${version}. This is not an official product of Jönköping University.`,
  },
}));
