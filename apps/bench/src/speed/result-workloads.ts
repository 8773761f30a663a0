// Workloads for the call that does not throw, such as `decode` or `safeParse`.
import { pick, repeat, sample, seeded, spoil, viaJson, type Random } from './samples.js';
import { array, boolean, number, object, oneOf, optional, record, string } from './schema.js';
import type { ObjectSchema, Schema } from './schema.js';
import { payloads, schemaOf } from './webhooks.js';
import type { Workload } from './workloads.js';

/** An object with an `id`, and with optional strings under these keys. */
function withOptional(keys: string, others: ObjectSchema['fields'] = {}): ObjectSchema {
  const fields = keys.split(' ').map((key) => [key, optional(string)] as const);
  return object({ id: number, ...Object.fromEntries(fields), ...others });
}

const payment = object({
  event: oneOf(['created', 'updated', 'refunded']),
  live: boolean,
  customer: withOptional('name email phone locale company vatId note'),
  charge: withOptional('description receipt invoice order coupon failure statement', {
    amount: number,
    currency: string,
    billing: withOptional('line1 line2 city state zip country'),
  }),
});

/** An object of 30 keys, of which every second is optional. */
const ticket = object(
  Object.fromEntries(repeat(30, (at) => [`field${at}`, at % 2 ? optional(string) : string])),
);

/** Tickets of 20 kinds. Each kind has its own choice of the optional keys. */
function tickets(random: Random): unknown[] {
  const kinds = repeat(20, () => Object.keys(viaJson(sample(ticket, random)) as object));
  return repeat(200, () =>
    Object.fromEntries(pick(random, kinds).map((key) => [key, sample(string, random)])),
  );
}

const comment = { author: string, text: string, votes: number };
const thread: Schema = {
  kind: 'recursive',
  inner: object({ ...comment, replies: optional(array({ kind: 'self' })) }),
};

function growThread(random: Random, depth: number): unknown {
  const replies = depth === 0 ? undefined : repeat(3, () => growThread(random, depth - 1));
  return { ...(sample(object(comment), random) as object), replies };
}

const product = object({
  title: { kind: 'name' },
  brand: { kind: 'name' },
  stock: { kind: 'count' },
  weight: { kind: 'count' },
  tags: array({ kind: 'name' }),
});

/** The parts that most of GitHub's events have, from each payload that has them. */
function repositoryEvents(): unknown[] {
  return (payloads() as Record<string, unknown>[])
    .map(({ action, repository, organization, sender }) => {
      return { action, repository, organization, sender };
    })
    .filter(({ repository }) => typeof (repository as Repository)?.created_at === 'string');
}

/** In `push` events, `created_at` is a number. */
type Repository = { readonly created_at?: unknown } | undefined;

/** The workloads, with the same inputs on each call. */
export function resultWorkloads(): Workload[] {
  const random = seeded(5);
  const workload = (id: string, title: string, schema: Schema, values: unknown[]): Workload => {
    const bad = values.slice(0, 20).map((value) => spoil(value, random));
    const cases = { inputs: values.map(viaJson), outputs: values.map(viaJson), bad };
    return { id, title, task: 'result', schema, cases };
  };
  const sampled = (id: string, title: string, schema: Schema, count: number): Workload =>
    workload(
      id,
      title,
      schema,
      repeat(count, () => sample(schema, random)),
    );
  const events = repositoryEvents().map(viaJson);
  return [
    sampled(
      'varied',
      'A webhook with 20 optional keys, of which any half is present',
      payment,
      500,
    ),
    workload(
      'kinds',
      'A webhook with 15 optional keys, in 20 combinations',
      ticket,
      tickets(random),
    ),
    workload('repos', "The repository and sender of GitHub's payloads", schemaOf(events), events),
    workload(
      'thread',
      'A thread of 121 comments',
      thread,
      repeat(8, () => growThread(random, 4)),
    ),
    sampled('scalar', 'A bare string', string, 2000),
    sampled('bounds', 'An object with bounds on its lengths and integers', product, 500),
    sampled('record', 'A record of about 20 numbers', record(number), 100),
    workload(
      'numbers',
      'An array of 1,000 numbers',
      array(number),
      repeat(10, () => repeat(1000, () => random(1e6) / 100)),
    ),
  ];
}
