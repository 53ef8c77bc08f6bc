import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eapConfig } from '../../../unit/wifi/samples';
import { answerFileDialogs, openTask } from '../flows';
import { choose, field, GOOD, goTo, press, shown, unfold } from '../screen';
import type { Leg } from './leg';

/** There is no NetworkManager here. The screens that need one are in `test/eduroam`. */
export const eduroam: Leg = async (page, t, stop, app) => {
  const { tasks } = t.eduroam;
  await goTo(page, t.common.screens.eduroam);
  await shown(page, t.wifi.states.unknown);
  await stop('eduroam-start');

  await openTask(page, tasks.password(0, 0).heading, t.eduroam.choose);
  await stop('eduroam-choose');
  await choose(page, t.guide.sources.own);
  await field(page, t.check.field.eduroam).fill(GOOD.eduroam);
  await press(page, t.common.next, t.eduroam.distinct.title);
  await stop('eduroam-distinct');
  await field(page, t.check.otherField.eduroam).fill(GOOD.account);
  await press(page, t.common.next, t.guide.portal.title);
  await stop('eduroam-portal');
  await press(page, t.guide.portal.done, t.guide.confirm.title);
  await choose(page, t.guide.confirm.yes);
  await press(page, t.common.next, t.eduroam.connect);
  await page.getByRole('checkbox').check();
  await stop('eduroam-connect');
  await press(page, t.guide.finish, t.eduroam.title);

  await openTask(page, tasks.computer.heading);
  await stop('eduroam-computer');
  await press(page, t.common.back, t.eduroam.title);
  await openTask(page, tasks.device.heading);
  await stop('eduroam-device');
  const path = join(await app.electron.evaluate(({ app }) => app.getPath('temp')), 'a.eap-config');
  await writeFile(path, eapConfig());
  await answerFileDialogs(app, path);
  await press(page, t.network.file.open);
  await shown(page, t.network.file.title);
  await stop('eduroam-file');
  await press(page, t.network.file.useAnyway);
  await press(page, t.eduroam.kept.fetch);
  await page.getByRole('group', { name: t.eduroam.kept.label }).waitFor();
  await choose(page, t.devices.names.android);
  await unfold(page, t.devices.withoutFile);
  await stop('eduroam-android');
  await press(page, t.common.back, t.eduroam.title);
};
