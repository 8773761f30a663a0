import { applicationWorkloads } from './application.js';
import { resultWorkloads } from './result-workloads.js';
import { repeat, sample, seeded, spoil, viaJson, type Random } from './samples.js';
import { array, boolean, nullable, number, object, oneOf, optional, string } from './schema.js';
import type { ObjectSchema, Schema } from './schema.js';
import { payloads, schemaOf } from './webhooks.js';

/**
 * What is timed:
 *
 * - `decode`: the call that returns the output or throws, on valid input.
 * - `result`: the call that does not throw, on valid input.
 * - `encode`: the way back, on a valid value.
 * - `message`: the call that does not throw, on invalid input. The first message is read.
 * - `reject`: the same, but only the verdict is read.
 * - `build`: building the schema, and one decode.
 */
export type Task = 'decode' | 'result' | 'encode' | 'message' | 'reject' | 'build';

export interface Workload {
  readonly id: string;
  readonly title: string;
  readonly task: Task;
  readonly schema: Schema;
  readonly cases: Cases;
}

export interface Cases {
  readonly inputs: readonly unknown[];
  /** The right output for each input. Messages differ by library, so they have none. */
  readonly outputs: readonly unknown[];
  /** Inputs that must be rejected, to prove that a library does check. */
  readonly bad: readonly unknown[];
}

const profile = {
  id: number,
  name: string,
  handle: string,
  age: number,
  active: boolean,
  city: string,
  score: number,
  verified: boolean,
};

const orderFields = {
  id: number,
  status: oneOf(['open', 'paid', 'shipped', 'cancelled']),
  customer: object({
    id: number,
    name: string,
    phone: optional(string),
    address: object({ street: string, city: string, zip: string, region: optional(string) }),
  }),
  lines: array(object({ sku: string, quantity: number, price: number, note: optional(string) })),
  coupon: optional(string),
  trackingCode: nullable(string),
  gift: boolean,
};
export const order: ObjectSchema = object(orderFields);
const datedOrder = object({ ...orderFields, placedAt: { kind: 'date' } });

const event: Schema = {
  kind: 'union',
  key: 'type',
  variants: repeat(20, (index) =>
    object({
      type: { kind: 'literal', value: `event${index}` },
      id: number,
      [`subject${index}`]: string,
      [`detail${index}`]: index % 2 === 0 ? number : boolean,
    }),
  ),
};

const treeNode = { id: number, label: string };
const tree: Schema = {
  kind: 'recursive',
  inner: object({ ...treeNode, children: array({ kind: 'self' }) }),
};

function growTree(random: Random, depth: number): unknown {
  const children = repeat(depth === 0 ? 0 : 1 + random(4), () => growTree(random, depth - 1));
  return { ...(sample(object(treeNode), random) as object), children };
}

const formats = {
  id: { kind: 'uuid' },
  email: { kind: 'email' },
  homepage: { kind: 'url' },
  createdAt: { kind: 'timestamp' },
} as const;

/** Every workload, with the same inputs on each call. */
export function createWorkloads(): Workload[] {
  const random = seeded(1);
  const samples = (schema: Schema, count: number): object[] =>
    repeat(count, () => sample(schema, random) as object);
  const valid = (values: readonly unknown[], ...alsoBad: unknown[]): Cases => ({
    inputs: values.map(viaJson),
    outputs: values.map(viaJson),
    bad: [...values.slice(0, 20).map((value) => spoil(value, random)), ...alsoBad],
  });
  const invalidOrders = (): Cases => ({
    inputs: samples(order, 200).map((one) => spoil(one, random)),
    outputs: [],
    bad: [],
  });
  const withExtras = (value: object): unknown =>
    viaJson({ ...value, etag: sample(string, random), revision: random(100) });
  const withDate = (value: unknown): unknown =>
    JSON.parse(JSON.stringify(value), (key, item: unknown) =>
      key === 'placedAt' ? new Date(item as string) : item,
    );

  const profiles = samples(object(profile), 500);
  const contacts = samples(object(formats), 200);
  const dated = samples(datedOrder, 100);
  const webhooks = payloads('pull_request');
  return [
    {
      id: 'flat',
      title: 'A flat object of 8 fields, dropping 2 extra keys',
      task: 'decode',
      schema: object(profile),
      cases: { ...valid(profiles), inputs: profiles.map(withExtras) },
    },
    {
      id: 'exact',
      title: 'The same object, checked to have no extra keys',
      task: 'decode',
      schema: object(profile, true),
      cases: valid(profiles, ...profiles.slice(0, 1).map(withExtras)),
    },
    {
      id: 'orders',
      title: '100 nested orders with optional fields',
      task: 'decode',
      schema: array(order),
      cases: valid(repeat(4, () => samples(order, 100))),
    },
    {
      id: 'union',
      title: 'A tagged union of 20 variants',
      task: 'decode',
      schema: event,
      cases: valid(samples(event, 500), { type: 'event20', id: 1 }),
    },
    {
      id: 'tree',
      title: 'A recursive tree, 6 levels deep',
      task: 'decode',
      schema: tree,
      cases: valid(repeat(8, () => growTree(random, 5))),
    },
    {
      id: 'formats',
      title: 'A UUID, an email address, a URL and an ISO timestamp',
      task: 'decode',
      schema: object(formats),
      cases: valid(
        contacts,
        ...Object.keys(formats).map((key) => ({ ...contacts[0], [key]: 'plain words' })),
      ),
    },
    {
      id: 'webhook',
      title: "GitHub's pull_request payloads, with all their fields",
      task: 'decode',
      schema: schemaOf(webhooks),
      cases: valid(webhooks),
    },
    ...applicationWorkloads(order),
    ...resultWorkloads(),
    {
      id: 'encode',
      title: 'Encoding an order that holds a Date',
      task: 'encode',
      schema: datedOrder,
      cases: { inputs: dated.map(withDate), outputs: dated.map(viaJson), bad: [] },
    },
    {
      id: 'invalid',
      title: 'An order with one bad field, and its message read',
      task: 'message',
      schema: order,
      cases: invalidOrders(),
    },
    {
      id: 'rejected',
      title: 'An order with one bad field, and only the verdict read',
      task: 'reject',
      schema: order,
      cases: invalidOrders(),
    },
    {
      id: 'build',
      title: "Building the order's schema and decoding once",
      task: 'build',
      schema: order,
      cases: valid(samples(order, 10)),
    },
  ];
}
