import { texts } from '../format';

export const faults = texts(() => ({
  keychain: {
    forbidden: 'Your IT department has turned off remembering.',
    'no-library':
      'The app cannot use the keychain, as a system part (libsecret on Linux) is missing. Ask IT to install it. Everything else works.',
    'no-keychain':
      'No keychain is running on this computer. Ask IT for one. Everything else works.',
    locked: 'The keychain is locked. Try again, and unlock it when your computer asks.',
    'no-answer':
      'The keychain did not answer. Try again, and look for a window that asks to unlock it.',
    unconfirmed: 'The keychain gave no clear answer. Try again, and ask IT if it keeps happening.',
    outdated: 'It may have been changed since it was saved, so the saved one is not used.',
    damaged:
      'The entry in the keychain is damaged, and was left as it is. To start afresh, forget it under Settings.',
    newer: 'A newer version of the app saved the entry, so it was left as it is. Update the app.',
    'too-large': 'It is too much for the keychain. Remove some of your own words and try again.',
    'disk-full': 'The disk is full. Free some space and try again.',
    refused: 'The keychain refused. Try again, and ask IT if it keeps happening.',
  },
  settings: {
    damaged: 'Your settings file is damaged. It is left as it is, and changes last until you quit.',
    newer:
      'A newer version of the app saved your settings, so changes last only until you quit. Update the app.',
    unreadable:
      'Your settings file cannot be read. It is left as it is, and changes last until you quit.',
    'disk-full': 'Your settings were not saved, as the disk is full. Free some space.',
    unwritable:
      'Your settings were not saved, as their folder cannot be written to. Ask IT for help.',
  },
  setAside: 'Set it aside and start afresh',
  detailsUnread: 'Your saved details could not be read, so they are not checked.',
  policyRefused:
    'IT’s policy file has a fault. The built-in rules apply, and remembering, the leak check and Wi-Fi set-up are off. Please tell IT.',
  policyDetails: 'What to tell IT',
}));
