// `npm run test:slow`: the slow tests, and the property tests at full length.
import { defineConfig } from 'vitest/config';
import { root } from '../scripts/workspace.js';
import {
  appProject,
  apps,
  packageProjects,
  typeProjects,
  workspaceProject,
} from './vitest.projects.js';

const slow = { names: '*.slow.test.ts', except: [] };
const all = { names: '*.test.ts', except: [] };

export default defineConfig({
  root,
  test: {
    maxWorkers: '100%',
    projects: [
      ...packageProjects(slow),
      // All of conformance runs again, since `npm test` cuts its property tests short.
      ...apps.map((app) => appProject(app, app === 'conformance' ? all : slow)),
      workspaceProject(slow),
      ...typeProjects('loose'),
    ],
  },
});
