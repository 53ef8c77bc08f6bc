import type { Page } from '@playwright/test';
import type { App } from '../app';
import { atPage, field, goTo, press } from '../screen';
import { offerOwn, PORTAL, sayYes } from './change';

export const EDUROAM = 'Set up eduroam';
export const DISTINCT = 'Is it unlike your account password?';
export const DEVICES = 'Give your devices the new password';
export const THIS_COMPUTER = 'Connect this computer';
export const OTHER_DEVICE = 'Connect a phone or another computer';

/** A task's button also holds a line about it. */
export async function openTask(page: Page, task: string, heading = task): Promise<void> {
  await page.getByRole('main').getByRole('button', { name: task }).click();
  await atPage(page, heading);
}

export async function startEduroam(page: Page): Promise<void> {
  await goTo(page, 'eduroam');
  await openTask(page, 'Get a new eduroam password', 'Choose your eduroam password');
}

export async function eduroamUpToDevices(page: Page, password: string, account: string) {
  await startEduroam(page);
  await offerOwn(page, password, 'eduroam password');
  await field(page, 'Your account password').fill(account);
  await press(page, 'Continue', PORTAL);
  await sayYes(page);
  await press(page, 'Continue', DEVICES);
}

export async function keepEduroam(page: Page): Promise<void> {
  await page.getByRole('checkbox', { name: 'Keep it in' }).check();
  await press(page, 'Finish');
}

/** Stands in for the system's file dialogs, which then all answer with this path. */
export async function answerFileDialogs(app: App, path: string): Promise<void> {
  await app.electron.evaluate(({ dialog }, filePath) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
  }, path);
}
