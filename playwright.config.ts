import { defineConfig } from '@playwright/test';

export default defineConfig({
  // Each test has a desktop of its own, and spends much of its time waiting.
  workers: 2,
  fullyParallel: true,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  projects: ['smoke', 'e2e', 'packaged', 'fallback', 'orca', 'wayland', 'eduroam'].map((name) => ({
    name,
    testDir: `test/${name}`,
    // Only one Orca may run at a time, and the other suites share a package or a network.
    workers: name === 'e2e' || name === 'wayland' ? 2 : 1,
  })),
});
