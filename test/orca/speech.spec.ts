import { NAMED_ACCOUNT, signIn } from '../e2e/support/account';
import { storeSettings } from '../e2e/support/app';
import { practiseParts, PRACTISE, startChange } from '../e2e/support/flows';
import { GOOD, GOOD_VERDICT, onArrival, press, readCard } from '../e2e/support/screen';
import { textsIn } from '../e2e/support/texts';
import { tour } from '../e2e/support/tour';
import { expect, test } from './fixtures';
import { openCheck } from './home';

const t = textsIn('en');

test('the heading and the final verdict, once, in the window and the popup', async ({
  orca,
  start,
}) => {
  for (const [heading, args] of [
    [t.check.title, []],
    [t.desktop.quickCheck, ['--quick-check']],
  ] as const) {
    await start(...args);
    if (args.length === 0) await openCheck(orca);
    await orca.says(heading);
    await orca.says('Account password');
    await orca.rests();
    await orca.forget();
    await orca.type(GOOD.account);
    await orca.says(GOOD_VERDICT);
    await orca.rests();
    const sentences = (await orca.speech()).filter((said) => said.split(' ').length > 3);
    expect(sentences).toEqual([`${GOOD_VERDICT} ${t.check.portalDecides}`]);
    await orca.forget();
  }
});

test('whom the app takes the person for, and the field that corrects it', async ({
  orca,
  start,
  desktop,
  outside,
}) => {
  await signIn(desktop, NAMED_ACCOUNT);
  await start();
  await openCheck(orca);
  await orca.says('Account password');
  await orca.rests();
  await outside.press('Tab', 'Tab', 'Tab');
  await orca.says(`${t.check.aboutMe} Åsa Lindqvist linasa`);
  await outside.press('Return');
  await orca.rests();
  await orca.forget();
  await outside.press('Tab');
  for (const text of ['Full name', 'Åsa Lindqvist', t.settings.details.fromAccount])
    await orca.says(text);
});

test('the heading and the step of every page, in both guides too', async ({ orca, launch }) => {
  test.setTimeout(600_000);
  const app = await launch();
  const { page } = app;
  const heard: string[] = [];
  const listen = async (): Promise<void> => {
    // At a person's pace. More than 50 events behind, Orca throws announcements away.
    await orca.rests(300);
    const heading = (await page.locator('h1').textContent())!;
    if (heading === heard.at(-1)) return;
    const steps = await page
      .locator('.progress')
      .evaluateAll((all) => all.map((one) => one.ariaLabel!));
    for (const text of [heading, ...steps]) await orca.says(text);
    heard.push(heading);
    await orca.forget();
  };
  await listen();
  onArrival.set(page, listen);
  await tour(app, t, async (screen) => {
    if (screen === 'reset-small-step') await orca.says(t.change.history.near.problem);
    await listen();
  });
  expect(heard).toEqual(
    expect.arrayContaining([
      t.change.devices.title,
      t.change.afterCare.title,
      t.change.memory.test,
      t.change.portal.reset.title,
      t.eduroam.choose,
    ]),
  );
});

test('the heading and the step of a guide that comes back from the tray', async ({
  orca,
  start,
  desktop,
  outside,
}) => {
  const step = `${PRACTISE}. ${t.guide.step(2, 4)}`;
  await storeSettings(desktop, { trayExplained: true });
  await start();
  await openCheck(orca);
  await orca.says('Account password');
  await orca.type(GOOD.account);
  await orca.says(GOOD_VERDICT);
  await outside.press('Tab', 'Tab', 'Tab');
  await orca.says(t.generate.use);
  await outside.press('Return');
  await orca.says(step);

  await outside.press('alt+F4');
  // Long enough for the hidden window to be dropped.
  await orca.rests(3000);
  await orca.forget();
  await start();
  await orca.says(step);
});

test('practice speaks each task, and a hint only when it is spelt out', async ({
  orca,
  launch,
}) => {
  const { page } = await launch();
  await startChange(page);
  const words = (await readCard(page)).toLowerCase().match(/[a-z]+/g)!;
  await press(page, 'Continue', PRACTISE);
  await orca.says(PRACTISE);
  await orca.rests();
  await orca.forget();
  await press(page, 'Show hint');
  await practiseParts(page);
  await orca.says(t.change.practise.whole);
  const said = (await orca.speech()).join(' ').toLowerCase();
  expect(said).not.toContain(words.slice(0, 2).join('-'));

  await press(page, 'Spell it out');
  await orca.says('capital');
});

test('Home says what is left to do, and Tab reaches it first', async ({ orca, start, desktop }) => {
  await storeSettings(desktop, { accountType: 'administrator', lastChange: '2020-01-01' });
  await start();
  await orca.says(t.home.title);
  await orca.says('Your administrator password was due');
  await orca.rests();
  await orca.press('Tab');
  await orca.says(t.home.changeNow);
});

test('a change that was cut short asks its question, and says why', async ({
  orca,
  start,
  desktop,
}) => {
  const { toDos, cutShort } = t.change;
  await storeSettings(desktop, { underWay: ['change'] });
  await start();
  await orca.says(toDos.cutShort);
  await orca.rests();
  await orca.press('Tab');
  await orca.says(toDos.sortOut);
  await orca.rests();
  await orca.press('Return');
  await orca.says(cutShort.title);
  await orca.says(cutShort.text);
  await orca.rests();
  await orca.press('Tab');
  await orca.says(cutShort.reset);
});

test('a fix is told by its changes and its verdict, never by the password', async ({
  orca,
  start,
}) => {
  await start();
  await openCheck(orca);
  await orca.says('Account password');
  await orca.type(GOOD.account.toLowerCase());
  await orca.says('It has no capital letter');
  await orca.press('Tab', 'Tab', 'Tab');
  await orca.says(t.check.fix.apply);
  await orca.rests();
  await orca.forget();
  await orca.press('Return');
  await orca.says(t.check.fix.done(['uppercase']));
  await orca.says(GOOD_VERDICT);
  expect(await orca.spokenOf(GOOD.account.toLowerCase())).toEqual([]);
});
