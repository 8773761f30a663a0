import { checkAsync, decodeAsync, refineAsync, verifyAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, withRest } from '@decant/collections';
import { compile } from '@decant/compile';
import { check, extend, field, meta, number, object, omit, pick, string } from '@decant/core';
import type { Decoder, Report } from '@decant/core';
import { either, intersection, tag, taggedUnion } from '@decant/unions';
import { expect, it, vi } from 'vitest';

const tick = () => new Promise((resolve) => setImmediate(resolve));
const faults = async (decoder: Decoder<unknown>, input: unknown) =>
  (await decodeAsync(decoder, input)).error?.issues.map(
    ({ path, message }) => `${path.join('.')}: ${message}`,
  ) ?? [];

async function isFree({ row }: { row: number }, report: Report) {
  await tick();
  if (row === 13) report('Is taken', { path: ['row'] });
}
const seat = checkAsync(object({ row: number, name: string }), ['row'], isFree);

it('reports several issues after waiting, each at its path', async () => {
  const ids = checkAsync(array(number), async (list, report) => {
    await tick();
    list.forEach((id, at) => id > 9 && report('Does not exist', { path: [at] }));
  });
  expect(await faults(ids, [10, 1, 11])).toEqual(['0: Does not exist', '2: Does not exist']);
  expect(await faults(ids, [10, 'a'])).toEqual(['1: Must be number']);
  expect(await verifyAsync(ids, [1])).toEqual([1]);
});

it('checks its keys once they are valid, whatever else is wrong', async () => {
  expect(await faults(seat, { row: 13, name: 1 })).toEqual([
    'name: Must be string',
    'row: Is taken',
  ]);
  expect(await faults(seat, { row: '13', name: '' })).toEqual(['row: Must be number']);
  expect(await verifyAsync(seat, { row: 1, name: '', x: 1 })).toEqual({ row: 1, name: '' });
});

it('reports a renamed field at its key in the input', async () => {
  const renamed = checkAsync(object({ row: field(number, { renameFrom: 'r' }) }), isFree);
  expect(await faults(array(renamed), [{ r: 1 }, { r: 13 }])).toEqual(['1.r: Is taken']);
});

it.each([
  ['extend', extend(seat, { k: string })],
  ['pick', pick(seat, ['row'])],
  ['omit', omit(seat, ['name'])],
  ['withRest', withRest(seat, string)],
  ['meta', checkAsync(meta(object({ row: number }), { title: 'Seat' }), ['row'], isFree)],
  ['compile', compile(seat)],
  ['an intersection', intersection(seat, object({ k: string }))],
  ['a tagged union', taggedUnion('k', { a: extend(seat, { k: tag('a') }) })],
])('works through %s', async (_, decoder) => {
  const input = { row: 13, name: '', k: 'a' };
  expect(await faults(decoder, input)).toEqual(['row: Is taken']);
  expect(await faults(decoder, { ...input, row: 1 })).toEqual([]);
  expect((await decoder['~standard'].validate(input)).issues).toHaveLength(1);
});

it('lets a union go on to its next branch', async () => {
  const input = { row: 13, name: '' };
  expect(await verifyAsync(either(seat, pick(object({ name: string }), ['name'])), input)).toEqual({
    name: '',
  });
});

it('runs each check once and in order, after the async fields', async () => {
  const log = [];
  const waiting = (name) => async () => void (await tick(), log.push(name));
  const fields = object({
    a: refineAsync(string, async () => (await waiting('field')(), true), 'No'),
  });
  const first = checkAsync(fields, waiting('first'));
  await verifyAsync(
    checkAsync(
      check(first, () => void log.push('second')),
      waiting('third'),
    ),
    { a: '' },
  );
  expect(log).toEqual(['field', 'first', 'second', 'third']);
});

it('gets only its keys, and the signal', async () => {
  const { signal } = new AbortController();
  const callback = vi.fn();
  await decodeAsync(checkAsync(seat, ['name'], callback), { row: 1, name: 'Al' }, { signal });
  expect(callback.mock.calls).toEqual([[{ name: 'Al' }, expect.any(Function), { signal }]]);
});

it('makes the decode reject if it rejects', async () => {
  const broken = checkAsync(object({}), () => Promise.reject(new Error('Outage')));
  await expect(decodeAsync(either(broken, object({})), {})).rejects.toThrow('Outage');
});

it('never accepts unchecked where it cannot wait', () => {
  const input = { row: 1, name: '' };
  for (const use of [
    seat.decode,
    compile(seat).decode,
    (value: never) => encode(seat as never, value),
  ]) {
    expect(() => use(input as never)).toThrow('use decodeAsync()');
  }
});

it('throws for a bad definition', () => {
  expect(() => checkAsync(seat, ['seat'], isFree)).toThrow("no field 'seat'");
  expect(() => checkAsync(string, ['length'], isFree)).toThrow('checkAsync() with keys');
  expect(() => checkAsync(string, 'No')).toThrow('The last argument of checkAsync()');
});
