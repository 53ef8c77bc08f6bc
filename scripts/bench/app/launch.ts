import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { commandLine } from '../../../test/e2e/support/app';
import type { Desktop } from '../../../test/e2e/support/desktop';
import { startApp, stopApp } from './process';

const UNDISTURBED_MS = 3000;

const EMPTY_APP = {
  'package.json': '{ "name": "empty", "version": "1.0.0", "main": "main.cjs" }',
  // One letter, so that there is something to paint.
  'index.html': 'x',
  'main.cjs': `const { app, BrowserWindow } = require('electron');
app.whenReady().then(() => new BrowserWindow({ width: 940, height: 760 }).loadFile('index.html'));`,
};

export async function writeEmptyApp(desktop: Desktop): Promise<string> {
  const folder = join(desktop.home, 'empty');
  await mkdir(folder);
  for (const [name, text] of Object.entries(EMPTY_APP)) await writeFile(join(folder, name), text);
  return folder;
}

/**
 * From the start of the process until its window is both painted and active. Ours is painted while
 * still hidden, and is then shown.
 */
export async function timeLaunch(desktop: Desktop, folder: string): Promise<number> {
  const command = await commandLine(['--remote-debugging-port=0'], folder);
  const spy = spawn('xprop', ['-root', '-spy', '_NET_ACTIVE_WINDOW'], { env: desktop.env });
  let activeAt = 0;
  spy.stdout.on('data', (line: Buffer) => {
    if (/# 0x[1-9a-f]/.test(line.toString())) activeAt ||= Date.now();
  });
  await delay(100);
  // Its first line names the last app's window, which is gone.
  activeAt = 0;
  const startedAt = Date.now();
  const child = startApp(desktop, command);
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
  // The debugger attaches afterwards, so that it costs the launch nothing.
  await delay(UNDISTURBED_MS);
  try {
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)?.[0] ?? '');
    const pages = browser.contexts().flatMap((context) => context.pages());
    const page = pages.find((candidate) => candidate.url().endsWith('index.html'));
    const paintedAt = await page?.evaluate(
      () =>
        new Promise<number>((resolve) => {
          new PerformanceObserver((paints) => {
            const [paint] = paints.getEntriesByName('first-contentful-paint');
            if (paint) resolve(performance.timeOrigin + paint.startTime);
          }).observe({ type: 'paint', buffered: true });
        }),
    );
    if (!paintedAt || !activeAt) throw new Error('The window did not open');
    return Math.max(paintedAt, activeAt) - startedAt;
  } finally {
    spy.kill();
    await stopApp(child);
  }
}
