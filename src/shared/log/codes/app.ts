/** Start-up, crashes, the windows and their requests. */
export const EVENTS = [
  'app.start-failed',
  'app.uncaught-error',
  'app.unhandled-rejection',
  'app.child-process-gone',
  'app.request-failed',
  'app.request-refused',
  'window.uncaught-error',
  'window.process-gone',
  'self-test.failed',
] as const;

export const STATUSES = [
  // Electron's reasons for the end of a process.
  'abnormal-exit',
  'killed',
  'crashed',
  'oom',
  'launch-failed',
  'integrity-failure',
  'memory-eviction',
] as const;
