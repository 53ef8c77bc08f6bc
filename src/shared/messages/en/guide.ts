import { texts } from '../format';

export const guide = texts(() => ({
  finish: 'Finish',
  step: (step: number, steps: number) => `Step ${step} of ${steps}`,
  sourceLegend: 'How do you want to choose?',
  sources: { passphrase: 'Passphrase', complex: 'Complex', eduroam: 'Generated', own: 'My own' },
  ownKept: 'Or keep the one you typed',
  ownMissing: 'Type a password to continue.',
  newPassword: 'Your new password',
  showPassword: 'Show the password',
  earlier: 'Earlier tries',
  attempt: (number: number) => `Try ${number}`,
  earlierWhy: 'If the portal did take one of these after all, you can still get it here.',
  visit: {
    open: 'Open the portal',
    address: 'First check the address is exactly',
    warning: 'Only a slash may follow. Stop if the browser warns.',
    kept: (hours: number) => `New password, kept ${hours} hours`,
    noBrowser: (address: string) => `No browser opened. Go to ${address}`,
    question: 'Did it work?',
    yes: 'Yes, it is changed',
    no: 'No, it refused',
  },
  refusal: {
    title: 'The portal refused it',
    intro: 'Nothing has changed. Possible reasons:',
    mistyped: 'The new password, or your current one, was mistyped.',
    blocked: 'It holds a word from a block list that this app cannot see.',
    personal: 'It holds part of your name or username.',
    tooSoon: 'Your last change was too recent. If so, wait and try again.',
    retry: 'Try the same one again',
    another: 'Choose another',
  },
  switch: {
    title: 'Start again with the other password?',
    text: 'This guide already has a password. If you have entered that one at the portal, you can still find it under “Earlier tries”.',
    stay: 'Keep the one I have',
    leave: 'Switch password',
  },
  idle: {
    willDrop: (guide: string, day: string, time: string) =>
      `“${guide}” is not finished. Unless you go back to it, it forgets your new password on ${day} at ${time}.`,
    dropped: (hours: number) =>
      `The guide was not used for ${hours} hours, so it has forgotten the new password.`,
  },
  cancel: {
    title: 'Cancel and lose your new password?',
    text: 'The app forgets it when you cancel. If you have entered it at the portal, make sure that you know it first.',
    stay: 'Stay in the guide',
    leave: 'Cancel and forget it',
  },
}));
