import { decodeAsync, refineAsync, verifyAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, tuple, withRest } from '@decant/collections';
import * as d from '@decant/core';
import { field, isoDate, number, numeric, object, string } from '@decant/core';
import { describe, expect, it, vi } from 'vitest';
import { encodingFaults, faults } from '../../../scripts/testing/decoders.js';

const slow = refineAsync(number, async (value) => value > 0, 'No');
const pathsOf = ({ error }: d.DecodeResult<unknown>) =>
  error?.issues.map(({ path }) => path.join('.'));

describe('an object with a rest', () => {
  const scores = withRest(object({ name: string }), numeric);
  const renamed = withRest(object({ userId: field(string, { renameFrom: 'id' }) }), numeric);

  it('decodes the other keys, and reports all issues at their keys', () => {
    expect(scores.verify({ a: '1', name: 'Al' })).toEqual({ name: 'Al', a: 1 });
    expect(faults(scores, { a: 1, b: '2', c: null })).toEqual([
      "missing_key at name: Missing key: 'name'",
      'type at a: Must be string',
      'type at c: Must be string',
    ]);
    expect(faults(scores, [])).toEqual(['type: Must be an object']);
  });

  it.each([d.exact, d.inexact, d.fields])('replaces the policy for other keys: %#', (make) => {
    const decoder = withRest(make({ name: string }), numeric);
    expect(decoder.verify({ name: '', a: '1' })).toEqual({ name: '', a: 1 });
  });

  it('replaces an earlier rest', () => {
    expect(withRest(scores, string).verify({ name: '', a: 'x' })).toEqual({ name: '', a: 'x' });
  });

  it('keeps its shape, and its rest through the operations', () => {
    expect(scores.shape).toEqual({ name: string });
    const input = { name: '7', a: '1' };
    expect(d.extend(scores, { a: string }).verify({ ...input, b: '2' })).toEqual({
      ...input,
      b: 2,
    });
    expect(d.pick(scores, ['name']).verify(input)).toEqual({ name: '7', a: 1 });
    expect(d.omit(scores, ['name']).verify(input)).toEqual({ name: 7, a: 1 });
    expect(d.partial(scores).verify({ a: '1' })).toEqual({ a: 1 });
    expect(d.required(d.partial(scores)).verify(input)).toEqual({ name: '7', a: 1 });
  });

  it('runs checks from before and after, which see the rest', () => {
    const seen = vi.fn();
    d.check(withRest(d.check(object({}), seen), numeric), seen).verify({ a: '1' });
    expect(seen.mock.calls.map(([value]: unknown[]) => value)).toEqual([{ a: 1 }, { a: 1 }]);
  });

  it('runs a check of valid fields, even if the rest is wrong', () => {
    const checked = d.check(scores, ['name'], (_, report) => report('No', { path: ['name'] }));
    expect(pathsOf(checked.decode({ name: '', a: 1 }))).toEqual(['a', 'name']);
  });

  it('keeps meta, and the shape behind it', () => {
    const decoder = withRest(d.meta(object({ name: string }), { title: 'Scores' }), numeric);
    expect(decoder.node.meta).toEqual({ title: 'Scores' });
    expect(d.partial(decoder).verify({ a: '1' })).toEqual({ a: 1 });
  });

  it('refuses __proto__, and reads no inherited key', () => {
    const input: unknown = JSON.parse('{"name":"","__proto__":{"admin":true}}');
    expect(withRest(scores, d.unknown).decode(input).error.issues).toMatchObject([
      { code: 'unsafe_key', path: ['__proto__'] },
    ]);
    const heir: unknown = Object.assign(Object.create({ a: '1' }), { name: '', constructor: '2' });
    expect(scores.verify(heir)).toEqual({ name: '', constructor: 2 });
  });

  it('lets no other key take the place of a renamed field, either way', () => {
    expect(renamed.verify({ id: 'a', n: '1' })).toEqual({ userId: 'a', n: 1 });
    expect(renamed.decode({ id: 'a', userId: '1' }).error.issues).toMatchObject([
      { code: 'unknown_key', path: ['userId'] },
    ]);
    expect(encodingFaults(renamed, { userId: 'a', id: 1 })).toEqual(['unknown_key at id']);
  });

  it('encodes the rest', () => {
    expect(encode(renamed, { userId: 'a', n: 1 })).toEqual({ id: 'a', n: '1' });
    expect(
      encode(
        d.check(scores, () => {}),
        { name: '', n: 1 },
      ),
    ).toEqual({ name: '', n: '1' });
    expect(encodingFaults(scores, { name: '', n: '1' })).toEqual(['type at n']);
  });

  it('stops at the limit on issues', () => {
    const input = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`k${at}`, null]));
    expect(faults(scores, input)).toHaveLength(100);
  });

  it('waits for fields and rest, and then runs a check once', async () => {
    const seen = vi.fn();
    const decoder = d.check(withRest(object({ a: slow }), slow), ['a'], seen);
    expect(await verifyAsync(decoder, { a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
    expect(seen).toHaveBeenCalledOnce();
    expect(pathsOf(await decodeAsync(decoder, { a: 0, b: 1, c: 0 }))).toEqual(['a', 'c']);
  });
});

describe('a tuple with a rest', () => {
  const series = withRest(tuple(string, isoDate), numeric);
  const [epoch, text] = [new Date(0), '1970-01-01T00:00:00.000Z'];

  it('takes any number of further items, both ways', () => {
    expect(series.verify(['a', text])).toEqual(['a', epoch]);
    expect(series.verify(['a', text, '1', '2'])).toEqual(['a', epoch, 1, 2]);
    expect(encode(series, ['a', epoch, 1])).toEqual(['a', text, '1']);
    expect(withRest(tuple([]), number).verify([1])).toEqual([1]);
    expect(withRest(series, string).verify(['a', text, 'x'])).toEqual(['a', epoch, 'x']);
  });

  it('reports too few items, and each wrong item', () => {
    expect(faults(series, ['a'])).toEqual(['too_small: Must have at least 2 items']);
    expect(pathsOf(series.decode([1, text, '1', 2]))).toEqual(['0', '3']);
    expect(faults(series, Array(2 ** 32 - 1))).toHaveLength(100);
  });

  it('keeps meta', () => {
    const decoder = withRest(d.meta(tuple(string), { title: 'Row' }), number);
    expect(decoder.node.meta).toEqual({ title: 'Row' });
    expect(decoder.verify(['a', 1])).toEqual(['a', 1]);
  });

  it('waits for items and rest', async () => {
    const result = await decodeAsync(withRest(tuple(slow), slow), [0, 1, 0]);
    expect(pathsOf(result)).toEqual(['0', '2']);
  });
});

it.each([
  [() => withRest(array(string), string), 'made by object, exact, inexact, fields or tuple'],
  [() => withRest(object({}).refine(Boolean, 'No'), string), 'use check() in place of refine()'],
  [
    () =>
      withRest(
        d.check(tuple(string), () => {}),
        string,
      ),
    /check.* after withRest\(\)$/,
  ],
  [() => withRest({ a: string }, string), 'The first argument of withRest()'],
  [() => withRest(object({})), 'The rest of withRest()'],
])('throws for a bad definition: %#', (define, message) => {
  expect(define).toThrow(message);
});
