import { expect, test } from 'vitest';
import type { Run } from '../timing.js';
import { check } from './check.js';
import { libraries } from './libraries/index.js';
import { writeModule } from './measure.js';
import { createWorkloads } from './workloads.js';

const cannot: Record<string, string[]> = {
  decoders: ['encode'],
  'tiny-decoders': ['formats'],
  valibot: ['encode'],
  valita: ['formats', 'encode'],
  arktype: ['encode'],
  typia: ['encode', 'build'],
};

test.each(libraries)('$id gets right every workload that it can do', async (library) => {
  const workloads = createWorkloads();
  const runs = (await import(await writeModule(library, workloads))) as Record<string, Run>;
  const skipped = workloads.filter(({ id }) => !runs[id]).map(({ id }) => id);
  expect(skipped).toEqual(cannot[library.id] ?? []);
  for (const workload of workloads) if (runs[workload.id]) check(workload, runs[workload.id]);
});
