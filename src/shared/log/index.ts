/**
 * The event log. An entry is an event code and a status, both from closed lists, so that no
 * password, name or path can enter it. Only the app sets a sink: in the library and the command
 * line, entries go nowhere.
 */
import { LOG_EVENTS, type LogEvent } from './codes';
import { isLogStatus, statusOf, type LogStatus } from './status';

export type { LogEvent } from './codes';
export { numberedStatus, statusOf, type LogStatus } from './status';

export interface LogEntry {
  event: LogEvent;
  status?: LogStatus;
}

export type LogSink = (entry: LogEntry) => void;

let sink: LogSink | null = null;

export function setLogSink(next: LogSink | null): void {
  sink = next;
}

/** Checks what the compiler cannot: a cast, another process's message, a line of the log file. */
export function toLogEntry(event: unknown, status: unknown): LogEntry | null {
  const known = LOG_EVENTS.find((code) => code === event);
  if (!known) return null;
  if (status === undefined) return { event: known };
  return { event: known, status: isLogStatus(status) ? status : 'unknown' };
}

export function log(event: LogEvent, status?: LogStatus): void {
  const entry = toLogEntry(event, status);
  if (entry) sink?.(entry);
}

/** For a catch clause. Logs the error's status, never its message. */
export function logError(event: LogEvent, error: unknown): void {
  log(event, statusOf(error));
}

/** For a promise: `read().catch(logAndReturn('clipboard.read-failed', ''))`. */
export function logAndReturn<const Fallback>(
  event: LogEvent,
  fallback: Fallback,
): (error: unknown) => Fallback {
  return (error) => {
    logError(event, error);
    return fallback;
  };
}

/** For a worker process, which sends the entries with its reply, and for tests. */
export function captureLog(): LogEntry[] {
  const entries: LogEntry[] = [];
  setLogSink((entry) => entries.push(entry));
  return entries;
}

/** Logs the entries that a worker process captured. */
export function replayLog(entries: readonly LogEntry[] = []): void {
  for (const { event, status } of entries) log(event, status);
}
