import { expect, type Page } from '@playwright/test';
import type { App } from '../app';
import { atPage, field, goTo, press } from '../screen';
import { textsIn } from '../texts';
import { offerOwn } from './change';

const { home, eduroam } = textsIn('en');

export const EDUROAM_QUESTION = eduroam.question.title;
export const DISTINCT = eduroam.distinct.title;
export const DEVICES = eduroam.list.titles.changed;
export const THIS_COMPUTER = eduroam.list.targets.computer;
export const IPHONE = eduroam.list.targets.iphone;

/** An answer's or a device's button also holds a hint or a tick. */
const row = (page: Page, name: string) => page.getByRole('main').getByRole('button', { name });

export async function pickRow(page: Page, name: string, heading = name): Promise<void> {
  await row(page, name).click();
  await atPage(page, heading);
}

/** From any screen to the device list, as someone who has an eduroam password. */
export async function openDevices(page: Page): Promise<void> {
  await goTo(page, 'eduroam');
  const known = row(page, eduroam.question.known.heading);
  await expect(known.or(row(page, THIS_COMPUTER))).toBeVisible();
  if (await known.isVisible())
    await pickRow(page, eduroam.question.known.heading, eduroam.list.title);
}

export async function openDevice(page: Page, name: string): Promise<void> {
  await openDevices(page);
  await pickRow(page, name);
}

/** As someone who replaces an earlier eduroam password. */
export async function startEduroam(page: Page): Promise<void> {
  await openDevices(page);
  await press(page, eduroam.list.newPassword, eduroam.choose);
}

export async function eduroamUpToDevices(page: Page, password: string, account: string) {
  await startEduroam(page);
  await offerOwn(page, password, 'eduroam password');
  await field(page, 'Your account password').fill(account);
  await press(page, 'Continue', eduroam.portal.title.changed);
  await press(page, eduroam.portal.yes.changed, DEVICES);
}

export const keepBox = (page: Page) => page.getByRole('checkbox', { name: eduroam.keep.label });

/** Ends on Home. */
export async function keepEduroam(page: Page): Promise<void> {
  await keepBox(page).check();
  await expect
    .poll(() =>
      page.evaluate(async () => (await window.bridge.ask('state:app')).eduroam.keep.phase),
    )
    .toBe('kept');
  await press(page, eduroam.list.allDone, home.title);
}

/** Reads the kept password, whose card is labelled with the time that it was saved. */
export async function readKept(page: Page): Promise<string> {
  const card = page.getByRole('group', { name: /^Password saved/ });
  await card.getByRole('button', { name: 'Show' }).click();
  const text = await card.locator('[data-secret]').textContent();
  await card.getByRole('button', { name: 'Hide' }).click();
  return text ?? '';
}

/** Stands in for the system's file dialogs, which then all answer with this path. */
export async function answerFileDialogs(app: App, path: string): Promise<void> {
  await app.electron.evaluate(({ dialog }, filePath) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, path);
}
