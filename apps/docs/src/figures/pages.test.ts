import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../paths.js';
import { FIGURE_PAGES, staleFigures } from './index.js';

it.each(FIGURE_PAGES)("shows the benchmark's results in %s", async (page) => {
  const json = join(root, 'apps/bench/results.json');
  expect(await staleFigures(json, join(root, page)), 'Run npm run docs -- figures').toEqual([]);
});
