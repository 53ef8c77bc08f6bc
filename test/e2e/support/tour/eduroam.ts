import { choose, goTo, press, shown } from '../screen';
import type { Leg } from './leg';

export const eduroam: Leg = async (page, t, stop) => {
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
