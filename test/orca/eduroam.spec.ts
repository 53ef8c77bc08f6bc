import { field, GOOD, goTo } from '../e2e/support/screen';
import { textsIn } from '../e2e/support/texts';
import { IDENTITY, NETWORK, onComputer, REPAIR } from '../e2e/support/wifi-stand-in';
import { standInForWifi } from '../e2e/support/wifi-stand-in';
import { expect, test } from './fixtures';

const t = textsIn('en');

test('the Wi-Fi form: its warning, a refused username and a failed login, but never the password', async ({
  orca,
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await orca.says(t.home.title);
  await standInForWifi(app, onComputer({ computer: REPAIR, network: NETWORK }));
  // On Home, where the audit's warning comes after the page.
  await orca.says(t.wifi.states.unsafe);
  await orca.rests();
  await orca.forget();
  await goTo(page, 'eduroam');
  await orca.says(t.eduroam.list.targets.computer);
  await orca.says(t.wifi.states.unsafe);

  await field(page, t.connect.username).fill('anna@@example.org');
  await field(page, t.connect.password).focus();
  await orca.rests();
  await orca.forget();
  await orca.type(GOOD.account);
  await orca.press('Return');
  await orca.says(t.connect.usernameFaults['several-at']);
  await expect(field(page, t.connect.password)).toHaveValue(GOOD.account);
  expect(await orca.spokenOf(GOOD.account)).toEqual([]);

  const attempt = { phase: 'login-failed', identity: IDENTITY, causes: ['password', 'locked'] };
  await standInForWifi(app, onComputer({ attempt }));
  await orca.says(t.connect.failed.title);
  await orca.says(t.connect.failed.causes(IDENTITY).password);
});
