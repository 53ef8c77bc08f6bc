import type { Expiry } from '../../state';
import { counted, longDate, texts } from '../format';

const date = (day: string): string => longDate(day, 'en-GB');

export const common = texts(() => ({
  appName: 'JU Password Helper',
  menu: 'Main menu',
  screens: {
    home: 'Home',
    check: 'Check',
    generate: 'Generate',
    change: 'Change password',
    eduroam: 'eduroam',
    help: 'Help',
    settings: 'Settings',
  },
  back: 'Back',
  cancel: 'Cancel',
  next: 'Continue',
  tryAgain: 'Try again',
  working: 'One moment. If your computer asks to unlock its keychain, answer that first.',
  testRuntime: 'Test version. Do not use it for real passwords.',
  broken: 'Something went wrong. Try again, and reinstall the app if it keeps happening.',
  date,
  expiry: ({ due, daysLeft }: Expiry) => {
    if (daysLeft < 0) return `Your administrator password was due for a change on ${date(due)}.`;
    if (daysLeft === 0) return 'Change your administrator password today.';
    const left = counted(daysLeft, 'day', 'days');
    return `You have ${left} left to change your administrator password, until ${date(due)}.`;
  },
  open: (host: string) => `Open ${host}`,
  opened: 'It has opened in your browser.',
  noBrowser: (address: string) =>
    `Your browser would not open. Open it yourself and go to ${address}`,
  copyAddress: 'Copy the address',
  addressCopied: 'The address is copied.',
  notCopied: 'It could not be copied. Try again, or type it.',
}));
