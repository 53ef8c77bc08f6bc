import { choose, goTo, press, shown } from '../screen';
import type { Leg } from './leg';

export const generate: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.generate);
  await shown(page, t.secret.swap.showFirst);
  await stop('generate-masked', { noScroll: true });
  await press(page, t.secret.show);
  await page.locator('[data-secret]').waitFor();
  await stop('generate-passphrase', { noScroll: true });
  await page.getByTitle(t.secret.swap.word(2), { exact: true }).click();
  await page.getByText(t.secret.swap.done(2)).waitFor({ state: 'attached' });
  await stop('generate-swapped');
  await press(page, t.secret.spell);
  await page.locator('.spelling').waitFor();
  await stop('generate-spelt', { noScroll: true });
  await press(page, t.secret.hide);
  await choose(page, t.generate.kinds.complex);
  await shown(page, t.generate.about.complex);
  await press(page, t.secret.copy);
  await shown(page, t.secret.clipboard.clearNow);
  await stop('generate-complex');
  await press(page, t.secret.clipboard.clearNow);
  await choose(page, t.generate.kinds.eduroam);
  await shown(page, t.generate.about.eduroam);
  await press(page, t.secret.spell);
  await page.locator('.spelling').waitFor();
  await stop('generate-eduroam');
};
