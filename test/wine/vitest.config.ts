import { defineConfig } from 'vitest/config';
import unit from '../../vitest.config.ts';

/** It installs a policy for the whole computer, so no other test may run meanwhile. */
const ALONE = 'test/wine/system-policy.test.ts';

/** The unit tests, and those that need Wine and its stand-ins. */
export default defineConfig({
  test: {
    projects: [
      { test: { ...unit.test, name: 'unit' } },
      { test: { ...unit.test, name: 'wine', include: ['test/wine/*.test.ts'], exclude: [ALONE] } },
      { test: { ...unit.test, name: 'alone', include: [ALONE], sequence: { groupOrder: 1 } } },
    ],
  },
});
