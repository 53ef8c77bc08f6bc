import type { Channel } from '../../shared/ipc';

/** The popup can check a password and hand over to the main window. It can read no secret. */
export const QUICK_CHANNELS: Channel[] = [
  'state:common',
  'check',
  'check:suggest',
  'check:use',
  'secret:showing',
  'clipboard:copy',
  'clipboard:drop-selection',
  'log:write',
  'quick:close',
  'window:drawn',
];
