import type { WifiResult } from '../../shared/wifi';
import { fail, succeed } from '../../shared/result';
import type { WlanRequest } from './protocol';
import { Refusal } from './refusal';

async function answer(request: WlanRequest): Promise<WifiResult<unknown>> {
  // Loaded late, so that an installation without koffi's binary still gets an answer.
  const actions = await import('./actions').catch(() => null);
  if (!actions) return fail('unsupported');
  try {
    return succeed(await actions.perform(request));
  } catch (error) {
    // No message is passed on, as it might quote the password.
    return fail(error instanceof Refusal ? error.fault : 'refused');
  }
}

// Node starts this process for the command line, and Electron for the app. Either one ends it.
if (process.send) {
  process.on('message', (request: WlanRequest) => {
    void answer(request).then((reply) => process.send?.(reply));
  });
} else {
  process.parentPort.on('message', ({ data }: { data: WlanRequest }) => {
    void answer(data).then((reply) => process.parentPort.postMessage(reply));
  });
}
