import { hostOf } from '../../links';
import { counted, passage, texts } from '../format';

export const change = texts(({ addresses, history, organisation }) => ({
  title: 'Change your password',
  intro: 'This guide takes you through it, one step at a time. You can always go back.',
  overview: [
    'Choose a new password.',
    'Practise typing it.',
    `Change it at ${hostOf(addresses.change)}, in your browser.`,
    'Tell the app how it went.',
    'Update your computer and your phone.',
  ],
  needCurrent: 'You will need your current password.',
  forgot: 'I have forgotten it',
  lastChange: (date: string) => `You last changed your password on ${date}.`,
  choose: 'Choose your new password',
  eduroamUnread: 'It was not compared with your saved eduroam password.',
  history: {
    new: 'It is none of the earlier passwords that this app knows of.',
    unchecked: 'Your earlier passwords were not checked.',
    paused: (minutes: number) =>
      `That check is paused for ${counted(minutes, 'minute', 'minutes')} after many tries. You can go on: the portal checks this too.`,
  },
  practise: {
    title: 'Practise typing it',
    why: 'You will need it at the login screen, where you cannot paste. Look at it, then type it from memory.',
    field: 'Type it from memory',
    test: 'Check my typing',
    correct: 'That is right.',
    again: 'Try it a few more times if you like.',
    noPaste: 'Type it this time. Pasting will not work at the login screen.',
    slips: (place: number) => ({
      capital: `Character ${place} should be a capital letter.`,
      small: `Character ${place} should be a small letter.`,
      missing: `You left out character ${place}.`,
      extra: `Character ${place} is one too many.`,
      wrong: `Character ${place} is wrong.`,
      unfinished: place === 1 ? 'Type the password first.' : 'Right so far, but there is more.',
    }),
    where: 'Show the password to see the place underlined.',
  },
  enter: 'Sign in with your current password. Choose to change it, and paste or type the new one.',
  remember: 'Warn me if I choose this password again',
  rememberHow: `The app keeps a fingerprint of your last ${counted(history.depth, 'password', 'passwords')} in your computer’s keychain, never the password itself.`,
  checklist: {
    title: 'Now update your devices',
    intro: 'A device that keeps trying the old password can lock your account.',
    saved: 'Your password is changed. The app will warn you if you choose it again.',
    notSaved: 'Your password is changed, but its fingerprint was not saved.',
    lastLook: 'The app forgets the password when you finish. Be sure that you know it.',
    items: {
      computer: passage(
        `My ${organisation} computer`,
        'It learns the new password only on the university’s network. Connect there, lock the screen and unlock it with the new one. Until then, the old one unlocks it.',
      ),
      phone: passage(
        'Mail on my phone',
        'Open the mail app, and give it the new password when it asks. Do the same on a tablet.',
      ),
      saved: passage(
        'Saved passwords',
        'Update the password wherever your browser or password manager has saved it.',
      ),
      eduroam: passage(
        'eduroam stays as it is',
        'Wi-Fi has its own password, which has not changed. Do not give it the new one.',
      ),
    },
  },
}));
