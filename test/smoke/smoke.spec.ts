import { _electron, test as base, expect, type Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHECKS, OUTCOMES } from '../../src/shared/self-test';
import { commandLine } from '../e2e/support/app';
import { startDesktop } from '../e2e/support/desktop';
import { button, field, GOOD_VERDICT, goTo, press, readCard, verdict } from '../e2e/support/screen';

/**
 * The one suite that runs on every system. On Windows and macOS it uses the real desktop, keychain
 * and clipboard, which the self-test leaves as they were. Linux gets a private desktop.
 */
interface Computer {
  profile: string;
  env: Record<string, string>;
}

const test = base.extend<{ computer: Computer; page: Page }>({
  computer: async ({}, provide) => {
    const desktop = process.platform === 'linux' ? await startDesktop() : null;
    const profile = await mkdtemp(join(tmpdir(), 'ju-smoke-'));
    await writeFile(join(profile, 'settings.json'), '{"formatVersion":1,"language":"en"}');
    const inherited = { ...(desktop?.env ?? process.env) };
    delete inherited.ELECTRON_RUN_AS_NODE;
    // No such file, so the built-in policy applies even where IT has set another.
    await provide({ profile, env: { ...inherited, JU_PASSWORD_POLICY: join(profile, 'none') } });
    await desktop?.stop();
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  },
  page: async ({ computer: { profile, env } }, provide) => {
    const [executablePath, args] = await commandLine([`--user-data-dir=${profile}`]);
    const app = await _electron.launch({ executablePath, args, env });
    const mainPage = () => app.windows().find((page) => page.url().endsWith('index.html'));
    await expect.poll(mainPage).toBeDefined();
    await provide(mainPage()!);
    // Quitting would ask about the password that was shown.
    const closed = app.waitForEvent('close');
    await app.evaluate(({ app }) => void setTimeout(() => app.exit()));
    await closed;
  },
});

/** Each check's reason code, from the brackets in a report. */
function reasonsIn(report: string) {
  const reasons = [...report.matchAll(/^.+: (?:Passed|Failed|Not tried)\. .*\[([\w-]+)/gm)];
  expect(reasons, report).toHaveLength(CHECKS.length);
  return Object.fromEntries(CHECKS.map((check, at) => [check, reasons[at][1]]));
}

/** The Wi-Fi audit may fail on this computer's own profile, which is no fault of the app. */
function expectWorkingComputer(report: string): void {
  console.log(report);
  const reasons = reasonsIn(report);
  expect(reasons).toMatchObject({ keychain: 'keychain-works', policy: 'policy-built-in' });
  const failed = Object.values(reasons).filter((reason) => OUTCOMES[reason] === 'failed');
  expect(failed.filter((reason) => reason !== 'wifi-unsafe')).toEqual([]);
}

test('the app starts, checks, generates and passes its self-test', async ({ page, computer }) => {
  expect(await page.evaluate(() => window.bridge.ask('state:app'))).toMatchObject({
    settingsPath: expect.stringContaining('ju-smoke-'),
  });
  await goTo(page, 'Generate');
  const generated = await readCard(page);

  await goTo(page, 'Check');
  await field(page, 'Account password').fill('Sommar2024!');
  await expect(verdict(page)).toContainText(/common|known|leak|guess/i);
  await expect(verdict(page)).not.toContainText(GOOD_VERDICT);
  await field(page, 'Account password').fill(generated);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);

  await goTo(page, 'Settings');
  await press(page, 'Copy diagnostics');
  const report = page.getByRole('region', { name: 'Diagnostics' });
  await expect(report).toBeVisible({ timeout: 60_000 });
  expectWorkingComputer(await report.innerText());
  await button(page, 'Close').click();

  await test.step('--self-test beside the running app writes its report to a file', async () => {
    const file = join(computer.profile, 'report.txt');
    const flags = [`--user-data-dir=${computer.profile}`, `--self-test=${file}`];
    const { status } = spawnSync(...(await commandLine(flags)), {
      env: computer.env,
      timeout: 60_000,
    });
    const written = await readFile(file, 'utf8');
    expectWorkingComputer(written);
    expect(status).toBe(written.includes(': Failed.') ? 1 : 0);
  });
});
