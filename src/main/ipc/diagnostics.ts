import type { DIAGNOSTICS_REQUESTS } from '../../shared/ipc';
import { log } from '../../shared/log';
import type { Diagnostics } from '../../shared/self-test';
import { createQueue } from '../storage/queue';
import type { HandlersOf } from './router';
import type { Services } from './services';

export function diagnosticsHandlers(services: Services): HandlersOf<typeof DIAGNOSTICS_REQUESTS> {
  // Two runs at once would overwrite each other's keychain entry and clipboard text.
  const serialise = createQueue();
  let shown: Diagnostics | null = null;

  return {
    'log:write': ({ event, status }) => log(event, status),
    'self-test:run': () =>
      serialise(async () => {
        const { runSelfTest } = await import('../diagnostics/self-test');
        return (shown = await runSelfTest(services));
      }),
    'self-test:copy': () => shown !== null && services.clipboard.copyPlain(shown.report),
  };
}
