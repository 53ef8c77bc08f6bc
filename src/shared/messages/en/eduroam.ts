import type { EduroamFinish, Occasion, Target } from '../../eduroam';
import { passage, texts } from '../format';

const when = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** The errand's first page, the guide to a new password, and the rows on Home. */
export const eduroam = texts(() => ({
  title: 'Get on eduroam',
  question: {
    title: 'Do you have an eduroam password?',
    why: 'Wi-Fi has a password of its own, since a false network can pick it up. It must never open your mail and your files.',
    first: passage('No, this is my first time', 'Get one, then connect.'),
    known: passage('Yes, and I know it', 'Connect a computer or a phone.'),
    changed: passage('Yes, but I need a new one', 'Replace it on all your devices.'),
  },
  choose: 'Choose your eduroam password',
  typedOnce: 'You need not remember it: you type it once on each device.',
  tooAlike: 'By chance, that one was too like your account password. Here is a new one.',
  distinct: {
    title: 'Is it unlike your account password?',
    text: 'Type your account password, and the app checks that the two share no part. It is held in memory until you leave the guide, and never saved.',
    held: 'The account password that you typed is still held. Continue, or type it again.',
    missing: 'Type your account password to continue.',
  },
  portal: {
    title: { first: 'Set it at the portal', changed: 'Change it at the portal' },
    yes: { first: 'Yes, it is set', changed: 'Yes, it is changed' },
    wifiOff: 'Turn off Wi-Fi on other devices.',
    enter: 'Sign in with your account password. Enter this as the eduroam password.',
    mistyped: 'It, or your account password, was mistyped.',
  },
  list: {
    title: 'Which device needs eduroam?',
    titles: {
      first: 'Connect your devices',
      changed: 'Give your devices the new password',
    } satisfies Record<Occasion, string>,
    targets: {
      computer: 'This computer',
      iphone: 'iPhone or iPad',
      android: 'Android',
      other: 'Another computer',
    } satisfies Record<Target, string>,
    done: 'Done',
    newPassword: 'Get a new eduroam password',
    allDone: 'All are done',
    later: 'Do the rest later',
  },
  keep: {
    label: 'Keep it in this computer’s keychain',
    forgets: 'The app forgets it when you finish.',
    notSaved: 'Your new eduroam password was not saved in the keychain.',
    maybeSaved: 'The app cannot tell whether the keychain saved your new eduroam password.',
    notRemoved: 'Any eduroam password saved earlier may still be in the keychain.',
  },
  finish: {
    title: 'Finish and lose your new password?',
    text: 'No device has been given it, and it is not in the keychain. The app forgets it when you finish.',
    stay: 'Go back',
    leave: 'Finish and forget it',
  },
  kept: {
    fetch: 'Get my saved password',
    label: (savedAt: number | null) =>
      savedAt === null ? 'Password saved earlier' : `Password saved ${when(savedAt)}`,
    unread: 'The saved password could not be read.',
    gone: 'No password is saved.',
    outdated: 'The saved password may be out of date, and is not used.',
  },
  toDos: {
    underWay: 'You are in the middle of setting up eduroam.',
    cutShort: 'Setting an eduroam password was cut short. If you do not know it, set a new one.',
    setNew: 'Set a new one',
    devices: {
      first: 'Some of your devices may not be on eduroam yet.',
      changed: 'Some of your devices may still have the old eduroam password.',
    } satisfies Record<Occasion, string>,
    showDevices: 'Show the devices',
    notConnected: 'This computer did not get on eduroam.',
    fix: 'Put it right',
    finished: {
      done: 'You are done with eduroam.',
      kept: 'You are done with eduroam. The password is in the keychain.',
      forgotten: 'You are done with eduroam. The app has forgotten the password.',
      postponed: 'Your new eduroam password is in the keychain.',
    } satisfies Record<EduroamFinish, string>,
  },
}));
