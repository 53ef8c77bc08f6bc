import { hostOf } from '../../links';
import { passage, texts } from '../format';

export const recovery = texts(({ addresses, organisation }) => ({
  yes: 'Yes',
  no: 'No, or I am not sure',
  questions: {
    hasContact: `Have you given ${organisation} a private e-mail address or mobile number that you still use?`,
    hasAccount: 'Do you have a confirmed account at antagning.se or eduid.se?',
    livesInSweden: 'Are you registered as living in Sweden?',
    canWait: 'Can you wait for a letter?',
    canVisit: 'Can you come to the helpdesk in person?',
  },
  routes: {
    contact: passage(
      'Reset it by e-mail or SMS',
      'First choose a new password and practise it. Then, at the recovery portal, choose your private e-mail address or your mobile number.',
    ),
    account: passage(
      'Reset it through antagning.se or eduid.se',
      'First choose a new password and practise it. Then, at the recovery portal, prove who you are with your confirmed account.',
    ),
    post: passage(
      'Reset it by post',
      'Open the recovery portal, and choose post. The letter goes to a confirmed address, such as the one in the Swedish address register, SPAR.',
    ),
    visit: passage(
      'Visit the IT helpdesk',
      'Go there in person. Bring a valid ID of a kind that the Swedish Tax Agency accepts.',
    ),
    abroad: passage(
      'Send proof to the IT helpdesk',
      'If you live abroad, send a photo of a valid ID of a kind that the Swedish Tax Agency accepts, and one that proves your home address, such as an electricity bill.',
    ),
  },
  choose: 'Choose a new password',
  afterwards: 'Once you can set a new password, the app helps you to choose it and to learn it.',
  stillHeld: 'The app can still show the new password that you chose here.',
  seeIt: 'Go to it',
  onlyThere: `Passwords are recovered at ${hostOf(addresses.reset)}, and on no other site.`,
}));
