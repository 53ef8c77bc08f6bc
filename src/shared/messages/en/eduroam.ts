import { hostOf } from '../../links';
import { passage, texts } from '../format';

export const eduroam = texts((policy) => ({
  title: 'Set up eduroam',
  intro:
    'eduroam is the university’s Wi-Fi. This guide helps you give it a new password, and get each of your devices back online.',
  overview: [
    'Choose a new Wi-Fi password.',
    `Change it at ${hostOf(policy.addresses.change)}, in your browser.`,
    'Give it to your computer and your phone.',
  ],
  hasSaved: 'Your eduroam password is saved in this computer’s keychain.',
  showSaved: 'Connect a new device',
  why: {
    title: 'Why Wi-Fi has its own password',
    reasons: [
      passage(
        'Wi-Fi protects passwords poorly',
        'A fake network can pick up the password from your phone. That must not open your mail and your files.',
      ),
      passage(
        'So the two must differ',
        `An eduroam password has exactly ${policy.eduroam.length} characters, and an account password at least ${policy.account.minLength}. Never cut one from the other.`,
      ),
      passage(
        'You need not remember it',
        'You type it once on each device. Your account password stays as it is.',
      ),
    ],
  },
  choose: 'Choose your eduroam password',
  compare: 'Compare with my account password (optional)',
  tooAlike: 'By chance, that one was too like your account password. Here is a new one.',
  distinct: {
    title: 'Is it unlike your account password?',
    text: 'Type your account password, and the app checks that the two share no part. It is held in memory until you leave the guide, and never saved.',
    optional: 'Your new password is random, so you may skip this.',
    held: 'The account password that you typed is still held. Continue, or type it again.',
    missing: 'Type your account password to continue.',
  },
  wifiOff: 'First turn off Wi-Fi on your other devices, so that they do not try the old password.',
  enter:
    'Sign in with your account password. Choose to change the eduroam (Wi-Fi) password, and paste or type the new one.',
  devices: 'Give your devices the new password',
  keep: {
    title: 'Keep it for your next device?',
    text: 'The app can keep your eduroam password in this computer’s keychain, and show it when you get a new phone.',
    forbidden:
      'Your IT department does not let the app keep passwords. It forgets this one when you finish.',
    yes: 'Yes, keep it in the keychain',
    no: 'No, forget it when I finish',
    notSaved: 'The password was not saved.',
  },
  recall: {
    title: 'Connect a new device',
    label: 'Your eduroam password',
    unread: 'The saved password could not be read.',
  },
}));
