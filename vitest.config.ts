import { defineConfig } from 'vitest/config';

/** Tests that start the command line, a thread or a host use one build, which is made only if they run. */
const BUILT = ['test/**/cli/**/*.test.ts', 'test/**/service/**/*.test.ts'];
const END_TO_END = ['test/end-to-end/**/*.test.ts', 'test/electron/**/*.test.ts'];

export default defineConfig({
  test: {
    env: { TSUGIKI_LOCALE: 'en' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'source', include: ['test/**/*.test.{ts,tsx}'], exclude: [...BUILT, ...END_TO_END] },
      },
      { extends: true, test: { name: 'built', include: BUILT, globalSetup: 'test/set-up/build-engine.ts' } },
      {
        extends: true,
        test: { name: 'end-to-end', include: END_TO_END, globalSetup: 'test/set-up/build-app.ts' },
      },
    ],
  },
});
