// `npm test`. What is slow and wide is in .config/vitest.slow.ts.
import { defineConfig } from 'vitest/config';
import {
  appProject,
  apps,
  packageProjects,
  typeProjects,
  workspaceProject,
} from './.config/vitest.projects.js';

// The slow run has all of conformance, so the parts of it that load large peers are left to that.
const quick = {
  names: '*.test.ts',
  except: [
    '**/*.slow.test.ts',
    'apps/conformance/src/{frameworks,json-schema,reading-json-schema}/**',
  ],
};

// The searches over random decoders stop early here, and go all the way in the slow run.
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
