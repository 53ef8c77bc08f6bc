import { textsIn } from '../e2e/support/texts';
import type { Orca } from './orca';

const { home } = textsIn('en');

/** Goes from a Home with nothing left to do to Check, with real keys. */
export async function openCheck(orca: Orca): Promise<void> {
  await orca.says(home.title);
  await orca.rests();
  await orca.press('Tab', 'Tab', 'Tab');
  await orca.says(home.errands.check.heading);
  await orca.rests();
  await orca.forget();
  await orca.press('Return');
}
