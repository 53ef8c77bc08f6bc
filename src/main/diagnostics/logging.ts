import { app } from 'electron';
import { join } from 'node:path';
import { log, logError, numberedStatus, setLogSink, statusOf } from '../../shared/log';
import { LogFile } from './log-file';

export const logFile = new LogFile(join(app.getPath('userData'), 'events.log'));

const STACK_FRAME = /^ +at .+:\d+:\d+\)?$/gm;

/** Sends the log to its file, and logs what no catch sees: uncaught errors and lost processes. */
export function startLogging(): void {
  setLogSink((entry) => logFile.append(entry));
  process.on('uncaughtExceptionMonitor', (error) => logError('app.uncaught-error', error));
  process.on('unhandledRejection', (error) => {
    logError('app.unhandled-rejection', error);
    // Node would print the message as well, which may quote a password.
    const frames = error instanceof Error ? error.stack?.match(STACK_FRAME) : null;
    console.error([`Unhandled rejection: ${statusOf(error)}`, ...(frames ?? [])].join('\n'));
  });
  app.on('render-process-gone', (_event, _page, { reason, exitCode }) => {
    if (reason === 'clean-exit') return;
    log('window.process-gone', reason);
    log('window.process-gone', numberedStatus('exit', exitCode));
  });
  app.on('child-process-gone', (_event, { reason }) => {
    // The app itself ends each worker process once it has answered.
    if (reason !== 'clean-exit' && reason !== 'killed') log('app.child-process-gone', reason);
  });
}
