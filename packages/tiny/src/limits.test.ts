import { DecodingError } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { array, fields, format, JSON as Json, map, nullOr, number, record } from './index.js';
import { recursive, string, unknown } from './index.js';
import type { Codec, DecoderError, DecoderResult } from './index.js';

type List = { next: List | null };

const errorOf = (result: DecoderResult<unknown>) => (result as { error: DecoderError }).error;
const list: Codec<List> = fields({ next: nullOr(recursive(() => list)) });
const listOf = (length: number) =>
  Array.from({ length }).reduce<List>((next) => ({ next }), { next: null });

describe('limits', () => {
  it('takes 1,000 steps of recursion both ways', () => {
    expect(list.decoder(listOf(1000)).tag).toBe('Valid');
    expect(JSON.stringify(list.encoder(listOf(1000)))).toBe(JSON.stringify(listOf(1000)));
  });

  it('refuses deeper and circular values without a RangeError', () => {
    const cycle: List = { next: null };
    cycle.next = cycle;
    for (const value of [listOf(100_000), cycle]) {
      expect(format(errorOf(list.decoder(value)))).toMatch(/too deeply|contain itself/);
      expect(() => list.encoder(value)).toThrow(DecodingError);
    }
    expect(() => Json.stringify(unknown, listOf(100_000))).toThrow(DecodingError);
  });

  it('reports a __proto__ key that a record would lose', () => {
    expect(errorOf(Json.parse(record(number), '{"__proto__":1}'))).toMatchObject({
      message: 'Unsafe key',
      path: ['__proto__'],
    });
  });

  it('bounds a message with any options', () => {
    const error = errorOf(string.decoder(Array(100_000).fill('x'.repeat(100))));
    expect(format(error, { maxArrayChildren: Infinity }).length).toBeLessThanOrEqual(10_000);
  });

  it('masks credentials', () => {
    const error = errorOf(fields({ port: number }).decoder({ token: 'abc123' }));
    expect(format(error)).toContain('"token": string');
  });

  it("hides the input that an exception's message quotes, when sensitive", () => {
    const big = map(string, { decoder: BigInt, encoder: String });
    for (const result of [Json.parse(string, 'hunter2'), array({ ...big }).decoder(['hunter2'])]) {
      expect(errorOf(result)).toMatchObject({ message: expect.stringContaining('hunter2') as '' });
      expect(format(errorOf(result), { sensitive: true })).not.toContain('hunter2');
    }
  });
});
