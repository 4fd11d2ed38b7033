import { defineConfig } from 'vitest/config';

export const SHARED = {
  setupFiles: ['test/support/setup.ts'],
  maxWorkers: 2,
  // A guard against hangs only: speed is measured by the benchmark.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** These mock modules, so each needs its own process. The others share two, and the code compiled in them. */
const MOCKING = ['test/cli/worker.test.ts', 'test/damage/planeLimits.test.ts', 'test/sample/journal.test.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        test: { ...SHARED, name: 'shared', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false },
      },
      { test: { ...SHARED, name: 'mocking', include: MOCKING } },
    ],
  },
});
