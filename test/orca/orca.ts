import { expect } from '@playwright/test';
import { spawn, type ChildProcess } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Desktop } from '../e2e/support/desktop';
import { Outside } from '../e2e/support/outside';

const FILES = {
  // Real speech, played to no device.
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n',
  '.libao': 'default_driver=null\n',
  // Otherwise the log is written only when Orca ends.
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

const PATIENCE = { timeout: 60_000, intervals: [100] };

/** The real screen reader with its default settings, heard through its log. */
export class Orca {
  private readonly outside: Outside;
  private readonly logPath: string;
  private heardUpTo = 0;

  private constructor(desktop: Desktop) {
    this.outside = new Outside(desktop);
    this.logPath = join(desktop.home, 'orca.log');
  }

  static async start(desktop: Desktop): Promise<Orca> {
    const { env, home } = desktop;
    const orca = new Orca(desktop);
    for (const [name, text] of Object.entries(FILES)) {
      await mkdir(dirname(join(home, name)), { recursive: true });
      await writeFile(join(home, name), text);
    }
    delete env.NO_AT_BRIDGE;
    env.ACCESSIBILITY_ENABLED = '1';
    env.GSETTINGS_BACKEND = 'memory';
    const start = (command: string, ...args: string[]): ChildProcess =>
      spawn(command, args, { env, stdio: 'ignore' });

    start(
      '/usr/libexec/at-spi-bus-launcher',
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    );
    start('speech-dispatcher', '--run-single', '--timeout', '0');
    const busAddress = [
      '--print-reply',
      '--dest=org.a11y.Bus',
      '/org/a11y/bus',
      'org.a11y.Bus.GetAddress',
    ];
    await expect.poll(() => orca.outside.run('dbus-send', busAddress), PATIENCE).toContain('unix:');
    start('orca', '--debug-file', orca.logPath);
    await expect.poll(() => orca.log(), PATIENCE).toContain('ORCA: Starting registry');
    return orca;
  }

  async log(): Promise<string> {
    return (await readFile(this.logPath, 'utf8').catch(() => '')).slice(this.heardUpTo);
  }

  /** What came before is left out from here on. */
  async forget(): Promise<void> {
    this.heardUpTo += (await this.log()).length;
  }

  async speech(): Promise<string[]> {
    const lines = (await this.log()).matchAll(
      /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None|$)/gm,
    );
    return Array.from(lines, ([, text = '']) => text.trim());
  }

  press(...keys: string[]): Promise<unknown> {
    return this.outside.press(...keys);
  }

  /** Real keys, eight to the second. */
  async type(text: string): Promise<void> {
    await this.outside.run('xdotool', ['type', '--delay', '125', '--file', '-'], text);
  }

  /** What was said that gives away one of the password's letters or digits, or three in a row. */
  async spokenOf(password: string): Promise<string[]> {
    const pieces = Array.from(password.slice(2), (_, start) => password.slice(start, start + 3));
    return (await this.speech()).filter((said) =>
      /^\w$/.test(said)
        ? password.toLowerCase().includes(said.toLowerCase())
        : pieces.some((piece) => said.includes(piece)),
    );
  }

  /** Waits until Orca has said this, whatever the spacing and the full stops. */
  async says(text: string): Promise<void> {
    const heard = async (): Promise<string> => words((await this.speech()).join(' '));
    await expect.poll(heard, { intervals: [100] }).toContain(words(text));
  }

  /** Waits until Orca has nothing more to do. */
  async rests(milliseconds = 700): Promise<void> {
    for (let before = -1, now = 0; now !== before; now = (await this.log()).length) {
      before = now;
      await delay(milliseconds);
    }
  }
}

const words = (text: string): string => text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? '';
