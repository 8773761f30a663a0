import { decodeAsync, refineAsync, transformAsync } from '@decant/async';
import { array } from '@decant/collections';
import { lazy, object, optional, string, unknown, type Decoder } from '@decant/core';
import { expect, it } from 'vitest';
import { nest } from '../../../scripts/testing/decoders.js';

const name = refineAsync(string, async () => true, 'No');
const category: Decoder<unknown> = lazy(() => object({ name, parent: optional(category) }));
const tree: Decoder<unknown> = lazy(() => object({ name, parts: array(tree) }));
const stepwise: Decoder<unknown> = lazy(() =>
  transformAsync(unknown, async (value) => value).pipe(array(stepwise)),
);

it('accepts many rows that share one small recursive object', async () => {
  const shared = { name: 'a', parent: { name: 'b' } };
  const { error, value } = await decodeAsync(array(category), Array(25_000).fill(shared));
  expect(error?.issues).toBeUndefined();
  expect(value.at(-1)).toEqual(shared);
});

it.each([
  [
    'within one pass',
    tree,
    nest(40, { name: '', parts: [] }, (part) => ({ name: '', parts: [part, part] })),
  ],
  ['between waits', stepwise, nest(40, [], (part) => [part, part])],
])('ends a decode whose shared values multiply %s', async (_, decoder, input) => {
  expect((await decodeAsync(decoder, input)).error.issues).toMatchObject([
    { code: 'too_deep', message: expect.stringContaining('Too complex') as unknown },
  ]);
});
