// The process that calls into Windows. It answers one request, and is then ended.
import { captureLog, logAndReturn, logError } from '../../shared/log';
import { fail, succeed } from '../../shared/result';
import type { WifiResult } from '../../shared/wifi';
import { WifiError } from '../wifi-error';
import type { WlanReply, WlanRequest } from './protocol';

async function perform(request: WlanRequest): Promise<WifiResult<unknown>> {
  // Loaded late, so that an installation without koffi's binary still gets an answer.
  const actions = await import('./actions').catch(logAndReturn('wifi.library-missing', null));
  if (!actions) return fail('unsupported');
  try {
    return succeed(await actions.perform(request));
  } catch (error) {
    // No message is passed on, as it might quote the password.
    if (error instanceof WifiError) return fail(error.fault);
    logError('wifi.call-failed', error);
    return fail('refused');
  }
}

async function answer(request: WlanRequest): Promise<WlanReply<unknown>> {
  const log = captureLog();
  return { result: await perform(request), log };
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
