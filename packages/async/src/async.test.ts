import { decodeAsync, refineAsync, transformAsync, verifyAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, record, tuple } from '@decant/collections';
import { compile } from '@decant/compile';
import * as d from '@decant/core';
import { lazy, number, object, optional, string, type Decoder } from '@decant/core';
import { formatShort } from '@decant/format';
import { fromStandardSchema } from '@decant/standard-schema';
import { either, intersection, select } from '@decant/unions';
import { describe, expect, it, vi } from 'vitest';
import { nest, throwing } from '../../../scripts/testing/decoders.js';

const tick = () => new Promise((resolve) => setImmediate(resolve));
const free = refineAsync(string, async (text) => text !== 'root', 'Is taken');
const faults = async (...args: Parameters<typeof decodeAsync>) =>
  (await decodeAsync(...args)).error?.issues.map(
    ({ path, message }) => `${path.join('.')}: ${message}`,
  ) ?? [];

/** A check that counts its calls, and the most of them that were in flight at once. */
function counting(verdict: (value: number) => boolean = () => true) {
  const count = { calls: 0, now: 0, most: 0 };
  const decoder = refineAsync(
    number,
    async (value) => {
      count.calls++;
      count.most = Math.max(count.most, ++count.now);
      await Promise.resolve();
      count.now--;
      return verdict(value);
    },
    'No',
  );
  return { count, decoder };
}
const upTo = (length: number) => Array.from({ length }, (_, at) => at);

it('checks and transforms inside ordinary decoders', async () => {
  const user = object({ name: free, id: transformAsync(number, async (id) => `#${id}`) });
  expect(await verifyAsync(user, { name: 'Al', id: 1 })).toEqual({ name: 'Al', id: '#1' });
  expect(await faults(user, { name: 'root' })).toEqual(['name: Is taken', "id: Missing key: 'id'"]);
  await expect(
    verifyAsync(user, { name: 'root', id: 1 }, { formatter: formatShort }),
  ).rejects.toThrow(/^Value at key 'name': Is taken$/);
  expect(await decodeAsync(d.numeric, '1')).toEqual({ ok: true, value: 1 });
});

it.each<[string, Decoder<unknown>, unknown, string]>([
  ['a tuple', tuple(number, free), [1, 'root'], '1: Is taken'],
  ['a key', record(free, free), { a: 'a', root: 'a' }, "root: Invalid key 'root': Is taken"],
  [
    'an intersection',
    intersection(d.exact({ a: free }), d.exact({ b: free })),
    { a: '', b: 'root' },
    'b: Is taken',
  ],
  [
    'a default',
    object({ a: refineAsync(optional(string, 'x'), async () => true, 'No'), b: free }),
    { b: 'root' },
    'b: Is taken',
  ],
  [
    'select',
    select(object({ a: free }), () => object({ b: free })),
    { a: '', b: 'root' },
    'b: Is taken',
  ],
  ['a pipe of a function', array(string.pipe(() => free)), ['root'], '0: Is taken'],
  ['withMessages', d.withMessages(free, { custom: 'Mine' }), 'root', ': Mine'],
  [
    'localize',
    d.localize(object({ a: free, b: free }), { type: 'Typ' }),
    { a: '', b: 1 },
    'b: Typ',
  ],
  ['compile', array(compile(object({ a: free }))), [{ a: 'root' }], '0.a: Is taken'],
  [
    'a path',
    refineAsync(object({ a: string }), async () => false, 'No', { path: ['a'] }),
    { a: '' },
    'a: No',
  ],
])('works in %s', async (_, decoder, input, issue) => {
  expect(await faults(decoder, input)).toEqual([issue]);
});

it('runs a check once, when the async fields have answered', async () => {
  const seen = vi.fn();
  const decoder = d.check(d.check(object({ a: free, b: string }), ['b'], seen), ['a'], seen);
  expect(await faults(decoder, { a: 'root', b: 'x' })).toEqual(['a: Is taken']);
  expect(seen.mock.calls.map(([value]: unknown[]) => value)).toEqual([{ b: 'x' }]);
});

