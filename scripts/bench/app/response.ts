import { setTimeout as delay } from 'node:timers/promises';
import type { App } from '../../../test/e2e/support/app';
import type { Outside } from '../../../test/e2e/support/outside';

const SETTLE_MS = 200;

/** Includes starting the program that presses the keys, so it errs on the slow side. */
export async function timePopup(app: App, outside: Outside): Promise<number> {
  const focusedAt = app.electron.evaluate(
    ({ BrowserWindow }) =>
      new Promise<number>((resolve) => {
        BrowserWindow.getAllWindows()
          .find(({ webContents }) => webContents.getURL().endsWith('quick.html'))
          ?.once('focus', () => resolve(Date.now()));
      }),
  );
  await delay(SETTLE_MS);
  const pressedAt = Date.now();
  await outside.run('xdotool', ['key', '--delay', '0', 'ctrl+shift+j']);
  const milliseconds = (await focusedAt) - pressedAt;
  await delay(SETTLE_MS);
  await outside.press('Escape');
  await delay(SETTLE_MS);
  return milliseconds;
}

/** From the key event to the frame with the new verdict, seen by its character count above the field. */
export async function timeKeystroke(app: App, outside: Outside, key: string): Promise<number> {
  const milliseconds = app.page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const label = document.querySelector('.field-head');
        if (!label) throw new Error('The page has no password field');
        let pressedAt = NaN;
        addEventListener('keypress', (event) => (pressedAt = event.timeStamp), { once: true });
        new MutationObserver((_changes, observer) => {
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - pressedAt));
        }).observe(label, {
          subtree: true,
          childList: true,
          characterData: true,
        });
      }),
  );
  await delay(SETTLE_MS);
  await outside.type(key);
  return milliseconds;
}
