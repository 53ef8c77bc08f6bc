import { expect, test } from './support/fixtures';

const ask = (page, channel: string, request?: unknown) =>
  page.evaluate(
    ([channel, request]) => window.bridge.ask(channel, request).then(() => 'answered', String),
    [channel, request],
  );

test('both windows are sandboxed and isolated, with no Node and no spellcheck', async ({ app }) => {
  for (const page of [app.page, await app.popup()]) {
    const globals = await page.evaluate(() => [typeof require, typeof process]);
    expect(globals).toEqual(['undefined', 'undefined']);
    expect(await page.evaluate(() => Object.keys(window.bridge))).toEqual(['ask', 'listen']);
  }
  const windows = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((contents) => ({
      ...contents.getLastWebPreferences(),
      spellcheck: contents.session.isSpellCheckerEnabled(),
    })),
  );
  const hardened = { sandbox: true, contextIsolation: true, spellcheck: false };
  expect(windows).toMatchObject([hardened, hardened]);
});

test('a page cannot run foreign code, fetch, leave, open windows or gain permissions', async ({
  app,
  page,
}) => {
  const attempts = await page.evaluate(async () => {
    const outcome = (attempt: () => unknown) =>
      Promise.resolve()
        .then(attempt)
        .then(String, () => 'refused');
    return {
      markup: await outcome(() => (document.createElement('div').innerHTML = '<b></b>')),
      script: await outcome(() => import('data:text/javascript,1')),
      fetch: await outcome(() => fetch('app://helper/index.html')),
      clipboard: await outcome(() => navigator.clipboard.readText()),
      notify: await Notification.requestPermission(),
      popup: String(window.open('app://helper/index.html')),
    };
  });
  expect(attempts).toEqual({
    markup: 'refused',
    script: 'refused',
    fetch: 'refused',
    clipboard: 'refused',
    notify: 'denied',
    popup: 'null',
  });

  const wasStopped = app.electron.evaluate(({ webContents }) => {
    const main = webContents.getAllWebContents().find((one) => one.getURL().includes('index'));
    return new Promise((resolve) => {
      main.once('will-frame-navigate', (event) => resolve(event.defaultPrevented));
      void main.executeJavaScript(`location.href = 'app://helper/quick.html'`);
    });
  });
  expect(await wasStopped).toBe(true);
});

test('main checks the shape and the sender of every message', async ({ app, page, outside }) => {
  const url = 'https://127.0.0.1/';
  expect(await ask(page, 'link:open', { id: url })).toContain('malformed request');
  expect(await ask(page, 'link:open', { id: 'change', url })).toContain('malformed request');
  expect(await ask(page, 'no-such-channel')).not.toBe('answered');
  const popup = await app.popup();
  expect(await ask(popup, 'check', { password: 'a', kind: 'account' })).toBe('answered');
  expect(await ask(popup, 'secret:read', { id: 1 })).toContain('refused for this sender');
  expect(await outside.opened()).toEqual([]);
});
