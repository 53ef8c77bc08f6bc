import { choose, field, goTo, GOOD, press, shown, unfold } from '../screen';
import type { Budget, Leg } from './leg';

const EMPTY: Budget = { words: 45, noScroll: true };
export const WITH_VERDICT: Budget = { words: 70, noScroll: true };

export const check: Leg = async (page, t, stop) => {
  const { fix, meter } = t.check;
  const password = field(page, t.check.field.account);
  await goTo(page, t.common.screens.check);
  await stop('check-empty', EMPTY);
  await password.fill('Sommar2024!');
  await shown(page, fix.fresh);
  await press(page, t.secret.show);
  await stop('check-weak', WITH_VERDICT);
  await password.fill('gravel opossum lantern sibling');
  await shown(page, fix.addWords);
  await stop('check-short-phrase', WITH_VERDICT);
  await press(page, fix.addWords);
  await shown(page, t.check.portalDecides);
  await stop('check-fixed', WITH_VERDICT);
  await password.fill(`${GOOD.account}^`);
  await shown(page, t.check.deadKeys);
  await stop('check-warned', WITH_VERDICT);
  await password.fill('kx7^mq ');
  await shown(page, meter.levels.failing);
  for (const summary of [t.check.rulesHeading.account, t.check.aboutMe, t.check.leak.heading])
    await unfold(page, summary);
  await shown(page, t.settings.details.why);
  await stop('check-unfolded');
  await choose(page, t.check.kinds.eduroam);
  await field(page, t.check.field.eduroam).fill(GOOD.eduroam);
  await shown(page, meter.levels['good-for-eduroam']);
  await stop('check-eduroam');
};
