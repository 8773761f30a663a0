import { decodeAsync, refineAsync } from '@decant/async';
import { array, unique } from '@decant/collections';
import { compile } from '@decant/compile';
import { boolean, check, constant, exact, nullable, number, object, optional } from '@decant/core';
import { snakeCased, string, type Decoder } from '@decant/core';
import { toStandardSchema } from '@decant/standard-schema';
import { either, intersection } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';
import { coerce, fromText, parseEnv, parseForm, separated } from '../index.js';

const row = object({ n: number });
const form = new URLSearchParams('rows[2].n=1&rows[7].n=1');
const reportSecond = (_: unknown, report: (message: string, options: object) => void) =>
  report('No', { path: [1, 'n'] });

it.each<[string, Decoder<unknown>]>([
  ['check of the list', object({ rows: check(array(row), reportSecond) })],
  ['refine', object({ rows: array(row).refine(() => false, 'No', { path: [1, 'n'] }) })],
  [
    'refineAsync',
    object({ rows: refineAsync(array(row), async () => false, 'No', { path: [1, 'n'] }) }),
  ],
  [
    'check of the form',
    check(object({ rows: array(row) }), (_, report) => report('No', { path: ['rows', 1, 'n'] })),
  ],
])("reports the form's own index from %s", async (_, decoder) => {
  for (const each of [fromText(decoder), compile(fromText(decoder))]) {
    const { error } = await decodeAsync(each, form);
    expect(error?.issues.map(({ path }) => path)).toEqual([['rows', '7', 'n']]);
  }
});

it("reports a repeat at the form's own index", () => {
  const paths = (decoder: Decoder<unknown>, query: string) =>
    parseForm(object({ a: decoder }), new URLSearchParams(query)).error?.issues.map(
      ({ path }) => path,
    );
  expect(paths(unique(array(number)), 'a[2]=1&a[7]=1')).toEqual([['a', '7']]);
  expect(
    paths(
      unique(array(row), ({ n }) => n),
      'a[2].n=1&a[7].n=1',
    ),
  ).toEqual([['a', '7']]);
});

it.each([fromText, coerce])('is a member of an intersection (%#)', (read) => {
  const both = intersection(read(exact({ a: number })), read(exact({ b: boolean })));
  expect(both.verify({ a: '1', b: 'on' })).toEqual({ a: 1, b: true });
  expect(faults(both, { a: '1', b: 'on', c: '' })).toEqual([
    expect.stringContaining('unknown_key at c'),
  ]);
});

it('makes nothing up for the field of another member', () => {
  const both = intersection(exact({ on: boolean }), exact({ tags: array(string), s: string }));
  const query = new URLSearchParams('g.s=&rows[5].s=x');
  expect(parseForm(object({ g: optional(both), rows: array(both) }), query).value).toEqual({
    g: { on: false, tags: [], s: '' },
    rows: [{ on: false, tags: [], s: 'x' }],
  });
  const env = intersection(exact({ A: number }), exact({ B: optional(number, 2) }));
  expect(parseEnv(env, { A: '1', B: '' }).value).toEqual({ A: 1, B: 2 });
});

it('converts through a strict Standard Schema', () => {
  const shape = { n: number, on: boolean, page: optional(number, 1), gone: nullable(number) };
  const strict = toStandardSchema(object(shape), { target: 'strict' });
  const input = { n: '1', on: 'no', page: '', gone: '' };
  const value = { n: 1, on: false, page: 1, gone: null };
  expect(parseForm(strict, new URLSearchParams('n=1&gone=')).value).toEqual(value);
  expect(parseEnv(strict, input).value).toEqual(value);
  expect(coerce(strict).verify({ ...input, page: null })).toEqual(value);
});

it.each([fromText, coerce])('is renamed by snakeCased (%#)', (read) => {
  const decoder = snakeCased(
    read(object({ unitPrice: number, allIds: separated(array(number), ';') }), { decimal: ',' }),
  );
  expect(decoder.verify({ unit_price: '1,5', all_ids: '1;2,5' })).toEqual({
    unitPrice: 1.5,
    allIds: [1, 2.5],
  });
});

it("finds a union's branch by a constant in a router's list", () => {
  const decoder = fromText(
    either(object({ kind: constant('a'), n: number }), object({ kind: constant('b') })),
  );
  expect(decoder.verify({ kind: ['a'], n: ['1'] })).toEqual({ kind: 'a', n: 1 });
});
