import { chromium, expect, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const isRoot = process.getuid?.() === 0;

export interface Running {
  browser: Browser;
  page: Page;
  quit(): Promise<void>;
}

/** The fuses shut Node's inspector, so the app is driven through Chromium's debugging port. */
export async function launchPackaged(executable: string, env: NodeJS.ProcessEnv): Promise<Running> {
  const args = [
    '--remote-debugging-port=0',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...(isRoot ? ['--no-sandbox'] : []),
  ];
  const app = spawn(executable, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(app, 'exit');
  const address = await new Promise<string>((resolve, reject) => {
    let printed = '';
    app.stderr.on('data', (chunk) => {
      printed += chunk;
      const found = /DevTools listening on (\S+)\n/.exec(printed)?.[1];
      if (found) resolve(found);
    });
    exited.then(() => reject(new Error(`The app ended at start:\n${printed}`)), reject);
  });

  // Attaching to a window that is still being made can hang, and the popup is the last one.
  const windows = async () => (await fetch(`http://${new URL(address).host}/json/list`)).text();
  await expect.poll(windows).toContain('/quick.html');
  const browser = await chromium.connectOverCDP(address);
  const pages = browser.contexts().flatMap((context) => context.pages());
  const page = pages.find((candidate) => candidate.url().endsWith('/index.html'));
  if (!page) throw new Error('The main window did not load.');

  async function quit(): Promise<void> {
    await browser.close();
    app.kill();
    await exited;
  }
  return { browser, page, quit };
}
