import type { Channel } from '../../shared/ipc';

/**
 * The popup may check and fix a password, and pass it to a guide. It cannot read one that main
 * holds.
 */
export const QUICK_CHANNELS: Channel[] = [
  'state:common',
  'check',
  'check:use',
  'fix:offer',
  'fix:apply',
  'fix:fresh',
  'fix:shown',
  'fix:copy',
  'secret:showing',
  'clipboard:copy',
  'clipboard:drop-selection',
  'log:write',
  'quick:close',
  'window:rendered',
];
