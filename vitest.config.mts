import { defineConfig } from 'vitest/config';

// The time-outs only catch a hang; no test measures speed.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
