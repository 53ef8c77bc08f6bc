import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.ts'],
    // No test measures time. These only end a hang, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
