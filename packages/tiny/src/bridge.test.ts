import { encode } from '@decant/codec';
import { DecodingError, email, isoDate, meta, object, partial, prep } from '@decant/core';
import { formatPath, formatShort } from '@decant/format';
import { either } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { array, field, fields, flatMap, format, JSON as Json, map, nullOr } from './index.js';
import { number, string, undefinedOr } from './index.js';
import type { Codec, DecoderError, DecoderResult } from './index.js';

const errorOf = (result: DecoderResult<unknown>) => (result as { error: DecoderError }).error;
const refusing = (error: DecoderError): Codec<string, string> => ({
  decoder: () => ({ tag: 'DecoderError', error }),
  encoder: (value) => value,
});
const user = fields({ userId: field(number, { renameFrom: 'user_id' }) });

describe('inside Decant', () => {
  it('decodes and encodes as a field of an object', () => {
    const post = object({ user, title: meta(string, { title: 'Title' }) });
    const [wire, value] = [{ user_id: 1 }, { userId: 1 }];
    expect(post.verify({ user: wire, title: 'a' })).toEqual({ user: value, title: 'a' });
    expect(encode(post, { user: value, title: 'a' })).toEqual({ user: wire, title: 'a' });
    expect(partial(post).verify({})).toEqual({});
  });

  it('reports every issue, and checks what it encodes', () => {
    expect(array(number).decode(['a', 'b']).error?.issues).toHaveLength(2);
    expect(either(string, user).verify({ user_id: 1 })).toEqual({ userId: 1 });
    expect(() => encode(array(user), [{ userId: '1' as never }])).toThrow('Must be number');
  });

  it('turns a hand-written error into an issue at its path', () => {
    const inner = refusing({ tag: 'number', got: 'x', path: ['a'] });
    const { error } = array(inner).decode([{ a: 'x' }]);
    expect(error?.issues).toEqual([
      { code: 'custom', path: [0, 'a'], message: 'Expected a number' },
    ]);
    expect(formatPath(error!)).toBe('At root[0]["a"]:\nExpected a number\nGot: "x"');
  });

  it('keeps a quoted value out of sensitive messages', () => {
    const { error } = array(refusing({ tag: 'custom', message: 'Not abc', path: [] })).decode([
      'abc',
    ]);
    expect(formatShort(error!, { sensitive: true })).toBe('Value at index 0: Invalid value');
    expect(formatPath(error!, { sensitive: true })).toBe('At root[0]:\nInvalid value');
  });
});

describe("with Decant's codecs inside", () => {
  const event = fields({ at: field(isoDate, { renameFrom: 'time' }), by: nullOr(email) });

  it('decodes and encodes', () => {
    const wire = { time: '1970-01-01T00:00:00.000Z', by: null };
    expect(event.decoder(wire)).toEqual({ tag: 'Valid', value: { at: new Date(0), by: null } });
    expect(event.encoder({ at: new Date(0), by: null })).toEqual(wire);
    expect(Json.parse(isoDate, Json.stringify(isoDate, new Date(0)))).toEqual({
      tag: 'Valid',
      value: new Date(0),
    });
  });

  it('reports their issues as custom errors', () => {
    expect(errorOf(event.decoder({ time: '1970-01-01T00:00:00Z', by: 'x' }))).toStrictEqual({
      tag: 'custom',
      message: 'Must be email',
      got: 'x',
      path: ['by'],
      orExpected: 'null',
    });
  });

  it('refuses to encode through a one-way decoder', () => {
    const oneWay = array(prep(String, string) as never);
    expect(() => oneWay.encoder(['a'])).toThrow(DecodingError);
  });
});

describe('hand-written codecs', () => {
  it('passes an error through whole, under its path, and leaves the original alone', () => {
    const error = Object.freeze({ tag: 'custom', message: 'No', path: ['x'], status: 418 });
    const result = fields({ a: array(refusing(error as never)) }).decoder({ a: [1] });
    expect(errorOf(result)).toStrictEqual({ ...error, path: ['a', 0, 'x'] });
  });

  it('adds to what an error already expects', () => {
    const inner = refusing({ tag: 'string', got: 1, path: [], orExpected: 'null' });
    expect(errorOf(undefinedOr(inner).decoder(1)).orExpected).toBe('null or undefined');
  });

  it('survives being detached and spread', () => {
    const { decoder, encoder } = user;
    expect([{ user_id: 1 }].map(decoder)).toEqual([{ tag: 'Valid', value: { userId: 1 } }]);
    expect([{ userId: 1 }].map(encoder)).toEqual([{ user_id: 1 }]);
    expect(array({ ...user }).encoder([{ userId: 1 }])).toEqual([{ user_id: 1 }]);
  });

  it('uses the functions that replace those of a spread codec', () => {
    const loud = array({ ...string, encoder: (value: string) => value.toUpperCase() });
    const lax = array({ ...string, decoder: (value) => string.decoder(String(value)) });
    expect(loud.encoder(['a'])).toEqual(['A']);
    expect(lax.decoder([1])).toEqual({ tag: 'Valid', value: ['1'] });
  });

  it('does not run a decoder to encode', () => {
    const writeOnly = refusing({ tag: 'custom', message: 'No', path: [] });
    expect(array(writeOnly).encoder(['a'])).toEqual(['a']);
  });

  it('lets exceptions through as they are, but for that of a map decoder', () => {
    const bug = new SyntaxError('Bad abc');
    const fail = (): never => {
      throw bug;
    };
    const both = { decoder: fail, encoder: fail };
    expect(() => array(both).decoder([1])).toThrow(bug);
    expect(() => flatMap(string, both).decoder('')).toThrow(bug);
    expect(() => array(map(string, both)).encoder([1 as never])).toThrow(bug);
    const error = errorOf(map(string, both).decoder('abc'));
    expect(format(error)).toBe('At root:\nBad abc\nGot: "abc"');
    expect(format(error, { sensitive: true })).not.toContain('abc');
  });

  it('names what is no codec, and what is no result', () => {
    expect(() => fields({ a: undefined as never })).toThrow("Field 'a' must be a codec");
    expect(() => array({ decoder: string.decoder } as never)).toThrow('array() must be a codec');
    const slow = { ...string, decoder: async (value: unknown) => string.decoder(value) };
    expect(() => array(slow as never).decoder([''])).toThrow(TypeError);
  });
});
