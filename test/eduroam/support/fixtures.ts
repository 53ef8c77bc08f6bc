import { spawn, spawnSync } from 'node:child_process';
import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../../../scripts/paths';
import { LOGS } from '../../../scripts/test-systems/eduroam/services';
import type { App, LaunchOptions } from '../../e2e/support/app';
import type { Desktop } from '../../e2e/support/desktop';
import { expect, test as base } from '../../e2e/support/fixtures';
import { goTo } from '../../e2e/support/screen';
import { asRoot } from './lab';
import { RadioStandIn } from './radio';

interface Fixtures {
  radio: RadioStandIn;
  /** Starts the app on the eduroam page. */
  open: (options?: LaunchOptions) => Promise<App>;
}

export const test = base.extend<Fixtures>({
  radio: async ({}, provide, info) => {
    expect(process.getuid?.()).not.toBe(0);
    await asRoot('reset');
    const radio = await RadioStandIn.start(await mkdtemp(join(tmpdir(), 'radio-')));
    await provide(radio);
    radio.stop();
    if (info.errors.length > 0) await cp(LOGS, info.outputPath('logs'), { recursive: true });
  },
  open: async ({ launch, radio }, provide) =>
    provide(async (options) => {
      const app = await launch({ env: { DBUS_SYSTEM_BUS_ADDRESS: radio.address }, ...options });
      await goTo(app.page, 'eduroam');
      return app;
    }),
});

export { expect };

export const REAL_BUS = { DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/run/dbus/system_bus_socket' };

/** The desktop's real secret agent, which keeps passwords in the keyring. */
export function startAgent({ env }: Desktop): void {
  const settings = { GSETTINGS_SCHEMA_DIR: '/run/lab/schemas', GSETTINGS_BACKEND: 'memory' };
  spawn('nm-applet', { env: { ...env, ...settings, ...REAL_BUS }, stdio: 'ignore' });
}

/** `ju-password eduroam check`, straight on the real bus. */
export function audit() {
  const args = [fromRoot('out/cli/index.cjs'), 'eduroam', 'check', '--jsonl'];
  const { status, stdout, stderr } = spawnSync('node', args, { encoding: 'utf8' });
  const results = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  const codes = results.map(({ name, findings }) => [name, findings.map(({ code }) => code)]);
  return { status, stderr, codes: Object.fromEntries(codes) };
}
