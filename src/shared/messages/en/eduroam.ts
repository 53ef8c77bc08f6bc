import { hostOf } from '../../links';
import { passage, eduroamLength, texts } from '../format';

export const eduroam = texts((policy) => ({
  title: 'Set up eduroam',
  tasks: {
    computer: passage('Connect this computer', 'With the eduroam password that you have.'),
    password: (steps: number, stepsIfTyped: number) =>
      passage(
        'Get a new eduroam password',
        `Change it at ${hostOf(policy.addresses.change)} in ${steps} steps, or ${stepsIfTyped} if you make it up yourself.`,
      ),
    device: passage(
      'Connect a phone or another computer',
      'For the first time, or after a change of password.',
    ),
  },
  why: {
    title: 'Why Wi-Fi has its own password',
    reasons: [
      passage(
        'Wi-Fi protects passwords poorly',
        'A fake network can pick up the password from your phone. That must not open your mail and your files.',
      ),
      passage(
        'So the two must differ',
        `An eduroam password has exactly ${eduroamLength(policy)} characters, and an account password at least ${policy.account.minLength}. Never cut one from the other.`,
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
    held: 'The account password that you typed is still held. Continue, or type it again.',
    missing: 'Type your account password to continue.',
  },
  wifiOff: 'First turn off Wi-Fi on your other devices, so that they do not try the old password.',
  enter:
    'Sign in with your account password. Choose to change the eduroam (Wi-Fi) password, and paste or type the new one.',
  connect: 'Give your devices the new password',
  thisComputer: 'This computer',
  otherDevices: 'Your phone and other computers',
  keep: {
    label: 'Keep it in this computer’s keychain, for my next device',
    forgets: 'The app forgets the password when you finish.',
    notSaved: 'The password was not saved.',
  },
  kept: {
    isSaved: 'Your eduroam password is saved in this computer’s keychain.',
    fetch: 'Get my saved password',
    label: 'Your eduroam password',
    unread: 'The saved password could not be read.',
    withheld: 'The saved eduroam password is not shown.',
    notDropped: 'Your old eduroam password is still in the keychain. The app will not show it.',
    notWithheld: 'The saved eduroam password could not be marked as old.',
    goOn: 'You can go on, but forget it under Settings afterwards.',
  },
}));
