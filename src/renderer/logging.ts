import { logError, setLogSink } from '../shared/log';
import { bridge } from './bridge';

/** Passes the page's log entries to main, uncaught errors among them. */
export function startLogging(): void {
  // A failure to log goes to the console, since logging it would never end.
  setLogSink((entry) => void bridge.ask('log:write', entry).catch(console.error));
  window.addEventListener('error', ({ error }) => logError('window.uncaught-error', error));
  window.addEventListener('unhandledrejection', ({ reason }) =>
    logError('window.uncaught-error', reason),
  );
}
