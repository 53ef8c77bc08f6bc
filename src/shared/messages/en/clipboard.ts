import { dayAndTime } from '../format';

export const clipboard = {
  holding: 'Copied.',
  clearsIn: (seconds: number) => `Clears in ${seconds} s.`,
  mayBeInHistory: 'Clipboard history may keep it.',
  clearNow: 'Clear now',
  cleared: 'The password is no longer on the clipboard.',
  withdrawn:
    'The app has taken the password off the clipboard. It can make sure when this window is active.',
  'not-cleared':
    'The password may still be on the clipboard. The app keeps trying, or copy something else to replace it.',
  'not-copied':
    'The password could not be copied, so do not paste. Try again, or show it and type it.',
  earlier: {
    heading: (count: number) => `Earlier passwords (${count})`,
    keptUntil: 'In case you have started using one, they stay here until you quit the app.',
    shown: (time: number) => `Shown ${dayAndTime(time, 'en-GB')}`,
    copied: (time: number) => `Copied ${dayAndTime(time, 'en-GB')}`,
    portal: (time: number) => `Tried at the portal ${dayAndTime(time, 'en-GB')}`,
    forget: 'Forget this one',
  },
  quittingEarlier: {
    message: 'Quit and lose a password that you saw or copied?',
    detail:
      'The app forgets it when you quit. If you have started using it, make sure that you know it first.',
    stay: 'Stay',
  },
  quittingStuck: {
    message: 'The password may still be on the clipboard.',
    detail: 'The app could not clear it. Copy something else to replace it.',
    stay: 'Stay',
  },
};
