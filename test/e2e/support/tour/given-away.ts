import { goTo, press } from '../screen';
import { GUIDE_STEP, type Leg } from './leg';

/** Walked as someone with a shared account too, and leaves Home with nothing to do. */
export const givenAway: Leg = async (page, t, stop) => {
  const { afterCare, devices, memory, practise, toDos } = t.change;
  const nameAccounts = (accountTypes: ('staff' | 'functional')[]) =>
    page.evaluate(
      (accountTypes) => window.bridge.ask('settings:set', { accountTypes }),
      accountTypes,
    );
  await nameAccounts(['staff', 'functional']);
  await goTo(page, t.common.screens.home);
  await press(page, t.help.givenAway.heading, t.change.portal.atOnce);
  await stop('given-away-portal', GUIDE_STEP);
  await press(page, t.guide.visit.yes, t.change.whichAccount);
  await stop('given-away-account', GUIDE_STEP);
  await press(page, t.accounts.types.functional.heading, practise.title);
  await press(page, practise.skip, afterCare.title);
  await stop('given-away-after-care', GUIDE_STEP);
  await press(page, afterCare.later, devices.title);
  await stop('given-away-devices', GUIDE_STEP);
  await press(page, t.guide.finish, t.home.title);
  await stop('given-away-done');
  await press(page, t.common.next, afterCare.title);
  await press(page, afterCare.done, t.home.title);
  await press(page, toDos.tryNow, memory.lastTry);
  await press(page, memory.forgetNow, t.home.title);
  for (const row of await page.getByRole('button', { name: t.home.dismiss }).elementHandles())
    await row.click();
  await nameAccounts(['staff']);
};
