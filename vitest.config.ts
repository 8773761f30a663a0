import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const apps = readdirSync(new URL('apps', import.meta.url));

/** Resolves `@decant/*` to the sources, so that the packages' tests need no build. */
const sources = [
  { find: /^@decant\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@decant\/([^/]+)\/([^/]+)$/, replacement: `${packages}/$1/src/$2.ts` },
];

/** A project of run-time tests. */
function project(name: string, test: TestProjectInlineConfiguration['test']) {
  return { test: { name, testTimeout: 60_000, hookTimeout: 60_000, ...test } };
}

/** Two projects of type tests: with `exactOptionalPropertyTypes` on and off. */
function typeTests(group: 'packages' | 'apps') {
  return ['exact', 'loose'].map((mode) =>
    project(`types:${group}:${mode}`, {
      typecheck: {
        enabled: true,
        only: true,
        include: [`${group}/*/src/**/*.test-d.ts`],
        tsconfig: `.config/tsconfig.${group}-${mode}.json`,
        // `npm run check` checks the sources; here they would fail the run of an unrelated package.
        ignoreSourceErrors: true,
        spawnTimeout: 60_000,
      },
    }),
  );
}

export default defineConfig({
  test: {
    coverage: { include: ['packages/*/src/**/*.ts'], exclude: ['**/*.test-d.ts'] },
    projects: [
      project('packages', { include: ['packages/*/src/**/*.test.ts'], alias: sources }),
      project('compiled', {
        include: ['packages/{core,collections,unions,codec,all}/src/**/*.test.ts'],
        alias: sources,
        setupFiles: ['.config/compile-everything.ts'],
      }),
      ...apps.map((app) =>
        project(app, {
          include: [`apps/${app}/src/**/*.test.ts`],
          // .config/vitest.platforms.ts runs these.
          exclude: ['**/*.platform.test.ts'],
          // Node loads the built packages itself, as it does for a user.
          server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
        }),
      ),
      project('workspace', { include: ['scripts/**/*.test.ts'] }),
      ...typeTests('packages'),
      ...typeTests('apps'),
    ],
  },
});
