import { expect, test } from 'vitest';
import type { Run } from '../timing.js';
import { check, checkGuard } from './check.js';
import { libraries } from './libraries/index.js';
import { writeModule } from './measure.js';
import { createWorkloads } from './workloads.js';

const cannot: Record<string, string[]> = {
  decoders: ['encode'],
  'tiny-decoders': ['formats', 'bounds'],
  valibot: ['encode'],
  valita: ['formats', 'bounds', 'encode'],
  arktype: ['encode'],
  typia: ['encode', 'build'],
};

test.each(libraries)('$id gets right every workload that it can do', async (library) => {
  const workloads = createWorkloads();
  const runs = (await import(await writeModule(library, workloads))) as Record<string, Run>;
  const skipped = workloads.filter(({ id }) => !runs[id]).map(({ id }) => id);
  expect(skipped).toEqual(library.areGuards ? ['encode', 'build'] : (cannot[library.id] ?? []));
  const checkOne = library.areGuards ? checkGuard : check;
  for (const workload of workloads) if (runs[workload.id]) checkOne(workload, runs[workload.id]);
});
