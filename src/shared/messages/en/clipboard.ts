export const clipboard = {
  holding: 'Copied.',
  clearsIn: (seconds: number) => `The clipboard is cleared in ${seconds} s.`,
  mayBeInHistory: 'A clipboard history may keep a copy.',
  clearNow: 'Clear now',
  cleared: 'The password is no longer on the clipboard.',
  'not-cleared': 'The password may still be on the clipboard. Copy something else to replace it.',
  'not-copied': 'The password could not be copied. Try again, or show it and type it.',
};
