import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eapConfig } from '../../../unit/wifi/samples';
import { answerFileDialogs, pickRow } from '../flows';
import { choose, field, GOOD, goTo, press, shown } from '../screen';
import { GUIDE_STEP, type Leg } from './leg';

/** A first day. There is no NetworkManager here: the pages that need one are in `test/eduroam`. */
export const eduroam: Leg = async (page, t, stopAt, app) => {
  const { question, portal, list } = t.eduroam;
  const stop = (name: string) => stopAt(`eduroam-${name}`, GUIDE_STEP);
  await goTo(page, t.common.screens.eduroam);
  await shown(page, question.why);
  await stop('question');

  await pickRow(page, question.first.heading, t.eduroam.choose);
  await page.getByRole('group', { name: t.guide.newPassword }).waitFor();
  await stop('choose');
  await choose(page, t.guide.sources.own);
  await field(page, t.check.field.eduroam).fill(GOOD.eduroam);
  await press(page, t.common.next, t.eduroam.distinct.title);
  await stop('distinct');
  await field(page, t.check.otherField.eduroam).fill(GOOD.account);
  await press(page, t.common.next, t.network.missing);
  await stop('no-settings');

  const path = join(await app.electron.evaluate(({ app }) => app.getPath('temp')), 'a.eap-config');
  await writeFile(path, eapConfig());
  await answerFileDialogs(app, path);
  await press(page, t.network.file.open);
  await shown(page, t.network.file.title);
  await stop('file');
  await press(page, t.network.file.useAnyway, t.network.ready);
  await press(page, t.common.next, portal.title.first);
  await stop('portal');
  await press(page, portal.yes.first, list.titles.first);
  await stop('devices');

  await pickRow(page, list.targets.iphone);
  await stop('iphone');
  await press(page, t.devices.done, list.titles.first);
  await pickRow(page, list.targets.android);
  await press(page, t.devices.modes.hand);
  await stop('android-by-hand');
  await press(page, t.common.back, list.titles.first);
  await press(page, list.allDone, t.home.title);
  await stopAt('eduroam-done');
};
