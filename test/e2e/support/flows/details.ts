import type { Page } from '@playwright/test';
import { field, goTo, press } from '../screen';

export async function rememberName(page: Page, name: string): Promise<void> {
  await goTo(page, 'Settings');
  await field(page, 'Full name').fill(name);
  await press(page, 'Remember in the keychain');
}
