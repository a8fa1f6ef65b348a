import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  // Libraries load graphql's CommonJS build, and it refuses types made by a second copy of itself.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: [mode === 'dump' ? 'test/**/*.dump.ts' : 'test/**/*.test.ts'],
    globalSetup: '../../packages/db/test/support/global-setup.ts',
    // The files share one server and one database. Each test makes its own team.
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 25 } },
  },
}));
