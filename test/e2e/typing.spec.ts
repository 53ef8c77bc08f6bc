import { expect, test } from './support/fixtures';
import { field, GOOD, GOOD_VERDICT, press, shown, unfold, verdict } from './support/screen';
import { activeWindow, hasFocus, menuHasOpened, placeOnceFocused } from './support/windows';

// X11 key codes: these are the physical keys of a Swedish keyboard.
const [SHIFT, ALT_GR, SPACE] = [50, 108, 65];
const SWEDISH_KEYS = {
  '!': `${SHIFT}+10`,
  '@': `${ALT_GR}+11`,
  '#': `${SHIFT}+12`,
  $: `${ALT_GR}+13`,
  '%': `${SHIFT}+14`,
  '(': `${SHIFT}+17`,
  ')': `${SHIFT}+18`,
  '*': `${SHIFT}+51`,
  '-': '61',
  '[': `${ALT_GR}+17`,
  '\\': `${ALT_GR}+20`,
  ']': `${ALT_GR}+18`,
  '^': `${SHIFT}+35 ${SPACE}`,
  _: `${SHIFT}+61`,
  '`': `${SHIFT}+21 ${SPACE}`,
  '{': `${ALT_GR}+16`,
  '|': `${ALT_GR}+94`,
  '}': `${ALT_GR}+19`,
  '~': `${ALT_GR}+35 ${SPACE}`,
  "'": '51',
  '"': `${SHIFT}+11`,
  ',': '59',
  '.': '60',
  å: '34',
  ä: '48',
  ö: '47',
};
const EVERY_KEY = Object.keys(SWEDISH_KEYS).join('');

test.use({ appOptions: { at: 'Check' } });

test.beforeEach(async ({ app }) => {
  await app.popup();
  await hasFocus(app, 'index');
});

for (const state of ['masked', 'revealed']) {
  test(`every symbol and å ä ö, typed and pasted on a Swedish layout, ${state}`, async ({
    page,
    outside,
  }) => {
    const password = field(page, 'Account password');
    await outside.run('setxkbmap', ['se']);
    if (state === 'revealed') await press(page, 'Show');
    await password.focus();
    await outside.press(...Object.values(SWEDISH_KEYS).join(' ').split(' '));
    await expect(password).toHaveValue(EVERY_KEY);
    await unfold(page, 'Rules and time to guess');
    await shown(page, 'å, ä and ö are not allowed');
    await password.focus();

    await outside.copy(EVERY_KEY);
    await outside.press('ctrl+v');
    await expect(password).toHaveValue(EVERY_KEY + EVERY_KEY);
    await expect(password).toHaveAttribute('type', state === 'masked' ? 'password' : 'text');
  });
}

test('dead keys pass, with a caution', async ({ page }) => {
  await field(page, 'Account password').fill(`${GOOD.account}^`);
  await expect(verdict(page)).toContainText(GOOD_VERDICT);
  await shown(page, 'appear only when you press the space bar');
  await expect(page.locator('.strength strong')).toHaveText('Passes with a warning');
});

test('a pasted line end is pointed out, and removed on request', async ({ page, outside }) => {
  await outside.copy(`${GOOD.account} \r\n`);
  await outside.press('ctrl+v');
  await expect(verdict(page)).toContainText('ends with a space or a line break');
  await press(page, 'Fix it for me');
  await expect(field(page, 'Account password')).toHaveValue(GOOD.account);
});

test('a paste of 1 MB gets an answer', async ({ page, outside }) => {
  await outside.copy('aB3-'.repeat(250_000));
  await outside.press('ctrl+v');
  await expect(verdict(page)).toContainText('It is far too long.');
  await unfold(page, 'Rules and time to guess');
  await expect(page.locator('.rules .broken')).toHaveCount(1);
  await expect(page.locator('.rules .met, .guess-times')).toHaveCount(0);
});

test('right-click pastes, and the menu keeps the Edit roles', async ({ app, page, outside }) => {
  await outside.copy(GOOD.account);
  const window = await placeOnceFocused(app, outside, 'index');
  const box = await field(page, 'Account password').boundingBox();
  await outside.click(Math.round(window.x + box.x + 40), Math.round(window.y + box.y + 20), 3);
  await menuHasOpened(outside);
  await outside.press('Down', 'Return');
  await expect(field(page, 'Account password')).toHaveValue(GOOD.account);

  const roles = await app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items.map(({ role }) => role)),
  );
  expect(roles).toEqual(expect.arrayContaining(['cut', 'copy', 'paste', 'selectall']));
});

test('undo does not bring back a cleared password', async ({ page, outside }) => {
  await outside.type(GOOD.account);
  await outside.press('ctrl+a', 'BackSpace', 'ctrl+z', 'End');
  await outside.type('x');
  await expect(field(page, 'Account password')).toHaveValue('x');
  await press(page, 'Clear');
  await outside.press('ctrl+z', 'ctrl+z', 'End');
  await outside.type('y');
  await press(page, 'Show');
  await expect(field(page, 'Account password')).toHaveValue('y');
});

test('a half-typed password, its caret and the ban on undo outlast minimising', async ({
  app,
  page,
  outside,
}) => {
  const password = field(page, 'Account password');
  await hasFocus(app, 'index');
  await outside.type('abd');
  await outside.press('Left');
  const before = await password.elementHandle();
  const window = await activeWindow(outside);
  await outside.run('xdotool', ['windowminimize', '--sync', window]);
  await expect.poll(() => app.window('index', 'isMinimized')).toBe(true);
  // A stand-in for the event: under Playwright a page always believes that it is in view.
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(() => before!.evaluate((input) => input.isConnected)).toBe(false);

  await outside.run('xdotool', ['windowactivate', '--sync', window]);
  await hasFocus(app, 'index');
  await outside.type('c');
  await expect(password).toHaveValue('abcd');
  await outside.press('ctrl+a', 'BackSpace', 'ctrl+z', 'End');
  await outside.type('x');
  await expect(password).toHaveValue('x');
});

test('Caps Lock is pointed out', async ({ page, outside }) => {
  await outside.press('Caps_Lock', 'a');
  await shown(page, 'Caps Lock is on.');
  await outside.press('Caps_Lock', 'a');
  await expect(page.getByText('Caps Lock is on.')).toHaveCount(0);
});