it('tries the branches of a union one after another', async () => {
  const log: string[] = [];
  const branch = (name: string, verdict: boolean) =>
    refineAsync(
      string,
      async () => (log.push(name), await tick(), log.push(`/${name}`), verdict),
      'No',
    );
  await decodeAsync(either(branch('a', false), branch('b', true), branch('c', true)), '');
  expect(log).toEqual(['a', '/a', 'b', '/b']);
});

describe('callbacks in flight', () => {
  it.each([
    [undefined, 32],
    [1, 1],
    [5, 5],
    [Infinity, 200],
  ])('with a concurrency of %s are %i for the whole decode', async (concurrency, most) => {
    const { count, decoder } = counting();
    const input = Array(10).fill(upTo(20));
    expect(await verifyAsync(array(array(decoder)), input, { concurrency })).toEqual(input);
    expect(count).toEqual({ calls: 200, now: 0, most });
  });

  it('end after 100 issues, also those of a later step or of nested lists', async () => {
    const { count, decoder } = counting(() => false);
    const later = transformAsync(number, async (value) => value).pipe(decoder);
    for (const [list, input] of [
      [array(decoder), upTo(20_000)],
      [array(later), upTo(20_000)],
      [array(array(decoder)), Array(2000).fill(upTo(10))],
    ] as const) {
      count.calls = 0;
      expect(await faults(list, input, { concurrency: 4 })).toHaveLength(100);
      expect(count.calls).toBeLessThanOrEqual(104);
    }
  });

  it('still report the first 100 issues if later ones answer sooner', async () => {
    const slowFirst = refineAsync(number, async (at) => (at === 0 && (await tick()), false), 'No');
    expect((await faults(array(slowFirst), upTo(500))).slice(0, 2)).toEqual(['0: No', '1: No']);
  });
});

describe('a signal', () => {
  it('rejects at once, reaches the callbacks, and lets no other start', async () => {
    const controller = new AbortController();
    const signals: AbortSignal[] = [];
    let answer: (isFree: boolean) => void = () => {};
    const slow = refineAsync(
      number,
      (_, { signal }) => (signals.push(signal), new Promise((resolve) => (answer = resolve))),
      'No',
    );
    const decoding = decodeAsync(array(slow), [1, 2], {
      signal: controller.signal,
      concurrency: 1,
    });
    controller.abort(new Error('Gone'));
    await expect(decoding).rejects.toThrow('Gone');
    answer(true);
    await tick();
    expect(signals).toEqual([controller.signal]);
    await expect(decodeAsync(string, '', { signal: controller.signal })).rejects.toThrow('Gone');
  });

  it('is there even if none was given', async () => {
    expect(
      await verifyAsync(
        transformAsync(number, (_, options) => ({ ...options }).signal.aborted),
        1,
      ),
    ).toBe(false);
  });
});

describe('a rejection', () => {
  it('is a failure in a transform, as an exception is', async () => {
    for (const convert of [
      () => Promise.reject(new Error('Broken')),
      throwing(new Error('Broken')),
    ]) {
      expect(await faults(array(transformAsync(number, convert)), [1])).toEqual(['0: Broken']);
    }
  });

  it('is a bug in a predicate: the first in order, whichever comes first in time', async () => {
    const broken = refineAsync(
      number,
      async (at) => {
        if (at === 0) await tick();
        throw new Error(`Bug ${at}`);
      },
      'No',
    );
    await expect(decodeAsync(array(either(broken, number)), [0, 1, 2])).rejects.toThrow('Bug 0');
    await expect(
      decodeAsync(tuple(broken, number.refine(throwing(new Error('Later')), 'No')), [0, 0]),
    ).rejects.toThrow('Bug 0');
  });
});

