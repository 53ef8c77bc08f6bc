import type { Channel } from '../../shared/ipc';

/** The popup can check a password, and nothing more. */
export const QUICK_CHANNELS: Channel[] = [
  'state:common',
  'check',
  'secret:showing',
  'clipboard:copy',
  'clipboard:drop-selection',
  'quick:close',
];
