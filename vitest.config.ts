// `npm test`. The slow tests are in .config/vitest.slow.ts.
import { defineConfig } from 'vitest/config';
import {
  appProject,
  apps,
  packageProjects,
  typeProjects,
  workspaceProject,
} from './.config/vitest.projects.js';

// Conformance tests that load large libraries run only in `npm run test:slow`.
const quick = {
  names: '*.test.ts',
  except: [
    '**/*.slow.test.ts',
    'apps/conformance/src/{frameworks,json-schema,reading-json-schema}/**',
  ],
};

// Property tests try fewer random decoders here than in `npm run test:slow`.
process.env['PROPERTY_RUNS'] ??= '200';

export default defineConfig({
  test: {
    // Vitest keeps a core for itself by default, which is half of a small machine.
    maxWorkers: '100%',
    coverage: { include: ['packages/*/src/**/*.ts'], exclude: ['**/*.test-d.ts'] },
    projects: [
      ...packageProjects(quick),
      ...apps.map((app) => appProject(app, quick)),
      workspaceProject(quick),
      ...typeProjects('exact'),
    ],
  },
});
