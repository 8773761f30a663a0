// Workloads in which the schema does not mirror the input, as is usual in applications.
import { parse, stringify, type ParsedUrlQueryInput } from 'node:querystring';
import { repeat, sample, seeded, shuffled, spoil, viaJson } from './samples.js';
import { array, boolean, nullable, number, object, oneOf, optional, string } from './schema.js';
import type { ObjectSchema, Schema } from './schema.js';
import { payloads } from './webhooks.js';
import type { Cases, Workload } from './workloads.js';

const user = object({ id: number, login: string });
const repository = object({ full_name: string, private: boolean, id: number, owner: user });
const branch = object({ sha: string, ref: string });

const pullRequest = object({
  sender: user,
  action: string,
  pull_request: object({
    title: string,
    number,
    state: oneOf(['open', 'closed']),
    draft: boolean,
    user,
    labels: array(object({ name: string, color: string })),
    base: branch,
    head: branch,
    merged_at: nullable(string),
    created_at: string,
  }),
  repository,
});

const identified = optional(object({ id: number }));
const numbered = optional(object({ title: string, number }));

const anyEvent = object({
  action: optional(string),
  sender: optional(user),
  repository: optional(object({ full_name: string, id: number })),
  organization: optional(user),
  installation: identified,
  issue: numbered,
  pull_request: optional(object({ number, id: number })),
  discussion: numbered,
  milestone: numbered,
  comment: identified,
  review: identified,
  release: identified,
  label: optional(object({ name: string })),
  check_run: identified,
  workflow_run: optional(nullable(object({ id: number }))),
  ref: optional(string),
  before: optional(string),
  after: optional(string),
});

const query = object({
  q: string,
  page: string,
  sort: oneOf(['newest', 'oldest', 'price']),
  lang: optional(string),
  cursor: optional(string),
});

const TYPES = [string, number, boolean];
const settings = repeat(40, (index) => [`setting${index}`, TYPES[index % 3] as Schema] as const);
const patch = object({
  id: number,
  ...Object.fromEntries(settings.map(([key, type]) => [key, optional(type)])),
});

/** What is left of a value when the keys that the schema does not declare are dropped. */
function declaredPart(schema: Schema, value: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (schema.kind === 'optional' || schema.kind === 'nullable') {
    return declaredPart(schema.inner, value);
  }
  if (schema.kind === 'array') {
    return (value as unknown[]).map((item) => declaredPart(schema.inner, item));
  }
  if (schema.kind !== 'object') return value;
  return Object.fromEntries(
    Object.entries(schema.fields).map(([key, field]) => [
      key,
      declaredPart(field, (value as Record<string, unknown>)[key]),
    ]),
  );
}

/** The workloads, with the same inputs on each call. `order` is the schema of an order. */
export function applicationWorkloads(order: ObjectSchema): Workload[] {
  const random = seeded(4);
  const workload = (id: string, title: string, schema: Schema, inputs: unknown[]): Workload => {
    const outputs = inputs.map((input) => viaJson(declaredPart(schema, input)));
    const bad = outputs.slice(0, 20).map((output) => spoil(output, random));
    return { id, title, task: 'decode', schema, cases: { inputs, outputs, bad } satisfies Cases };
  };
  // Each of a few clients writes its keys in an order of its own.
  const clients = 3;
  const orders = repeat(300, (index) => shuffled(sample(order, random), index % clients));
  const queries = repeat(300, () => {
    const sent = { ...(sample(query, random) as object), utm_source: sample(string, random) };
    return parse(stringify(viaJson(sent) as ParsedUrlQueryInput));
  });
  const patches = repeat(300, () => {
    const changed = settings.filter(() => random(10) === 0);
    return sample(object({ id: number, ...Object.fromEntries(changed) }), random);
  });
  return [
    workload(
      'picked',
      'A few fields of pull_request payloads, in their own order',
      pullRequest,
      payloads('pull_request').map(viaJson),
    ),
    workload(
      'events',
      "All of GitHub's payloads, with 18 optional keys",
      anyEvent,
      payloads().map(viaJson),
    ),
    workload('shuffled', 'An order whose keys come in other orders', order, orders.map(viaJson)),
    workload('query', 'A query from node:querystring, without a prototype', query, queries),
    workload('sparse', '40 optional keys, nine in ten of them absent', patch, patches.map(viaJson)),
  ];
}
