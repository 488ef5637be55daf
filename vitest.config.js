import { defineConfig } from 'vitest/config';

/** These replace modules, so each needs a process of its own. The others share theirs, which spares them loading and compiling. */
const MOCKING = [
  'test/model/features/all.test.ts',
  'test/solvers/methods/auto.test.ts',
  'test/commands/batch/results-file.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 90_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
});
