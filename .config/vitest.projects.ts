// The Vitest projects of `npm test` and `npm run test:slow`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProjectInlineConfiguration as Project } from 'vitest/config';
import { root } from '../scripts/workspace.js';

/** Resolves `@decant/*` to the sources, so that the packages' tests need no build. */
const sources = [
  { find: /^@decant\/([^/]+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@decant\/([^/]+)\/([^/]+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
];

/** The apps' folders. */
export const apps: string[] = readdirSync(join(root, 'apps'));

/** Which test files to run: a pattern for their names, and patterns for those to leave out. */
export interface Files {
  readonly names: string;
  readonly except: string[];
}

function project(name: string, test: Project['test']): Project {
  return { test: { name, testTimeout: 60_000, hookTimeout: 60_000, ...test } };
}

/**
 * The packages' tests. Loading the sources takes longer than most tests do, so test files share a
 * process. Each test must restore any global state that it changes.
 */
export function packageProjects({ names, except }: Files): Project[] {
  const shared = { exclude: except, alias: sources, isolate: false };
  return [
    project('packages', {
      ...shared,
      include: [`packages/*/src/**/${names}`],
      exclude: [...except, 'packages/compile/**'],
    }),
    // These tests call `autoCompile`, which affects the whole process.
    project('packages:isolated', {
      ...shared,
      include: [`packages/compile/src/**/${names}`],
      isolate: true,
    }),
    project('compiled', {
      ...shared,
      include: [`packages/{core,collections,unions,codec,async,all}/src/**/${names}`],
      setupFiles: ['.config/compile-everything.ts'],
    }),
  ];
}

/** The tests of an app, against the built packages. */
export function appProject(app: string, { names, except }: Files): Project {
  return project(app, {
    include: [`apps/${app}/src/**/${names}`],
    exclude: [...except, '**/*.platform.test.ts'],
    // Node loads the built packages itself, as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  });
}

/** The tests of the workspace's own rules. */
export function workspaceProject({ names, except }: Files): Project {
  return project('workspace', {
    include: [`scripts/**/${names}`],
    exclude: except,
    isolate: false,
  });
}

/** The type tests, with `exactOptionalPropertyTypes` on or off. */
export function typeProjects(mode: 'exact' | 'loose'): Project[] {
  return ['packages', 'apps'].map((group) =>
    project(`types:${group}:${mode}`, {
      typecheck: {
        enabled: true,
        only: true,
        include: [`${group}/*/src/**/*.test-d.ts`],
        tsconfig: `.config/tsconfig.${group}-${mode}.json`,
        // `npm run check` reports type errors in sources. Here they would fail unrelated tests.
        ignoreSourceErrors: true,
        spawnTimeout: 60_000,
      },
    }),
  );
}
