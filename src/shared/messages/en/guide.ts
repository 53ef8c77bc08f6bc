import { counted, texts } from '../format';

export const guide = texts((policy) => ({
  start: 'Start',
  skip: 'Skip this step',
  finish: 'Finish',
  step: (step: number, steps: number) => `Step ${step} of ${steps}`,
  sourceLegend: 'How do you want to choose?',
  sources: { passphrase: 'Passphrase', complex: 'Complex', eduroam: 'Generated', own: 'My own' },
  ownKept: 'The password that you typed is kept. Continue with it, or type another.',
  ownMissing: 'Type a password to continue.',
  newPassword: 'Your new password',
  earlier: 'Passwords that you tried earlier',
  attempt: (number: number) => `Try ${number}`,
  earlierWhy: 'If the portal did take one of these after all, you can still get it here.',
  portal: {
    title: 'Change it at the portal',
    open: 'Open the portal in your browser.',
    address: 'Before you type anything, check that the address bar shows exactly this name:',
    warning: 'Only a slash may follow the name. If your browser warns you about the page, stop.',
    keptHere: 'Take your time. The password stays here when you switch to the browser.',
    done: 'I have tried it',
  },
  confirm: {
    title: 'Did the portal accept it?',
    yes: 'Yes, my password is changed',
    no: 'No, it refused the password',
    unsure:
      'Not sure? Go back and look at the portal again. Nothing is recorded until you say yes.',
    missing: 'Choose yes or no to continue.',
  },
  refused: {
    heading: 'The portal refused it. These are the likely reasons:',
    blocked: 'It holds a word from a secret block list, which this app cannot see.',
    personal: 'It holds part of your name or username.',
    used: `It is among your last ${counted(policy.history.depth, 'password', 'passwords')}.`,
    mistyped: 'It, or your current password, was mistyped.',
    next: 'A refusal changes nothing. Try again with a new password.',
  },
  switch: {
    title: 'Start again with the other password?',
    kept: 'This guide already has a password, which may be your real one by now. If you switch, you will find it under “Passwords that you tried earlier”.',
    lost: 'This guide already has a password, which has not been to the portal. If you switch, the guide forgets it.',
    stay: 'Keep the one I have',
    leave: 'Switch password',
  },
  idle: {
    rule: (hours: number) => `The guide forgets the password after ${hours} hours without use.`,
    willDrop: (guide: string, day: string, time: string) =>
      `“${guide}” is not finished. Unless you go back to it, it forgets your new password on ${day} at ${time}.`,
    dropped: (hours: number) =>
      `The guide was not used for ${hours} hours, so it has forgotten the new password.`,
    'before-portal': 'You had not reached the portal step. Start again when it suits you.',
    'after-portal':
      'If the portal accepted it, it is still your password. If you do not know it, you can set a new one.',
  },
  cancel: {
    title: 'Cancel and lose your new password?',
    text: 'The app forgets it when you cancel. If you have entered it at the portal, make sure that you know it first.',
    stay: 'Stay in the guide',
    leave: 'Cancel and forget it',
  },
}));
