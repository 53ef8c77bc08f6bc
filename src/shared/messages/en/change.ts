import { hostOf } from '../../links';
import { counted, passage, say, texts } from '../format';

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
    stepsUnchecked: 'After many tries, it was not checked for small changes to them.',
    near: 'This is only a small step from a password that you have used.',
    nearWhy: 'Anyone who knows the old one would soon guess it. A wholly new one is safer.',
    useAnyway: 'Use it anyway',
    unchecked: 'Your earlier passwords were not checked.',
    missing: 'The app found no fingerprints in the keychain.',
    paused: (minutes: number) =>
      `That check is paused for ${counted(minutes, 'minute', 'minutes')} after many tries. You can go on: the portal checks this too.`,
  },
  practise: {
    title: 'Practise typing it',
    why: 'Learn it a part at a time, in about two minutes. Choose Show the hint to begin. The hint comes later in each round.',
    listening: 'A hint is read aloud only when you choose Spell it out.',
    round: (round: number, rounds: number) => `Round ${round} of ${rounds}`,
    hint: {
      label: 'Hint',
      show: 'Show the hint',
      hide: 'Hide the hint',
      comes: (seconds: number) => `It comes if you pause for ${seconds} seconds.`,
      never: 'This time it does not come by itself.',
    },
    tasks: {
      copy: (part: number, parts: number) => `Type part ${part} of ${parts}`,
      repeat: 'Type the same part again',
      join: (last: number) => `Type from the start to the end of part ${last}`,
    },
    field: 'Type the whole password from memory',
    test: 'Check my typing',
    correct: 'That is right.',
    next: (task: string) => `${task}.`,
    peeked: 'Now once more, without looking.',
    learnt: 'You typed all of it from memory.',
    noPaste: 'Type it this time. Pasting will not work at the login screen.',
    slips: (place: number) => ({
      capital: `Character ${place} should be a capital letter.`,
      small: `Character ${place} should be a small letter.`,
      missing: `You left out character ${place}.`,
      extra: `Character ${place} is one too many.`,
      wrong: `Character ${place} is wrong.`,
      unfinished: place === 1 ? 'Type the password first.' : 'Right so far, but there is more.',
    }),
    where: 'Try again. The hint underlines the place.',
    manager: passage(
      'I use a password manager',
      'Copy the password and save it there, and keep the old one until the portal has accepted this one. You will still have to type it at the login screen.',
    ),
  },
  enter: 'Sign in with your current password. Choose to change it, and paste or type the new one.',
  reset: {
    title: 'Set it at the recovery portal',
    enter: 'Prove who you are. When the portal asks for a new password, paste or type this one.',
    mistyped: 'It was mistyped.',
    instead: 'I have forgotten my current password',
  },
  remember: 'Warn me if I choose this password again',
  rememberHow: `The app keeps a fingerprint of your last ${counted(history.depth, 'password', 'passwords')} in your computer’s keychain, never the password itself. You can then test your memory on any day.`,
  fingerprint: {
    saved: 'Its fingerprint is saved. The app will warn you if you choose it again.',
    'not-saved': 'Your password is changed, but its fingerprint was not saved.',
    unsure: 'Your password is changed, but its fingerprint may not have been saved.',
    'not-removed': 'The fingerprint that you took back may still be in the keychain.',
  },
  memory: {
    coming: (time: string) => `One more try at ${time} will help it stick.`,
    due: 'It is time for one more try.',
    heldUntil: (time: string) =>
      `The app can show your new password until ${time}, unless you quit. Then it forgets it.`,
    notice: 'Do you still know your new password? Try it once more, while the app can show it.',
    tryNow: 'Try it now',
    forgetNow: 'Forget it now',
    lastTry: 'One more try',
    lastTryWhy: 'Recalling it after a break is what makes it stick. Look only if you have to.',
    where: 'Show the password to see the place underlined.',
    ends: 'The app forgets the password when you finish.',
    test: 'Test my memory',
    testHow:
      'The app compares what you type with the fingerprint that it saved. Nothing is sent, so a miss cannot lock your account.',
    newest: 'It matches the newest fingerprint.',
    older: say('That is one of your earlier passwords.', 'The newest fingerprint is of another.'),
    unknown: say(
      'That does not match.',
      'Try again. If you have changed your password without saving a fingerprint, the app cannot know it.',
    ),
    unchecked: 'It could not be tested.',
    paused: (minutes: number) =>
      `After many misses, testing is paused for ${counted(minutes, 'minute', 'minutes')}.`,
  },
  checklist: {
    title: 'Now update your devices',
    intro: 'A device that keeps trying the old password can lock your account.',
    lastLook: 'The app forgets the password when you finish. Be sure that you know it.',
    keptForTry: (time: string) =>
      `When you finish, the app keeps the password for one more try, until ${time} at the latest.`,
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
