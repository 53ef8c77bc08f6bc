import { test as base, type Page } from '@playwright/test';
import { signIn } from './account';
import { App, type LaunchOptions } from './app';
import { startDesktop, type Desktop, type DesktopOptions } from './desktop';
import { Outside } from './outside';

interface Fixtures {
  desktopOptions: DesktopOptions;
  /** What the `app` fixture starts with. */
  appOptions: LaunchOptions;
  desktop: Desktop;
  outside: Outside;
  launch: (options?: LaunchOptions) => Promise<App>;
  app: App;
  page: Page;
}

/** Every test gets a desktop, a keyring and a profile of its own. */
export const test = base.extend<Fixtures>({
  desktopOptions: [{}, { option: true }],
  appOptions: [{}, { option: true }],
  desktop: async ({ desktopOptions }, provide) => {
    const desktop = await startDesktop(desktopOptions);
    await signIn(desktop);
    await provide(desktop);
    await desktop.stop();
  },
  outside: async ({ desktop }, provide) => provide(new Outside(desktop)),
  launch: async ({ desktop, outside }, provide) => {
    // No test may open a real browser on a real portal.
    await outside.standIn('xdg-open');
    const apps: App[] = [];
    await provide(async (options) => {
      apps.push(await App.launch(desktop, options));
      return apps.at(-1)!;
    });
    for (const app of apps) await app.kill();
  },
  app: async ({ launch, appOptions }, provide) => provide(await launch(appOptions)),
  page: async ({ app }, provide) => provide(app.page),
});

export { expect } from '@playwright/test';
