import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    maxWorkers: 2,
    // A guard against hangs only: speed is measured by the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
