import { flatMap, map } from '@decant/codec';
import { array } from '@decant/collections';
import { define, lazy, number, object, optional, prep, string, unknown } from '@decant/core';
import type { Decoder } from '@decant/core';
import { formatInline, formatShort } from '@decant/format';
import { either, select } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { bare, faults, throwing } from '../../../../scripts/testing/decoders.js';

type Uses = Record<string, (callback: (value?: unknown) => never) => Decoder<unknown>>;

const converting: Uses = {
  transform: (callback) => unknown.transform(callback),
  prep: (callback) => prep(callback, unknown),
  map: (decoder) => map(unknown, { decoder, encoder: String }),
};
const judging: Uses = {
  refine: (callback) => unknown.refine(callback, 'No'),
  reject: (callback) => unknown.reject(callback),
  define: (callback) => define(callback),
  chain: (callback) => unknown.chain(callback),
  pipe: (callback) => unknown.pipe(callback),
  select: (callback) => select(unknown, callback),
  flatMap: (decoder) => flatMap(unknown, { decoder, encoder: String }),
  lazy: (callback) => lazy(callback),
};
const around = (decoder: Decoder<unknown>) => object({ a: array(either(decoder, number)) });

describe.each(Object.entries(converting))('an exception in %s', (_, use) => {
  it('is a failure at its path, with its message', () => {
    for (const thrown of [new RangeError('Broken'), 'Broken']) {
      expect(faults(array(use(throwing(thrown))), [1])).toEqual(['custom at 0: Broken']);
    }
  });

  it('is a failure at its path, even if it has no text', () => {
    for (const thrown of [undefined, bare({}), Symbol()]) {
      expect(array(use(throwing(thrown))).decode([1]).error?.issues).toMatchObject([{ path: [0] }]);
    }
  });

  it('lets the next branch try, whatever it says', () => {
    for (const text of ['Broken', 'No call stack size here', 'Not too much recursion']) {
      expect(either(use(throwing(new SyntaxError(text))), string).value('a')).toBe('a');
    }
  });

  it('is not shown where values are hidden', () => {
    const decoder = use(throwing(new Error('Cannot read ABC123')));
    for (const format of [formatInline, formatShort]) {
      expect(format(decoder.decode('abc123').error!, { sensitive: true })).not.toMatch(/abc123/i);
      expect(format(object({ token: decoder }).decode({ token: 'abc123' }).error!)).not.toMatch(
        /abc123/i,
      );
    }
  });
});

describe.each(Object.entries(judging))('%s', (_, use) => {
  it.each(['Bug', 'Bug: too much recursion'])('lets the exception %j through', (message) => {
    const bug = new Error(message);
    const decoder = around(use(throwing(bug)));
    for (const run of [decoder.decode, decoder.value, decoder.verify]) {
      expect(() => run({ a: [1] })).toThrow(bug);
    }
    expect(string.decode('a').ok).toBe(true);
  });

  it('throws a TypeError at a promise', () => {
    const decoder = around(use((() => Promise.resolve(false)) as never));
    expect(() => decoder.decode({ a: [1] })).toThrow(TypeError);
  });
});

it('lets the exception of a default through', () => {
  expect(() => optional(string, throwing(new Error('Bug'))).decode(undefined)).toThrow('Bug');
});

it('hides a message that quotes a hidden value', () => {
  const decoder = string.reject((text) => `Unknown: ${text}`);
  expect(formatShort(decoder.decode('abc123456').error!, { sensitive: true })).not.toContain('abc');
  expect(
    formatShort(object({ token: decoder }).decode({ token: 'abc123456' }).error!),
  ).not.toContain('abc');
});

it('fails on an input that throws when it is read', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getters = [new Error('No'), undefined, bare({})].map((thrown) =>
    Object.defineProperty({}, 'a', { enumerable: true, get: throwing(thrown) }),
  );
  for (const input of [proxy, { a: proxy }, ...getters]) {
    expect(faults(around(string), input)).toHaveLength(1);
    expect(() => around(string).verify(input)).toThrow(
      expect.objectContaining({ name: 'Decoding error' }) as Error,
    );
  }
});