describe('the limits', () => {
  const tree: Decoder<unknown> = either(
    string,
    object({ name: optional(free), c: optional(array(lazy(() => tree))) }),
  );
  const stepwise: Decoder<unknown> = lazy(() =>
    transformAsync(d.unknown, async (value) => value).pipe(array(stepwise)),
  );
  const codes = async (decoder: Decoder<unknown>, input: unknown) =>
    (await decodeAsync(decoder, input)).error?.issues.map(
      ({ code, message }) => `${code}: ${message}`,
    );

  it('on depth hold across waits, for decodes that overlap too', async () => {
    const deep = (levels: number) => nest(levels, {}, (c) => ({ name: 'a', c: [c] }));
    const tooDeep = ['too_deep: Nested too deeply'];
    const outcomes = [
      codes(tree, deep(1000)),
      codes(tree, deep(1001)),
      codes(stepwise, nest(999, [])),
      codes(stepwise, nest(1000, [])),
    ];
    expect(await Promise.all(outcomes)).toEqual([undefined, tooDeep, undefined, tooDeep]);
  });

  it('on cycles hold across waits', async () => {
    const cycle: unknown[] = [];
    cycle.push([cycle, cycle], cycle);
    expect(await codes(stepwise, cycle)).toEqual(['too_deep: Must not contain itself']);
  });

  it('make an issue of a getter that throws', async () => {
    const input = {
      a: '',
      get b(): never {
        throw new Error('No');
      },
    };
    expect(await faults(object({ a: free, b: string }), input)).toEqual([': No']);
  });

  it('keep the values of a record with their keys if the input changes meanwhile', async () => {
    const input: Record<string, string> = { a: 'A', b: 'B' };
    const decoding = verifyAsync(record(free), input);
    delete input['a'];
    expect(await decoding).toEqual({ a: 'A', b: 'B' });
  });
});

it('gives frameworks a promise exactly if the decoder holds an async step', async () => {
  const list: Decoder<unknown> = array(
    lazy(() =>
      either(
        list,
        refineAsync(string, async () => false, 'No'),
      ),
    ),
  );
  for (const decoder of [
    free,
    object({ a: optional(free) }),
    list,
    d.localize(compile(array(free)), {}),
  ]) {
    expect(decoder['~standard'].validate(1)).toBeInstanceOf(Promise);
  }
  expect(await list['~standard'].validate([['a']])).toMatchObject({
    issues: [{ path: [0, 0], message: 'No' }],
  });
  const generic = (item: Decoder<unknown>): Decoder<unknown> =>
    object({
      item,
      l: optional(lazy(() => generic(item))),
      r: optional(lazy(() => generic(item))),
    });
  expect(generic(string.transform(String))['~standard'].validate({ item: '' })).toEqual({
    value: { item: '' },
  });
});

it('waits for an adapted schema', async () => {
  const validate = async (value: unknown) =>
    value ? { value } : { issues: [{ message: 'Empty' }] };
  const adapted = array(
    fromStandardSchema({ '~standard': { version: 1, vendor: 'test', validate } }),
  );
  expect(await faults(adapted, [1, 0])).toEqual(['1: Empty']);
});

it('never accepts unchecked where it cannot wait', () => {
  const decoder = object({ a: either(free, string) });
  const uses = [
    decoder.decode,
    decoder.verify,
    decoder.value,
    compile(decoder).decode,
    (value: never) => encode(decoder as never, value),
  ];
  for (const use of uses) {
    expect(() => use({ a: '' } as never)).toThrow(TypeError);
    expect(() => use({ a: '' } as never)).toThrow('decodeAsync');
  }
});

it('refuses bad arguments', async () => {
  expect(() => refineAsync(string, 'No' as never, 'No')).toThrow('refineAsync()');
  expect(() => refineAsync(string, async () => true, undefined as never)).toThrow('The message');
  await expect(decodeAsync(string, '', { concurrency: 0 })).rejects.toThrow('from 1 up');
  await expect(decodeAsync({} as never, '')).rejects.toThrow('must be a decoder');
});
