import { appendFileSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { statusOf, toLogEntry, type LogEntry, type LogStatus } from '../../shared/log';

export const MAX_LOG_BYTES = 16 * 1024;
/** A failure that is retried every few seconds must not push the others out. */
const REPEAT_PAUSE_MS = 60_000;
const LINE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ) (\S+)(?: (\S+))?$/;

const toLine = (time: string, { event, status }: LogEntry): string =>
  [time, event, ...(status ? [status] : [])].join(' ');

/**
 * The log on disk, one entry a line: `2026-05-21T09:30:00Z keychain.set-failed locked`. The file
 * exists only once something has failed. Writes are synchronous, so that they survive a crash.
 */
export class LogFile {
  /** Why the file could not be written, read or removed the last time that it was tried. */
  fault: LogStatus | null = null;
  private readonly lastWritten = new Map<string, number>();

  constructor(readonly path: string) {}

  /** Never throws: it is called while another failure is being handled. */
  append(entry: LogEntry): void {
    const key = toLine('', entry);
    const now = performance.now();
    if (now - (this.lastWritten.get(key) ?? -Infinity) < REPEAT_PAUSE_MS) return;
    this.lastWritten.set(key, now);
    const time = new Date().toISOString().replace(/\.\d+/, '');
    this.attempt(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `${toLine(time, entry)}\n`, { mode: 0o600 });
      if (statSync(this.path).size > MAX_LOG_BYTES) this.dropOlderHalf();
    });
  }

  /** Oldest first. Anyone can edit the file, so a line that is not an entry is left out. */
  lines(): string[] {
    try {
      return this.validLines();
    } catch (error) {
      if (statusOf(error) !== 'ENOENT') this.fault = statusOf(error);
      return [];
    }
  }

  /** Gives whether the file is gone. */
  remove(): boolean {
    this.lastWritten.clear();
    return this.attempt(() => rmSync(this.path, { force: true }));
  }

  private validLines(): string[] {
    const newest = readFileSync(this.path, 'latin1').slice(-MAX_LOG_BYTES);
    return newest.split(/\r?\n/).flatMap((line) => {
      const [, time, event, status] = LINE.exec(line) ?? [];
      const entry = toLogEntry(event, status);
      return time && entry ? [toLine(time, entry)] : [];
    });
  }

  private dropOlderHalf(): void {
    const lines = this.validLines();
    const kept = lines.slice(Math.floor(lines.length / 2));
    writeFileSync(this.path, kept.map((line) => `${line}\n`).join(''));
  }

  private attempt(change: () => void): boolean {
    try {
      change();
      this.fault = null;
    } catch (error) {
      this.fault = statusOf(error);
    }
    return this.fault === null;
  }
}
