import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Language } from '../src/shared/generator';
import { NAMED_ACCOUNT, signIn } from '../test/e2e/support/account';
import { App } from '../test/e2e/support/app';
import { startDesktop } from '../test/e2e/support/desktop';
import { textsIn } from '../test/e2e/support/texts';
import { tour } from '../test/e2e/support/tour';
import { check } from '../test/e2e/support/tour/check';
import { generate } from '../test/e2e/support/tour/generate';
import { home } from '../test/e2e/support/tour/home';
import type { Leg } from '../test/e2e/support/tour/leg';
import { fromRoot } from './paths';

const SIZES = { normal: [940, 760, 1], smallest: [640, 480, 1], zoomed: [940, 760, 2] } as const;

interface Look {
  language: Language;
  theme: 'light' | 'dark';
  size: keyof typeof SIZES;
  account?: typeof NAMED_ACCOUNT;
}

/** `pathOf` gives null for a screen that is not wanted. Without `legs`, it takes the whole tour. */
async function photograph(
  look: Look,
  pathOf: (screen: string) => string | null,
  legs?: Leg[],
): Promise<void> {
  const { language, theme, size, account } = look;
  const [width, height, zoom] = SIZES[size];
  const desktop = await startDesktop();
  try {
    await signIn(desktop, account);
    const app = await App.launch(desktop, { settings: { language, theme } });
    await app.window('index', 'setSize', width, height);
    await app.window('index', 'setZoomFactor', zoom);
    await tour(
      app,
      textsIn(language),
      async (screen) => {
        const path = pathOf(screen);
        if (path) await writeFile(path, await app.capture());
      },
      legs,
    );
    await app.kill();
  } finally {
    await desktop.stop();
  }
}

async function photographEverything(folder: string): Promise<void> {
  for (const language of ['sv', 'en'] as const) {
    for (const theme of ['light', 'dark'] as const) {
      for (const size of Object.keys(SIZES) as Look['size'][]) {
        const pathOf = (screen: string): string =>
          join(folder, `${language}-${theme}-${size}-${screen}.png`);
        await photograph({ language, theme, size, account: NAMED_ACCOUNT }, pathOf);
      }
    }
  }
}

async function photographForDocs(folder: string): Promise<void> {
  const only =
    (...wanted: string[]) =>
    (screen: string): string | null =>
      wanted.includes(screen) ? join(folder, `${screen}.png`) : null;
  const english: Look = { language: 'en', theme: 'light', size: 'normal' };
  const swedish: Look = { language: 'sv', theme: 'dark', size: 'normal' };
  await photograph(english, only('home', 'check-weak'), [home, check]);
  await photograph(swedish, only('generate-passphrase'), [generate]);
}

const { all } = parseArgs({ options: { all: { type: 'string' } } }).values;
const folder = all ?? fromRoot('docs', 'images');
await mkdir(folder, { recursive: true });
await (all ? photographEverything(folder) : photographForDocs(folder));
