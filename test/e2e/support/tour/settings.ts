import { goTo, press, shown } from '../screen';
import type { Leg } from './leg';

export const settings: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.settings);
  await shown(page, t.settings.details.why);
  await stop('settings');
  await press(page, t.settings.stored.forgetAll);
  await shown(page, t.settings.stored.confirmText);
  await stop('settings-forget');
  await press(page, t.common.cancel);
};
