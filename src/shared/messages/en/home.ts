import { passage, texts } from '../format';

export const home = texts(() => ({
  title: 'What do you need?',
  errands: {
    change: passage('Change my password', 'Choose a new one, and learn it.'),
    eduroam: passage('Get on eduroam', 'Wi-Fi for your computer and phone.'),
    check: passage('Check a password', 'See if it meets the rules.'),
    help: passage('Something is wrong', 'Forgotten, locked, or a suspicious link.'),
  },
  toDos: 'Left to do',
  dismiss: 'Dismiss',
  changeNow: 'Change it now',
}));
