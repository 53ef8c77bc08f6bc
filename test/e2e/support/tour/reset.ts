import { atPage, choose, field, goTo, GOOD, press, shown } from '../screen';
import { GUIDE_STEP, type Leg } from './leg';

/** Comes after the change, whose fingerprint the small step is taken from. */
export const reset: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.help);
  await page.getByRole('button', { name: t.help.topics.forgot.heading }).click();
  await atPage(page, t.recovery.questions.hasContact);
  await press(page, t.recovery.yes, t.recovery.routes.contact.heading);
  await press(page, t.recovery.choose, t.change.choose);
  await choose(page, t.guide.sources.own);
  await field(page, t.check.field.account).fill(GOOD.account.replace('9', '10'));
  await press(page, t.common.next);
  await shown(page, t.change.history.near.problem);
  await stop('reset-small-step', GUIDE_STEP);
  await press(page, t.change.history.useAnyway, t.change.practise.title);
  await press(page, t.change.practise.skip, t.change.portal.reset.title);
  await stop('reset-portal', GUIDE_STEP);
  await press(page, t.common.cancel);
  await press(page, t.guide.cancel.leave, t.home.title);
};
