import { array } from '@decant/collections';
import * as d from '@decant/core';
import { constant, number, object, optional, string, type Decoder } from '@decant/core';
import { formatShort } from '@decant/format';
import { either, oneOf } from '@decant/unions';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

const circle = object({ kind: constant('circle'), radius: number });
const box = object({ kind: oneOf(['square', 'cube']), side: number });

it('gives the output of the first branch that accepts', () => {
  expect(['1', 'a', null].map(either(d.numeric, string, d.always(0)).value)).toEqual([1, 'a', 0]);
  expect(either(object({}), circle).verify({ kind: 'circle', radius: 1 })).toEqual({});
});

it('skips no branch that would accept', () => {
  class Even {
    static [Symbol.hasInstance] = (value: unknown) => value === 2;
  }
  const accepting: [Decoder<unknown>, unknown][] = [
    [object({ kind: optional(constant('a')) }), {}],
    [object({ kind: optional(constant('a'), 'a') }), { kind: undefined }],
    [d.fields({ kind: d.field(constant('a'), { optional: true }) }), {}],
    [object({ kind: d.field(constant(NaN), { renameFrom: 'k' }) }), { k: NaN }],
    [object({ kind: constant(0) }), { kind: -0 }],
    [object({ kind: d.prep(String, constant('1')) }), { kind: 1 }],
    [object({ constructor: d.undefined_ }), {}],
    [either(circle, d.pojo), {}],
    [d.nullable(circle), null],
    [d.instanceOf(Even), 2],
    [d.instanceOf(Array), []],
    [d.url, new URL('https://example.com')],
  ];
  expect(accepting.filter(([branch, input]) => !either(box, branch).decode(input).ok)).toEqual([]);
});

it('reports the branch that the type of the input singles out', () => {
  const decoder = either(d.email, array(number), circle);
  expect(faults(decoder, 'a')).toEqual(['format: Must be email']);
  expect(faults(decoder, [1, 'a'])).toEqual(['type at 1: Must be number']);
  expect(faults(decoder, { kind: 'circle' })).toEqual([
    "missing_key at radius: Missing key: 'radius'",
  ]);
});

it('reports the branch that constant fields single out, through any wrapper', () => {
  const wrapped = [box, d.lazy(() => box), d.meta(box, {}), box.transform(String), d.nullable(box)];
  for (const branch of wrapped) {
    expect(faults(either(circle, branch), { kind: 'cube', side: '' })).toEqual([
      'type at side: Must be number',
    ]);
  }
});

it('reports the branch that one constant singles out, though another is wrong', () => {
  const of = (kind: string) => object({ v: constant(1), kind: constant(kind) });
  expect(faults(either(of('a'), of('b')), { v: 2, kind: 'b' })).toEqual(['value at v: Must be 1']);
});

it('otherwise gives one issue with the reason of each branch, nested unions too', () => {
  expect(faults(either(either(string, number), d.null_), true)).toEqual([
    'union: Either:\n- Must be string\n- Must be number\n- Must be null',
  ]);
  expect(array(either(circle, box)).decode([{ kind: 'x' }]).error?.issues).toMatchObject([
    {
      code: 'union',
      path: [0],
      reasons: [
        { path: ['kind'], expected: ['circle'] },
        { path: ['kind'], expected: ['square', 'cube'] },
      ],
    },
  ]);
});

it('hides a secret that the reason of a branch quotes', () => {
  const quoting = object({ token: string.reject((text) => `Unknown: ${text}`) });
  const { error } = either(quoting, object({ id: number })).decode({ token: 'abc123' });
  expect(formatShort(error!)).not.toContain('abc123');
});

it('may hold a branch that is defined after it', () => {
  const early = either(
    string,
    d.lazy(() => late),
  );
  const late = array(number);
  expectSorted(early, ['a', [1]], [1]);
});

it('accepts an instance that looks like a plain object', () => {
  const link = Object.defineProperty(new URL('https://example.com'), Symbol.toStringTag, {
    value: 'Object',
  });
  expect(either(d.url, string).verify(link)).toBe(link);
  expect(either(object({ link: d.url, k: constant(1) }), string).decode({ link, k: 2 }).ok).toBe(
    false,
  );
});
