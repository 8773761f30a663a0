import { join } from 'node:path';
import { expect, it } from 'vitest';
import { MANUAL, root } from '../paths.js';
import { staleFigures } from './index.js';

it("shows the benchmark's results on the speed page", async () => {
  const json = join(root, 'apps/bench/results.json');
  const page = join(root, MANUAL, 'speed.md');
  expect(await staleFigures(json, page), 'Run npm run docs -- figures').toEqual([]);
});
