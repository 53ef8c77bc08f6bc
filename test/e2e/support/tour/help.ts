import type { Messages } from '../../../../src/shared/messages';
import { atPage, field, goTo, press, shown } from '../screen';
import type { Leg } from './leg';

export const help: Leg = async (page, t, stop) => {
  const open = async (topic: keyof Messages['help']['topics']): Promise<void> => {
    await goTo(page, t.common.screens.help);
    await page.getByRole('button', { name: t.help.topics[topic].heading }).click();
  };
  await goTo(page, t.common.screens.help);
  await stop('help', { noScroll: true });
  await open('forgot');
  await atPage(page, t.recovery.questions.hasContact);
  await stop('help-question');
  await press(page, t.recovery.yes, t.recovery.routes.contact.heading);
  await stop('help-route');
  for (const topic of ['locked', 'asked', 'about'] as const) {
    await open(topic);
    await stop(`help-${topic}`, { noScroll: true });
  }
  await open('link');
  await field(page, t.link.field).fill('https://myaccount.ju.se.example.com/login');
  await shown(page, t.link.leadsTo);
  await stop('help-link');
};
