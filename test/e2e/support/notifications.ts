import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import type { Desktop } from './desktop';
import { Outside } from './outside';

/** Starts a real notification service. */
export async function startNotifications(desktop: Desktop) {
  const outside = new Outside(desktop);
  const dunst = spawn('dunst', ['-config', '-', '-print'], { env: desktop.env });
  dunst.stdin.end('[global]\nstack_duplicates = false\n[urgency_normal]\ntimeout = 0\n');
  let printed = '';
  dunst.stdout.setEncoding('utf8').on('data', (chunk) => (printed += chunk));

  /** How many it is showing. */
  async function showing(): Promise<string | undefined> {
    const reply = await outside.run('dbus-send', [
      '--print-reply',
      '--dest=org.freedesktop.Notifications',
      '/org/freedesktop/Notifications',
      'org.freedesktop.DBus.Properties.Get',
      'string:org.dunstproject.cmd0',
      'string:displayedLength',
    ]);
    return /uint32 (\d+)/.exec(reply)?.[1];
  }
  await expect.poll(showing).toBe('0');
  return {
    showing,
    says: (text: string) => expect.poll(() => printed).toContain(text),
    closeAll: () => outside.run('dunstctl', ['close-all']),
    /** Does what a click on the topmost one does. */
    click: () => outside.run('dunstctl', ['action', '0']),
  };
}
