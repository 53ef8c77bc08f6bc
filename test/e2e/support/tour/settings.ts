import { goTo, press, shown, unfold } from '../screen';
import type { Leg } from './leg';

export const settings: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.settings);
  await shown(page, t.settings.details.why);
  await stop('settings');
  await unfold(page, t.settings.accounts.choose);
  await page.getByRole('checkbox', { name: t.accounts.types.administrator.heading }).check();
  await shown(page, t.accounts.confirmDate);
  await stop('settings-accounts');
  await page.getByRole('checkbox', { name: t.accounts.types.administrator.heading }).uncheck();
  await press(page, t.settings.stored.forgetAll);
  await shown(page, t.settings.stored.confirmText);
  await stop('settings-forget');
  await press(page, t.common.cancel);
  await press(page, t.diagnostics.copyDiagnostics);
  await shown(page, t.diagnostics.preview);
  await stop('settings-diagnostics');
  await press(page, t.diagnostics.close);
  await stop('settings-self-test');
};
