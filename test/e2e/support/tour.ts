import { expect, type Page } from '@playwright/test';
import type { Messages } from '../../../src/shared/messages';
import { atPage, button, choose, field, goTo, GOOD, press, shown, unfold } from './screen';

export type Stop = (name: string) => Promise<void>;
type Leg = (page: Page, t: Messages, stop: Stop) => Promise<void>;

const check: Leg = async (page, t, stop) => {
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

const generate: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.generate);
  await press(page, t.secret.show);
  await page.locator('[data-secret]').waitFor();
  await stop('generate-passphrase');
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

const change: Leg = async (page, t, stop) => {
  const { practise } = t.change;
  await goTo(page, t.common.screens.change);
  await stop('change-start');
  await press(page, t.guide.start, t.change.choose);
  await shown(page, t.guide.newPassword);
  await stop('change-choose');
  await press(page, t.common.next, practise.title);
  await field(page, practise.field).fill('0');
  await press(page, practise.test);
  await shown(page, practise.where);
  await stop('change-practise');
  await press(page, t.guide.skip, t.guide.portal.title);
  await stop('change-portal');
  await press(page, t.common.cancel);
  await shown(page, t.guide.cancel.title);
  await stop('change-cancel');
  await press(page, t.guide.cancel.stay);
  await press(page, t.guide.portal.done, t.guide.confirm.title);
  await choose(page, t.guide.confirm.no);
  await press(page, t.common.next, t.change.choose);
  await choose(page, t.guide.sources.own);
  await field(page, t.check.field.account).fill(GOOD.account);
  await shown(page, t.check.portalDecides);
  await stop('change-refused');
  await press(page, t.common.next, practise.title);
  await press(page, t.guide.skip, t.guide.portal.title);
  await press(page, t.guide.portal.done, t.guide.confirm.title);
  await choose(page, t.guide.confirm.yes);
  await page.getByRole('checkbox', { name: t.change.remember }).check();
  await stop('change-confirm');
  await press(page, t.common.next, t.change.checklist.title);
  await stop('change-checklist');
  await press(page, t.guide.finish, t.change.title);
  await stop('change-done');
};

const eduroam: Leg = async (page, t, stop) => {
  const steps = [
    [t.guide.start, t.eduroam.why.title, 'why'],
    [t.common.next, t.eduroam.choose, 'choose'],
    [t.common.next, t.eduroam.distinct.title, 'distinct'],
    [t.guide.skip, t.guide.portal.title, 'portal'],
    [t.guide.portal.done, t.guide.confirm.title, 'confirm'],
    [t.common.next, t.eduroam.devices, 'devices'],
    [t.common.next, t.eduroam.keep.title, 'keep'],
    [t.guide.finish, t.eduroam.title, 'saved'],
    [t.eduroam.showSaved, t.eduroam.recall.title, 'recall'],
  ] as const;
  await goTo(page, t.common.screens.eduroam);
  await stop('eduroam-start');
  for (const [action, heading, name] of steps) {
    await press(page, action, heading);
    if (name === 'recall') await shown(page, t.eduroam.recall.label);
    await stop(`eduroam-${name}`);
    if (name === 'confirm') await choose(page, t.guide.confirm.yes);
    if (name === 'keep') await choose(page, t.eduroam.keep.yes);
  }
  await press(page, t.guide.finish, t.eduroam.title);
};

const help: Leg = async (page, t, stop) => {
  const open = async (topic: keyof Messages['help']['topics']): Promise<void> => {
    await goTo(page, t.common.screens.help);
    await page.getByRole('button', { name: t.help.topics[topic].heading }).click();
  };
  await goTo(page, t.common.screens.help);
  await stop('help');
  await open('forgot');
  await atPage(page, t.recovery.questions.hasContact);
  await stop('help-question');
  await press(page, t.recovery.yes, t.recovery.routes.contact.heading);
  await stop('help-route');
  for (const topic of ['locked', 'known', 'asked'] as const) {
    await open(topic);
    await stop(`help-${topic}`);
  }
  await open('link');
  await field(page, t.link.field).fill('https://myaccount.ju.se.example.com/login');
  await shown(page, t.link.leadsTo);
  await stop('help-link');
  await open('account');
  await choose(page, t.help.account.types.administrator.heading);
  await expect(button(page, t.help.account.confirmDate)).toBeVisible();
  await stop('help-account');
};

const settings: Leg = async (page, t, stop) => {
  await goTo(page, t.common.screens.settings);
  await shown(page, t.settings.details.why);
  await stop('settings');
  await press(page, t.settings.stored.forgetAll);
  await shown(page, t.settings.stored.confirmText);
  await stop('settings-forget');
  await press(page, t.common.cancel);
};

/** Walks every screen and every step of both guides, from an empty profile. */
export async function tour(page: Page, t: Messages, stop: Stop): Promise<void> {
  for (const leg of [check, generate, change, eduroam, help, settings]) await leg(page, t, stop);
}
