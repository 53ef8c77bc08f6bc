import { messagesFor } from '../../src/shared/messages';
import { OTHER_ORGANISATION } from '../unit/policy/examples';
import { expect, test } from './support/fixtures';
import { pickRow } from './support/flows';
import { atPage, field, goTo, press, shown, unfold } from './support/screen';
import { help } from './support/tour/help';

/** JU's names and numbers, and what the policy turns off. The app's own name may stay. */
const FORBIDDEN = [
  /\bJU\b(?! (Password Helper|Lösenordshjälp))|ju\.se(?!\.example)|SWAMID/,
  /the university|högskolan|lärosäte/i,
  /eduroam password|eduroam’s own|eduroam-lösenord|eduroams eget/i,
  /earlier password|fingerprint|tidigare lösenord|fingeravtryck|senaste lösenord/i,
  /months?\b|månad|\b(7|10) (characters|tecken)/i,
];

for (const language of ['en', 'sv'] as const) {
  test(`in ${language}, no screen speaks of JU or of what is turned off`, async ({ launch }) => {
    const app = await launch({
      policy: OTHER_ORGANISATION,
      settings: { language, accountType: 'administrator', lastChange: '2020-01-01' },
    });
    const { page } = app;
    const { policyInForce } = await page.evaluate(() => window.bridge.ask('state:app'));
    const t = messagesFor(language, policyInForce.policy);
    const stop = async (name: string) => {
      const text = await page.getByRole('main').innerText();
      for (const pattern of FORBIDDEN) expect.soft(text, name).not.toMatch(pattern);
    };
    await atPage(page, t.home.title);
    await stop('home');

    await goTo(page, t.common.screens.check);
    await field(page, t.check.field.account).fill('Sommar 2024');
    await shown(page, t.check.fix.fresh);
    await unfold(page, t.check.rulesHeading.account);
    await unfold(page, t.check.aboutMe);
    await shown(page, t.settings.details.why);
    await stop('check');
    await goTo(page, t.common.screens.generate);
    await shown(page, t.secret.swap.showFirst);
    await stop('generate');

    await goTo(page, t.common.screens.change);
    await atPage(page, t.change.choose);
    await press(page, t.guide.showPassword);
    await press(page, t.common.next, t.change.practise.title);
    await press(page, t.change.practise.skip, t.change.portal.change.title);
    await stop('portal');
    await press(page, t.guide.visit.no, t.guide.refusal.title);
    await stop('refused');
    await press(page, t.guide.refusal.retry, t.change.portal.change.title);
    await press(page, t.guide.visit.yes, t.change.devices.title);
    await stop('devices');
    await press(page, t.guide.finish, t.home.title);
    await stop('done');

    await goTo(page, t.common.screens.eduroam);
    await shown(page, t.eduroam.list.targets.iphone);
    await stop('eduroam');
    for (const device of Object.values(t.eduroam.list.targets)) {
      await pickRow(page, device);
      await stop(device);
      await press(page, t.common.back);
    }

    await help(page, t, stop, app);
    await goTo(page, t.common.screens.settings);
    await unfold(page, t.settings.accounts.choose);
    await shown(page, t.accounts.types.administrator.text);
    await stop('settings');
  });
}
