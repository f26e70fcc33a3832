import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const shared = {
  setupFiles: ['__tests__/support/setup.ts'],
  testTimeout: 120_000,
  hookTimeout: 120_000,
};
const suites = ['e2e', 'corpus', 'toolchain'];

export default defineConfig({
  test: {
    // Much of a test is a wait for git, a child or a retry.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['__tests__/**/*.test.ts'],
          exclude: suites.map((name) => `__tests__/${name}/**`),
        },
      },
      ...suites.map((name) => ({
        test: { ...shared, name, include: [`__tests__/${name}/**/*.test.ts`] },
      })),
    ],
  },
});
