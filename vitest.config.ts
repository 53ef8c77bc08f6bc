import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.ts'],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No test measures time. These only end a hang, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
