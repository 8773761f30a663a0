import { array, number, oneOf, poja, string, type Decoder } from '@decant/all';
import { expect, it } from 'vitest';

it('reports a full stack as too deep, also through a transform that verifies', () => {
  const nested: Decoder<unknown> = poja.transform((items) => items.map(nested.verify));
  const input = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  expect(nested.decode(input).error?.issues.map(({ code }) => code)).toEqual(['too_deep']);
});

it('has fields only for an object and items only for an array', () => {
  expect(string.decode(null).error).toMatchObject({ fields: undefined, items: undefined });
  expect(array(number).decode(['a']).error).toMatchObject({
    fields: undefined,
    items: { length: 1 },
  });
});

it('does not let a change to one issue reach the next', () => {
  const issue = oneOf(['a']).decode(1).error?.issues[0] as unknown as { expected: string[] };
  expect(() => issue.expected.push('b')).toThrow(TypeError);
});

it('fails, and does not throw, if a getter throws undefined', () => {
  const input = Object.defineProperty([], 0, {
    get() {
      throw undefined;
    },
  });
  expect(array(string).decode(input).error?.issues).toHaveLength(1);
});
