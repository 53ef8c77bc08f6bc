import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fromRoot } from '../../../scripts/paths';
import { resolveRuntime } from '../../../src/cli/launch/runtime';
import type { Desktop } from './desktop';
import { goTo } from './screen';

const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

export interface LaunchOptions {
  /** Written to the settings file first. */
  settings?: object;
  /** IT's policy file: an object, or the file's exact bytes. */
  policy?: object | Buffer;
  /** The screen to go to from Home, as `goTo` names it. */
  at?: string;
  args?: string[];
  env?: Record<string, string>;
}

/** Settings for a user who has chosen a shortcut, which `ctrl+shift+j` then presses. */
export const WITH_SHORTCUT = { shortcut: 'Control+Shift+J' };

export type WindowName = 'index' | 'quick';

export const profileOf = (desktop: Desktop): string =>
  join(desktop.home, '.config', 'JU Password Helper');
export const settingsPathOf = (desktop: Desktop): string =>
  join(profileOf(desktop), 'settings.json');

export async function writeSettings(desktop: Desktop, text: string): Promise<void> {
  await mkdir(dirname(settingsPathOf(desktop)), { recursive: true });
  await writeFile(settingsPathOf(desktop), text);
}

export function storeSettings(desktop: Desktop, settings: object): Promise<void> {
  return writeSettings(desktop, JSON.stringify({ formatVersion: 1, ...settings }));
}

export async function commandLine(
  args: string[] = [],
  folder = fromRoot(),
): Promise<[string, string[]]> {
  const runtime = await resolveRuntime();
  return [runtime.executablePath, [...runtime.args, LOOPBACK_ONLY, folder, ...args]];
}

/** The real app, running on a test desktop. */
export class App {
  output = '';
  page!: Page;
  readonly exited: Promise<unknown>;
  private readonly child: ChildProcess;

  private constructor(readonly electron: ElectronApplication) {
    const child = (this.child = electron.process());
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk) => (this.output += chunk));
    electron.on('console', (message) => (this.output += message.text()));
    electron.context().on('console', (message) => (this.output += message.text()));
    this.exited = once(child, 'exit');
  }

  static async launch(desktop: Desktop, options: LaunchOptions = {}): Promise<App> {
    const { settings, policy } = options;
    const policyPath = join(desktop.home, 'policy.json');
    if (settings) await storeSettings(desktop, settings);
    if (policy)
      await writeFile(policyPath, Buffer.isBuffer(policy) ? policy : JSON.stringify(policy));
    const [executablePath, args] = await commandLine(options.args);
    const env = { ...desktop.env, JU_PASSWORD_POLICY: policyPath, ...options.env };
    const app = new App(await _electron.launch({ executablePath, args, env, colorScheme: null }));
    await app.popup();
    if (!args.includes('--hidden') && !args.includes('--quick-check')) await app.opened();
    if (options.at) await goTo(app.page, options.at);
    return app;
  }

  /** Waits for the main window, and updates `page`, since a reopened window has a new one. */
  async opened(): Promise<Page> {
    await expect.poll(() => this.isVisible('index'), { intervals: [20] }).toBe(true);
    return (this.page = await this.pageOf('index'));
  }

  /** Brings the main window back, as starting the app again does. */
  async reopen(): Promise<Page> {
    await this.electron.evaluate(({ app }) => app.emit('second-instance', {}, []));
    return this.opened();
  }

  async isVisible(name: WindowName): Promise<boolean> {
    return (await this.window(name, 'isVisible')) === true;
  }

  async pageOf(name: WindowName): Promise<Page> {
    const find = () => this.electron.windows().find((page) => page.url().endsWith(`${name}.html`));
    await expect.poll(find, { intervals: [20] }).toBeDefined();
    return find()!;
  }

  /** The popup comes last at start, so once it is drawn the tray and the shortcut are there too. */
  async popup(): Promise<Page> {
    const page = await this.pageOf('quick');
    await page.locator('h1').waitFor({ state: 'attached' });
    return page;
  }

  /** Calls a method of the window in the main process. With no such window, it gives nothing. */
  window<Result = unknown>(name: WindowName, method: string, ...args: unknown[]): Promise<Result> {
    return this.electron.evaluate(
      async ({ BrowserWindow }, { name, method, args }) => {
        // `evaluate` can interrupt running code, and a result returned from there may be lost.
        await new Promise(setImmediate);
        const found = BrowserWindow.getAllWindows().find(({ webContents }) =>
          webContents.getURL().endsWith(`${name}.html`),
        );
        if (!found) return undefined as Result;
        const owner = method in found ? found : found.webContents;
        return Reflect.apply(Reflect.get(owner, method), owner, args);
      },
      { name, method, args },
    );
  }

  /** The main window as a PNG. Playwright's own screenshot is cropped when the page is zoomed. */
  async capture(): Promise<Buffer> {
    await this.page.mouse.move(0, 0);
    await this.page.waitForTimeout(100);
    const window = await this.electron.browserWindow(this.page);
    const png = await window.evaluate(async (opened: Electron.BrowserWindow) =>
      (await opened.capturePage()).toPNG().toString('base64'),
    );
    return Buffer.from(png, 'base64');
  }

  /** Quits as the menu does, so the app may ask first. */
  async askToQuit(): Promise<void> {
    await this.electron.evaluate(({ app }) => void setTimeout(() => app.quit()));
  }

  /** Quits, with a stand-in for the dialog that answers Quit to any question. */
  async quit(): Promise<void> {
    await this.electron.evaluate(({ dialog }) => {
      dialog.showMessageBox = () => Promise.resolve({ response: 1, checkboxChecked: false });
    });
    await this.askToQuit();
    await this.exited;
  }

  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.exited;
  }
}
