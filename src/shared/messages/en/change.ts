import { counted, longDate, passage, advise, texts } from '../format';

export const change = texts(({ history, organisation }) => ({
  choose: 'Choose your new password',
  keepOld: 'Saving it in a password manager? Keep the old one too, for now.',
  eduroamUnread: 'It was not compared with your saved eduroam password.',
  history: {
    stepsUnchecked: 'After many tries, it was not checked for small changes to earlier passwords.',
    near: advise(
      'This is a small step from an earlier password.',
      'Whoever knows that one would soon guess it.',
    ),
    useAnyway: 'Use it anyway',
    unchecked: 'Your earlier passwords were not checked.',
    missing: 'The app found no fingerprints in the keychain.',
    paused: (minutes: number) =>
      `That check is paused for ${counted(minutes, 'minute', 'minutes')} after many tries. You can go on: the portal checks this too.`,
  },
  practise: {
    title: 'Practise typing it',
    listening: 'A hint is read aloud only when you choose Spell it out.',
    hint: { label: 'Hint', show: 'Show hint', hide: 'Hide hint' },
    part: (part: number, parts: number) => `Type part ${part} of ${parts}`,
    whole: 'Type it all from memory',
    test: 'Check it',
    skip: 'Skip',
    correct: 'Correct.',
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
  },
  portal: {
    change: {
      title: 'Change it at the portal',
      instruction: 'Sign in as usual, then set this.',
    },
    reset: {
      title: 'Set it at the recovery portal',
      instruction: 'Prove who you are, and give this password.',
      mistyped: 'It was mistyped.',
    },
    atOnce: 'Change it now',
    cannotSignIn: 'Cannot sign in?',
    usedBefore:
      history.depth === 1
        ? 'It is the same as your last password.'
        : `It is among your last ${history.depth} passwords.`,
  },
  whichAccount: 'Which account did you change?',
  devices: {
    title: 'Update your devices',
    why: 'Devices with the old password can lock your account.',
    leaveEduroam: 'Leave eduroam’s password alone.',
    tasks: {
      computer: `${organisation} computer`,
      phone: 'Mail on phone and tablet',
      saved: 'Browser and password manager',
      eduroam: 'eduroam on every device',
      colleagues: 'Colleagues who share it',
    },
    hints: {
      computer: `Keeps the old one until unlocked on ${organisation}’s network.`,
      colleagues: 'Never by e-mail or phone.',
    },
  },
  remember: passage('Warn me against reuse', 'The keychain gets only a fingerprint.'),
  fingerprint: {
    'not-saved': 'The fingerprint was not saved.',
    unsure: 'The fingerprint may not have been saved.',
    'not-removed': 'The fingerprint that you took back may still be in the keychain.',
  },
  afterCare: {
    title: 'Now limit the damage',
    tell: 'Tell the helpdesk. Never include a password.',
    report: (day: string | null) =>
      `I gave my ${organisation} password away${day ? `, and changed it on ${longDate(day, 'en-GB')}` : ''}.\nUsername:\nWhen it happened:\nWhere:`,
    copy: 'Copy the message',
    elsewhere: 'Change the old password wherever else you used it.',
    lookFor: 'Look for mail forwarding rules and sign-in methods that you did not add.',
    done: 'All done',
    later: 'Later',
  },
  cutShort: {
    title: 'Which password works now?',
    text: 'You had reached the portal with a new password, and the app no longer has it. If you cannot sign in, set another.',
    reset: 'Reset my password',
    newWorks: 'The new one works',
    oldWorks: 'The old one works',
  },
  memory: {
    notice: 'Do you still know your new password? Try it once more, while the app can show it.',
    forgetNow: 'Forget it now',
    forgot: 'I have forgotten it',
    lastTry: 'One more try',
    lastTryWhy: 'Recalling it after a break is what makes it stick. Look only if you have to.',
    where: 'Show the password to see the place underlined.',
    ends: 'The app forgets the password when you finish.',
    test: 'Test my memory',
    testHow:
      'The app compares what you type with the fingerprint that it saved. Nothing is sent, so a miss cannot lock your account.',
    newest: 'It matches the newest fingerprint.',
    older: advise(
      'That is one of your earlier passwords.',
      'The newest fingerprint is of another.',
    ),
    unknown: advise(
      'That does not match.',
      'Try again. If you have changed your password without saving a fingerprint, the app cannot know it.',
    ),
    unchecked: 'It could not be tested.',
    paused: (minutes: number) =>
      `After many misses, testing is paused for ${counted(minutes, 'minute', 'minutes')}.`,
  },
  toDos: {
    done: 'Your password is changed.',
    underWay: 'You are in the middle of changing your password.',
    cutShort: 'A password change was under way when the app closed.',
    givenAwayCutShort: 'The password that you gave away may still work.',
    sortOut: 'Sort it out',
    afterCare: 'Tell the helpdesk that your password got out.',
    devices: (count: number) => `${counted(count, 'place', 'places')} may have the old password.`,
    update: 'Update',
    tryAt: (time: string) => `Practise again at ${time}.`,
    tryDue: 'Time for one more try.',
    heldUntil: (time: string) => `The app forgets the password at ${time}, or when you quit.`,
    tryNow: 'Try now',
  },
}));
