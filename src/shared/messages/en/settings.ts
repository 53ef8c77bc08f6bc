import { texts } from '../format';
import { details } from './details';
import { shortcut } from './shortcut';

export const settings = texts(() => ({
  title: 'Settings',
  appearance: 'Language and look',
  language: 'Language',
  theme: 'Theme',
  automatic: 'Automatic',
  themes: { light: 'Light', dark: 'Dark' },
  quick: shortcut,
  details,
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
