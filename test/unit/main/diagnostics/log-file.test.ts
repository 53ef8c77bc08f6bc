import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { LogFile, MAX_LOG_BYTES } from '../../../../src/main/diagnostics/log-file';
import { numberedStatus } from '../../../../src/shared/log';
import { newProfile, setClock } from '../storage/profile';

const LOCKED = { event: 'keychain.set-failed', status: 'locked' } as const;
const newLog = () => new LogFile(join(newProfile().folder, 'new', 'events.log'));

it('has no file until something fails, and none after it is removed', () => {
  setClock(new Date('2026-05-21T09:30:00.123Z'));
  const log = newLog();
  expect([log.lines(), log.fault, existsSync(log.path)]).toEqual([[], null, false]);
  log.append(LOCKED);
  log.append({ event: 'app.request-refused' });
  expect(new LogFile(log.path).lines()).toEqual([
    '2026-05-21T09:30:00Z keychain.set-failed locked',
    '2026-05-21T09:30:00Z app.request-refused',
  ]);
  expect([log.remove(), existsSync(log.path)]).toEqual([true, false]);
});

it('stays under its cap, and keeps the newest entries', () => {
  const log = newLog();
  for (let status = 1; status <= 700; status++) {
    log.append({ event: 'keychain.worker-exited', status: numberedStatus('exit', status) });
    expect(statSync(log.path).size).toBeLessThanOrEqual(MAX_LOG_BYTES);
  }
  expect(log.lines().length).toBeGreaterThan(100);
  expect(log.lines().at(-1)).toMatch(/exit:700$/);
});

it('writes a repeated entry once a minute', () => {
  const now = vi.spyOn(performance, 'now');
  onTestFinished(() => now.mockRestore());
  const log = newLog();
  for (let second = 0; second <= 60; second += 5) {
    now.mockReturnValue(second * 1000);
    log.append(LOCKED);
  }
  expect(log.lines()).toHaveLength(2);
});

it('gives back no text that something else wrote in the file', () => {
  const log = newLog();
  log.append(LOCKED);
  const time = '2026-05-21T09:30:00Z';
  const lines = ['Kx7mQp2', `${time} Kx7mQp2`, `${time} keychain.set-failed locked Kx7mQp2`];
  appendFileSync(log.path, `${lines.join('\n')}\n${time} keychain.get-failed Kx7mQp2\r\n`);
  expect(readFileSync(log.path, 'utf8')).toContain('Kx7mQp2');
  expect(log.lines().slice(1)).toEqual([`${time} keychain.get-failed unknown`]);
});

it('never throws, and keeps the reason', () => {
  const log = newLog();
  mkdirSync(log.path, { recursive: true });
  log.append(LOCKED);
  expect(log.fault).not.toBeNull();
  expect([log.lines(), log.remove()]).toEqual([[], false]);
});
