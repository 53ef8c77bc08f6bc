import type { Page } from '@playwright/test';
import { choose, field, goTo, press } from '../screen';
import { offerOwn, PORTAL, sayYes } from './change';

export const DISTINCT = 'Is it unlike your account password?';
export const DEVICES = 'Give your devices the new password';

export async function startEduroam(page: Page): Promise<void> {
  await goTo(page, 'eduroam');
  await press(page, 'Start', 'Why Wi-Fi has its own password');
  await press(page, 'Continue', 'Choose your eduroam password');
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
  await press(page, 'Continue', 'Keep it for your next device?');
  await choose(page, 'Yes, keep it in the keychain');
  await press(page, 'Finish');
}
