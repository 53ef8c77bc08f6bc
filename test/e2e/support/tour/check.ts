import { choose, field, goTo, GOOD, press, shown, unfold } from '../screen';
import type { Leg } from './leg';

export const check: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.check);
  await stop('check-empty');
  await field(page, t.check.field.account).fill('Sommar2024!');
  await shown(page, t.check.meter.levels.failing);
  await press(page, t.secret.show);
  await stop('check-weak');
  await field(page, t.check.field.account).fill(GOOD.account);
  await shown(page, t.check.portalDecides);
  await stop('check-good');
  await field(page, t.check.field.account).fill('kx7^mq ');
  await shown(page, t.check.trim);
  for (const summary of [t.check.meter.details, t.check.aboutMe, t.check.leak.heading])
    await unfold(page, summary);
  await shown(page, t.settings.details.why);
  await stop('check-unfolded');
  await choose(page, t.check.kinds.eduroam);
  await field(page, t.check.field.eduroam).fill(GOOD.eduroam);
  await shown(page, t.check.meter.levels['good-for-eduroam']);
  await stop('check-eduroam');
};
