// The tests that need a browser, other runtimes or a real install: `npm run test:platforms`.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['apps/*/src/**/*.platform.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Vitest keeps a core for itself by default, but these tests mostly wait for other programs.
    maxWorkers: 2,
  },
});
