import type { DIAGNOSTICS_REQUESTS } from '../../shared/ipc';
import { log } from '../../shared/log';
import type { HandlersOf } from './router';

export function diagnosticsHandlers(): HandlersOf<typeof DIAGNOSTICS_REQUESTS> {
  return { 'log:write': ({ event, status }) => log(event, status) };
}
