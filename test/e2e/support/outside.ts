import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Desktop } from './desktop';

const SERVICE = 'JU Password Helper';

/** The desktop as a person and other programs see it, from outside the app. */
export class Outside {
  constructor(private readonly desktop: Desktop) {}

  /** Gives what the program printed, whatever its exit status. */
  async run(command: string, args: string[], input?: string): Promise<string> {
    const child = spawn(command, args, { env: this.desktop.env, stdio: 'pipe' });
    let printed = '';
    child.stdout.setEncoding('utf8').on('data', (chunk) => (printed += chunk));
    child.stdin.on('error', () => undefined).end(input);
    // A writing xclip leaves a child behind that keeps the pipes open.
    await once(child, input === undefined ? 'close' : 'exit');
    return printed;
  }

  async press(...keys: string[]): Promise<void> {
    await this.run('xdotool', ['key', '--delay', '30', ...keys]);
  }

  async type(text: string): Promise<void> {
    await this.run('xdotool', ['type', '--delay', '20', '--file', '-'], text);
  }

  async click(x: number, y: number, button = 1): Promise<void> {
    await this.run('xdotool', ['mousemove', `${x}`, `${y}`, 'click', `${button}`]);
  }

  clipboard(selection = 'clipboard'): Promise<string> {
    return this.run('xclip', ['-out', '-selection', selection]);
  }

  async copy(text: string): Promise<void> {
    await this.run('xclip', ['-in', '-selection', 'clipboard'], text);
    await expect.poll(async () => (await this.clipboard()) === text).toBe(true);
  }

  keychainEntry(account: string): Promise<string> {
    return this.run('secret-tool', ['lookup', 'service', SERVICE, 'account', account]);
  }

  /** Every entry of the app's, with its secret. */
  wholeKeychain(): Promise<string> {
    return this.run('secret-tool', ['search', '--all', 'service', SERVICE]);
  }

  async storeInKeychain(account: string, text: string): Promise<void> {
    const schema = ['xdg:schema', 'org.freedesktop.Secret.Generic'];
    const attributes = ['service', SERVICE, 'account', account, ...schema];
    await this.run('secret-tool', ['store', '--label', account, ...attributes], text);
  }

  async lockScreen(): Promise<void> {
    const signal = ['/org/gnome/ScreenSaver', 'org.gnome.ScreenSaver.ActiveChanged'];
    await this.run('dbus-send', ['--type=signal', ...signal, 'boolean:true']);
  }

  /** Replaces a program that the app starts with a script that records its arguments. */
  async standIn(program: string, exitStatus = 0): Promise<void> {
    const { home, env } = this.desktop;
    const folder = join(home, 'bin');
    await mkdir(folder, { recursive: true });
    const script = `#!/bin/sh\necho "${program} $*" >> "${home}/opened"\nexit ${exitStatus}\n`;
    await writeFile(join(folder, program), script, { mode: 0o755 });
    if (!env.PATH?.startsWith(folder)) env.PATH = `${folder}:${env.PATH}`;
  }

  async opened(): Promise<string[]> {
    const text = await readFile(join(this.desktop.home, 'opened'), 'utf8').catch(() => '');
    return text.split('\n').filter(Boolean);
  }
}
