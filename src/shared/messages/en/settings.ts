import { hasEduroamPassword } from '../../policy-rules';
import { texts } from '../format';
import { details } from './details';
import { shortcut } from './shortcut';

export const settings = texts((policy) => ({
  title: 'Settings',
  appearance: 'Language and look',
  language: 'Language',
  theme: 'Theme',
  automatic: 'Automatic',
  themes: { light: 'Light', dark: 'Dark' },
  capture: {
    label: 'Hide the window from screen sharing while a password shows',
    hint: 'Turn this off if the window vanishes under remote support or Citrix.',
  },
  accounts: { heading: 'My accounts', choose: 'Choose account types' },
  quick: shortcut,
  details,
  stored: {
    heading: 'What is stored',
    never:
      hasEduroamPassword(policy) || !policy.wifi.allowed
        ? 'Your account password is never stored.'
        : 'The app never stores your account password, except in this computer’s Wi-Fi settings if you ask it to.',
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
    looking: 'Looking…',
    unknown: 'Cannot tell',
    notSeen: 'The app could not see what the keychain holds.',
    file: 'Settings, account type and date of last change',
    log: 'A log of error codes',
    logPlace: 'In the same folder, once something has failed',
    lookAgain: 'Look again',
    forget: 'Forget',
    forgotten: 'Forgotten.',
    notRemoved: 'Not removed.',
    maybeRemoved: 'It may not have been removed.',
    restForgotten: 'Everything outside the keychain is forgotten.',
    forgetAll: 'Forget everything',
    confirmTitle: 'Forget everything?',
    confirmText:
      'The app removes all that is listed here, and goes back to its first settings. It also forgets the passwords that you have copied. Your passwords, and this computer’s eduroam connection, go on working as before.',
    allForgotten: 'Everything is forgotten.',
    left: {
      settings: 'The settings file could not be removed.',
      log: 'The log could not be removed.',
      login: 'The app still starts when you log in. Turn that off in your computer’s settings.',
      clipboard: 'A password may still be on the clipboard.',
      guide: 'A guide in progress still holds its new password. Finish or cancel the guide.',
    },
  },
  policy: {
    heading: 'Policy in force',
    builtIn: 'Built into the app',
    name: policy.name,
    source: policy.source ?? '',
    origins: { file: 'From IT’s policy file', registry: 'From IT, through the registry' },
    version: (version: string) =>
      `JU Password Helper ${version}. This is not an official product of Jönköping University.`,
  },
}));
