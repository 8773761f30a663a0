// Holds one library's decoder of an order with one async field, and takes a sample when asked to.
import { deepStrictEqual, rejects } from 'node:assert';
import { serve } from '../processes.js';
import { repeat, sample, seeded, viaJson } from '../speed/samples.js';
import { order } from '../speed/workloads.js';
import { takeAsyncSample } from '../timing.js';
import { SOLD_OUT, verifiers, type Verify } from './orders.js';

const random = seeded(3);
const inputs = repeat(200, () => viaJson(sample(order, random)) as object);
let verify: Verify;

async function load(library: keyof typeof verifiers): Promise<void> {
  verify = await verifiers[library]();
  for (const input of inputs) deepStrictEqual(await verify(input), input);
  await rejects(verify({ ...inputs[0], id: SOLD_OUT }));
  await rejects(verify({ ...inputs[0], gift: 'yes' }));
}

function takeSample(): Promise<number> {
  return takeAsyncSample(verify, inputs, []);
}

export interface Worker {
  readonly load: typeof load;
  readonly takeSample: (nothing: null) => Promise<number>;
}

serve({ load, takeSample } satisfies Worker);
