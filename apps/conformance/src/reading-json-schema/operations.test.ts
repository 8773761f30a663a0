import * as d from '@decant/all';
import { de } from '@decant/locales';
import { expect, test } from 'vitest';

const fromQuery = (schema: unknown, query: string) =>
  d.fromText(d.fromJsonSchema(schema)).decode(new URLSearchParams(query));

const INTEGER = { type: 'integer' };

// prettier-ignore
test.each<[string, unknown, string, unknown]>([
  ['properties', { type: 'object', properties: { n: INTEGER, on: { type: 'boolean' }, s: { type: 'string' } } }, 'n=1&on=true&s=2&other=3', { n: 1, on: true, s: '2', other: '3' }],
  ['an empty field', { properties: { n: INTEGER } }, 'n=', {}],
  ['lists', { properties: { a: { type: 'array', items: INTEGER }, b: { type: 'array', prefixItems: [INTEGER] } } }, 'a=1&b=2&b=3', { a: [1], b: [2, '3'] }],
  ['references', { properties: { n: INTEGER, next: { $ref: '#' } } }, 'next.next.n=1', { next: { next: { n: 1 } } }],
  ['other keys', { patternProperties: { '^is': { type: 'boolean' } }, additionalProperties: INTEGER }, 'isOn=1&n=1', { isOn: true, n: 1 }],
  ['allOf', { allOf: [{ properties: { a: INTEGER } }, { properties: { b: INTEGER } }], unevaluatedProperties: INTEGER }, 'a=1&b=2&c=3', { a: 1, b: 2, c: 3 }],
  ['oneOf', { properties: { a: { oneOf: [INTEGER, { type: 'string' }] }, b: { oneOf: [{ type: 'string' }, INTEGER] } } }, 'a=1&b=1', { a: 1, b: '1' }],
  ['tags', { oneOf: [{ properties: { v: { const: 1 } } }, { properties: { v: { const: 2 }, n: INTEGER } }] }, 'v=2&n=3', { v: 2, n: 3 }],
  ['conditions', { properties: { v: INTEGER }, if: { properties: { v: { minimum: 2 } } }, else: { properties: { n: INTEGER } } }, 'v=1&n=3', { v: 1, n: 3 }],
  ['not', { properties: { s: { type: 'string', not: INTEGER } } }, 's=1', { s: '1' }],
])('a query is converted through %s', (_name, schema, query, value) => {
  expect(fromQuery(schema, query)).toEqual({ ok: true, value });
});

test('every keyword judges the converted value, whichever comes first', () => {
  const n = { allOf: [{ minimum: 5 }, INTEGER] };
  const ids = { type: 'array', items: INTEGER, uniqueItems: true };
  const pathsOf = (query: string) =>
    fromQuery({ properties: { n, ids } }, query).error?.issues.map(({ path }) => path);
  expect([pathsOf('n=1'), pathsOf('ids=1&ids=01')]).toEqual([[['n']], [['ids', 1]]]);
});

test("a router's query is converted, and has the schema's JSON Schema", () => {
  const note = { anyOf: [{ type: 'string' }, { type: 'null' }] };
  const search = d.fromJsonSchema({ type: 'object', properties: { a: INTEGER, b: INTEGER, note } });
  expect(d.fromText(search).verify({ a: '1', b: 2, note: '' })).toEqual({ a: 1, b: 2, note: '' });
  expect(d.toJsonSchema(d.fromText(search))).toEqual(d.toJsonSchema(search));
});

test('an environment is read through a schema', () => {
  const config = d.fromJsonSchema({
    type: 'object',
    properties: { PORT: INTEGER, TLS: { type: 'boolean' }, KEY: { type: 'string' } },
    dependentRequired: { TLS: ['KEY'] },
    additionalProperties: false,
  });
  expect(d.parseEnv(config, { PORT: '80', HOME: '/' }).value).toEqual({ PORT: 80 });
  expect(d.parseEnv(config, { TLS: 'on' }).error?.issues).toMatchObject([{ path: ['KEY'] }]);
});

const strict = d.fromJsonSchema({
  properties: { a: { pattern: '^x' }, b: false, c: { not: {} }, d: { uniqueItems: true } },
  additionalProperties: { oneOf: [{}, {}] },
  minProperties: 9,
});

test('localize rewords every issue', () => {
  const input = { a: '', b: 1, c: 1, d: [1, 1], e: 1 };
  const messagesOf = (decoder: d.Decoder<unknown>) =>
    decoder.decode(input).error?.issues.map(({ message }) => message) ?? [];
  const english = messagesOf(strict);
  expect(english).toHaveLength(6);
  expect(messagesOf(d.localize(strict, de)).filter((text) => !english.includes(text))).toHaveLength(
    6,
  );
});

test('issues are placed in JSON text', () => {
  const counts = d.fromJsonSchema({ additionalProperties: INTEGER });
  const { error } = d.parseJson(counts, '{\n  "a": 1,\n  "b": true\n}');
  expect(error?.issues).toMatchObject([{ path: ['b'], line: 3, column: 8 }]);
  expect(error && d.formatSource(error)).toContain('"b": true');
});

test('a schema stands inside a union, an async decoder and a codec', async () => {
  const tree = d.fromJsonSchema({ type: 'object', additionalProperties: { $ref: '#' } });
  const union = d.either(d.object({ a: tree, b: d.lazy(() => tree) }), d.object({ c: tree }));
  expect(union.decode({ a: 1, c: 1 }).error?.issues).toMatchObject([{ code: 'union' }]);
  const waiting = d.refineAsync(tree, () => Promise.resolve(true), 'Never');
  expect((await d.decodeAsync(waiting, { a: { b: 1 } })).error?.issues).toMatchObject([
    { path: ['a', 'b'] },
  ]);
  expect(d.encode(tree as d.Codec<unknown>, { a: { b: {} } })).toEqual({ a: { b: {} } });
});
