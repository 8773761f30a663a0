import { array, define, either, json, lazy, number, type Decoder } from '@decant/all';
import { expect, it } from 'vitest';

// On the built packages: in sources, Vitest's imports turn into `undefined` when the stack is full.
const listOf = array;

it('fails instead of filling the stack, whatever the recursion goes through', () => {
  const lists: Decoder<unknown> = lazy(() => listOf(lists), { maxDepth: Infinity });
  const custom: Decoder<unknown> = define((input) => listOf(custom).decode(input));
  const piped: Decoder<unknown> = listOf(json.pipe(() => piped));
  const endless: Decoder<unknown> = lazy(() => either(endless, number));
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  for (const decoder of [lists, custom, piped, endless]) {
    expect(decoder.decode(deep).error?.issues.map(({ code }) => code)).toEqual(['too_deep']);
  }
});
