import { defineConfig } from 'vitest/config';

export const SHARED = {
  setupFiles: ['test/support/seed.ts'],
  maxWorkers: 2,
  // A guard against hangs only: speed is measured by the benchmark.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** These keep no state, so their files share a process and its compiled code, which saves a third of their time. */
const PURE = 'test/{api,core,delay,expr,figure,formats,grid,linalg,manifold,mesh,plane,trace}/**/*.test.ts';
/** Those among them that run the command, whose scratch folder lasts for one file. */
const WITH_COMMAND = ['test/formats/mat/commands.test.ts', 'test/plane/agrid.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { test: { ...SHARED, name: 'pure', include: [PURE], exclude: WITH_COMMAND, isolate: false } },
      { test: { ...SHARED, name: 'isolated', include: ['test/**/*.test.ts'], exclude: [PURE] } },
      { test: { ...SHARED, name: 'command', include: WITH_COMMAND } },
    ],
  },
});
