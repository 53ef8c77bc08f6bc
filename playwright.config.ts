import { defineConfig } from '@playwright/test';

export default defineConfig({
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  projects: ['e2e', 'packaged', 'orca', 'wayland', 'eduroam'].map((name) => ({
    name,
    testDir: `test/${name}`,
  })),
});
