// Cases in which two features meet, such as `check` and `secret`, or `intersection` and `lazy`.
import * as d from '@decant/all';
import { accepting, items, measuring, rejecting, type ScalingCase } from './case.js';

function withSize(size: number, scalingCase: ScalingCase): ScalingCase {
  return { ...scalingCase, size };
}

/** A case whose input must not go through JSON. `prepare` makes the input and returns the work. */
function custom(id: string, size: number, prepare: ScalingCase['prepare']): ScalingCase {
  return { id, unit: 'items', size, prepare };
}

function expectOk(result: d.DecodeResult<unknown>, isOk: boolean): unknown {
  if (result.ok !== isOk) throw new Error(`The input was ${isOk ? 'rejected' : 'accepted'}.`);
  return result.ok ? result.value : result.error.issues;
}

const rows = (size: number): unknown[] =>
  items(size).map((index) => ({ sku: `sku-${index}`, pin: `pin-${index}` }));

/** Rows with a `check` that quotes a value in 100 messages. The whole error is printed. */
function reporting(id: string, pin: d.Decoder<string>): ScalingCase {
  const decoder = d.check(d.array(d.object({ sku: d.string, pin })), (all, report) => {
    all.slice(0, 100).forEach(({ sku }, at) => report(`${sku} is listed twice`, { path: [at] }));
  });
  const printing = measuring((each, input) => {
    const { error } = each.decode(input);
    if (!error) throw new Error('Bad input was accepted.');
    return d.formatInline(error);
  });
  return withSize(20_000, printing(id, 'items', decoder, rows));
}

/** Rows that share one object of three levels. `id` decodes each row's id, and `name` each level's name. */
function sharedRecursiveRows(
  id: d.Decoder<string>,
  name: d.Decoder<string>,
): ScalingCase['prepare'] {
  const category: d.Decoder<unknown> = d.object({
    name,
    parent: d.optional(d.lazy(() => category)),
  });
  const decoder = d.array(d.object({ id, category }));
  const shared = { name: 'c', parent: { name: 'b', parent: { name: 'a' } } };
  return (size) => {
    const input = items(size).map((index) => ({ id: String(index), category: shared }));
    return () => d.verifyAsync(decoder, input);
  };
}

const free = d.refineAsync(d.string, () => Promise.resolve(true), 'Is taken');

function sparseForm(size: number): () => unknown {
  const row = d.object({ qty: d.optional(d.number), gift: d.boolean });
  const decoder = d.object({ items: d.sized(d.array(row), { size }) });
  const form = new URLSearchParams(items(size).map((at) => [`items[${at * 1000}].qty`, '1']));
  return () => expectOk(d.parseForm(decoder, form), true);
}

/** A list whose nodes are an intersection of two objects that share the recursive field. */
function sharedFieldChain(): d.Decoder<unknown> {
  const base = d.object({ next: d.nullable(d.lazy(() => link)) });
  const link: d.Decoder<unknown> = d.intersection(
    d.extend(base, { a: d.number }),
    d.extend(base, { b: d.number }),
  );
  return link;
}

/** A case of JSON text that holds only integers past 2^53, each of which has lost digits. */
function largeIntegers(id: string, item: d.Decoder<unknown>, isOk: boolean): ScalingCase {
  const decoder = d
    .object({ data: d.unknown })
    .transform(({ data }) => data)
    .pipe(d.array(item));
  return custom(id, 100_000, (size) => {
    const text = `{"data":[${items(size)
      .map((at) => 12_345_678_901_234_567_891n + BigInt(at) * 10_000n)
      .join()}]}`;
    return () => expectOk(d.parseJson(decoder, text), isOk);
  });
}

/** Builds a decoder for each component of an OpenAPI document. Each refers to a shared component. */
function openApiComponents(size: number): () => unknown {
  const component = {
    type: 'object',
    properties: { id: { type: 'integer' }, owner: { $ref: '#/components/schemas/User' } },
  };
  const names = items(size).map((index) => `Thing${index}`);
  const schemas = {
    User: { type: 'string' },
    ...Object.fromEntries(names.map((name) => [name, component])),
  };
  const text = JSON.stringify({ openapi: '3.0.3', components: { schemas } });
  return () => {
    // Each run gets a new document, so that nothing cached for the last one helps it.
    const documents = { api: JSON.parse(text) as object };
    return names.map((name) =>
      d
        .fromJsonSchema({ $ref: `api#/components/schemas/${name}` }, { documents })
        .verify({ id: 1 }),
    );
  };
}

const objects = (size: number): unknown[] => items(size).map((id) => ({ id, tags: ['a'] }));
const tagged = d.array(d.object({ id: d.number, tags: d.array(d.string) }));

export const combinedCases: readonly ScalingCase[] = [
  reporting('check, 100 messages on rows', d.string),
  reporting('check, 100 messages on rows with secrets', d.secret(d.string)),
  custom('async, rows that share a recursive object', 50_000, sharedRecursiveRows(free, d.string)),
  // Each waiting level holds memory, and 50,000 of these rows do not fit in the heap.
  custom(
    'async, rows that share a recursive async object',
    10_000,
    sharedRecursiveRows(d.string, free),
  ),
  custom('parseForm, sparse indexes', 10_000, sparseForm),
  withSize(
    300,
    accepting('intersection with a shared recursive field', 'levels', sharedFieldChain(), (size) =>
      items(size).reduce<unknown>((next) => ({ next, a: 1, b: 2 }), null),
    ),
  ),
  accepting('unique, numbers', 'items', d.unique(d.array(d.number)), items),
  rejecting('unique, all repeated', 'items', d.unique(d.array(d.number)), (size) =>
    items(size).fill(1),
  ),
  withSize(100_000, accepting('unique, objects', 'items', d.unique(tagged), objects)),
  largeIntegers('parseJson, rounded integers behind a pipe', d.integer, false),
  largeIntegers(
    'parseJson, large integers in a union behind a pipe',
    d.either(d.integer, d.number),
    true,
  ),
  custom('fromJsonSchema, components of an OpenAPI document', 1000, openApiComponents),
];
