import { inspect } from 'node:util';
import { map } from '@decant/codec';
import { array, json, mapping, record, setFromArray, tuple, withRest } from '@decant/collections';
import { compile } from '@decant/compile';
import * as core from '@decant/core';
import { bigint, boolean, constant, email, exact, field, inexact, integer } from '@decant/core';
import { lazy, min, nullable, number, object, optional, string, type Decoder } from '@decant/core';
import { formatInline, formatShort } from '@decant/format';
import { either, multi, oneOf, tag, taggedUnion } from '@decant/unions';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { parseEnv } from './env.js';

const parse = (decoder: Decoder<unknown>, text: string) =>
  parseEnv(object({ X: decoder }), { X: text });

describe('a variable', () => {
  const nested: Decoder<unknown> = either(array(lazy(() => nested)), number);

  it.each<[string, Decoder<unknown>, unknown]>([
    ['-1', number, -1],
    [' 1.50\r', number, 1.5],
    ['1e3', integer, 1000],
    ['007', number, 7],
    ['0.10000000000000001', number, 0.1],
    ['-Infinity', core.anyNumber, -Infinity],
    ['9007199254740993', bigint, 9007199254740993n],
    ['007', string, '007'],
    [' true ', core.unknown, ' true '],
    ['false', core.truthy, false],
    ['2', oneOf([1, 2]), 2],
    ['1', oneOf([true, 1]), 1],
    ['1', oneOf([1, '1']), '1'],
    ['Off', oneOf(['auto', false]), false],
    ['1', constant(1n), 1n],
    ['5', multi(['boolean', 'number']), { type: 'number', value: 5 }],
    ['[5]', multi(['array']), { type: 'array', value: [5] }],
    ['12', either(number, string), 12],
    ['12', either(string, number), '12'],
    ['12', either(min(100), string), '12'],
    ['no', either(number, boolean), false],
    [
      '4',
      core
        .meta(
          lazy(() => number.describe('No')),
          {},
        )
        .transform((n) => n * 2),
      8,
    ],
    ['4', map(number, { decoder: (n) => -n, encoder: (n) => -n }), -4],
    ['4', number.pipe(min(1)), 4],
    ['4', core.unknown.pipe(number), 4],
    ['4s', core.prep((text) => String(text).slice(0, -1), number), 4],
    ['4', compile(optional(min(1))), 4],
    ['4,on', compile(array(compile(either(number, boolean)))), [4, true]],
    ['a, b,007', array(string), ['a', 'b', '007']],
    ['a,b,', array(string), ['a', 'b']],
    ['1, 2, ', array(number), [1, 2]],
    ['a,', tuple(string, string), ['a', '']],
    ['a,b,', tuple(string, string), ['a', 'b']],
    ['{"id":9007199254740993}', object({ id: bigint }), { id: 9007199254740993n }],
    ['1', setFromArray(number), new Set([1])],
    ['1,,3', array(optional(number, 2)), [1, 2, 3]],
    ['a,1,on', tuple(string, number, boolean), ['a', 1, true]],
    ['a,1,2,', withRest(tuple(string), number), ['a', 1, 2]],
    ['{"a":1}', withRest(object({}), number), { a: 1 }],
    ['', core.prefault(object({ a: optional(number, 1) }), {}), { a: 1 }],
    ['["a,b"]', array(string), ['a,b']],
    ['[]', array(string), []],
    ['[::1]:80,[::2]:80', array(string), ['[::1]:80', '[::2]:80']],
    ['1', nested, [1]],
    ['{"a":1}', object({ b: field(number, { renameFrom: 'a' }) }), { b: 1 }],
    ['{"a":1}', mapping(number), new Map([['a', 1]])],
    ['{"a":1}', either(boolean, record(number)), { a: 1 }],
    ['{"a":1}', json, { a: 1 }],
    ['null', nullable(object({})), null],
    ['', string, ''],
    ['', optional(string, 'x'), ''],
    ['', either(number, string), ''],
    ['', optional(number, 80), 80],
    [' ', optional(number, 80), 80],
    ['', optional(boolean, true), true],
    ['', optional(array(string), ['a']), ['a']],
    ['', optional(oneOf(['a', 'b']), 'b'), 'b'],
    ['', optional(core.url, null), null],
    ['', optional(email, null), null],
    ['', nullable(number), null],
  ])('reads %j (row %#)', (text, decoder, value) => {
    expect(parse(decoder, text)).toEqual({ ok: true, value: { X: value } });
  });

  it('is a boolean in any of the usual spellings', () => {
    const read = (words: string) => words.split(' ').map((word) => parse(boolean, word).value?.X);
    expect(read('true 1 YES On')).toEqual([true, true, true, true]);
    expect(read('False 0 no OFF')).toEqual([false, false, false, false]);
  });

  it.each<[string, Decoder<unknown>, string]>([
    ['1,5', number, 'without commas; write decimals with a point'],
    ['12px', number, 'without a unit'],
    ['1_000', number, 'without separators'],
    ['0x10', number, 'in decimal digits'],
    ['ten', number, 'written in digits'],
    ['Infinity', number, 'must be finite'],
    ['9007199254740993', number, 'would be rounded'],
    ['1.0000000000000000001', integer, 'would be rounded'],
    ['1e999', core.anyNumber, 'would be rounded'],
    ['1e-999', number, 'would be rounded'],
    ['1.5', integer, 'must be an integer'],
    ['1.5', bigint, 'without a point'],
    ['1,2E+18', bigint, 'or an exponent'],
    ['maybe', boolean, 'yes/no'],
    ['3', oneOf([1, 2]), 'Must be one of 1, 2'],
    ['x', number.describe('Give a port'), 'Give a port'],
    ['1,5', either(number, constant('auto')), 'without commas'],
    ['1,x', array(number), "keypath 'X.1'"],
    ["['a']", array(string), 'not single quotes'],
    ['{"a":1,}', record(number), 'line 1, column 7: Trailing commas'],
    ['{"a":"1"}', record(number), "keypath 'X.a': Must be number"],
    ['', number, "Missing key: 'X'"],
    ['', boolean, "Missing key: 'X'"],
    ['', core.numeric, "Missing key: 'X'"],
    ['', email, 'Must be email'],
  ])('refuses %j (row %#)', (text, decoder, message) => {
    expect(formatShort(parse(decoder, text).error!)).toContain(message);
  });

  it('is any number that JavaScript prints', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true }), (value) => {
        expect(parse(core.anyNumber, String(value)).value).toEqual({ X: value + 0 });
      }),
      { seed: 6, numRuns: 500 },
    );
  });

  it('runs each callback once, on success and on failure', () => {
    const check = vi.fn((n: number) => n > 1);
    const decoder = either(number.refine(check, 'Too few'), boolean);
    parse(decoder, '5');
    parse(decoder, '-5');
    expect(check.mock.calls).toEqual([[5], [-5]]);
  });
});

describe('the environment', () => {
  it('is read by the renamed keys, and may hold values that are no text', () => {
    const decoder = core.fields({
      port: field(number, { renameFrom: 'PORT' }),
      size: field(number, { renameFrom: 'SIZE', optional: true }),
      DEV: boolean,
    });
    expect(parseEnv(decoder, { PORT: '80', SIZE: '', DEV: true }).value).toStrictEqual({
      port: 80,
      DEV: true,
    });
  });

  it("can be Deno's, or come from a file with a byte-order mark", () => {
    const decoder = object({ PORT: optional(number, 1) });
    const deno = {
      get: (name: string) => ({ PORT: '80' })[name],
      toObject: () => expect.unreachable(),
    };
    for (const env of [deno, { '\ufeffPORT': '80' }])
      expect(parseEnv(decoder, env).value).toEqual({ PORT: 80 });
  });

  it.each([
    '\ufeff# Settings\nPORT',
    '\ufeff\r\nPORT',
    '\ufeffexport PORT',
    '\ufeff# Settings\n\n  export  PORT',
    '   \nPORT',
    '\tPORT\t',
  ])('is found under the name %j, which --env-file makes of PORT', (name) => {
    const decoder = object({ PORT: optional(number, 1) });
    expect(parseEnv(decoder, { [name]: '8080' }).value).toEqual({ PORT: 8080 });
    expect(parseEnv(decoder, { PORT: '80', [name]: '8080' }).value).toEqual({ PORT: 80 });
  });

  it.each(['\ufeff# PORT', 'PORT\nOTHER', 'exportPORT'])('does not take %j for PORT', (name) => {
    expect(parseEnv(object({ PORT: optional(number, 1) }), { [name]: '2' }).value).toEqual({
      PORT: 1,
    });
  });

  it('reports a file that is not UTF-8, and shows no value', () => {
    const decoder = object({ NAME: optional(string, 'x') });
    expect(formatShort(parseEnv(decoder, { '\ufffd\ufffdN': '' }).error!)).toContain('UTF-16');
    const { error } = parseEnv(decoder, { NAME: 'caf\ufffd' });
    expect(error?.issues).toMatchObject([{ path: ['NAME'], format: 'utf8' }]);
    expect(formatInline(error!)).toContain('not valid UTF-8');
    expect(inspect(error)).not.toContain('caf');
    expect(parseEnv(decoder, { OTHER: 'caf\ufffd' }).ok).toBe(true);
  });

  it('may take every empty variable for an absent one', () => {
    const decoder = object({ A: optional(string, 'x'), B: string });
    expect(parseEnv(decoder, { A: '', B: 'b' }, { empty: 'absent' }).value).toEqual({
      A: 'x',
      B: 'b',
    });
    expect(formatShort(parseEnv(decoder, { B: '' }, { empty: 'absent' }).error!)).toBe(
      "Missing key: 'B'",
    );
    expect(() => parseEnv(decoder, {}, { empty: true as never })).toThrow("'keep' or 'absent'");
  });

  it('words an absent variable as its decoder does', () => {
    const DB = core.withMessages(object({ host: string }), { missing_key: 'Set DB' });
    expect(formatShort(parseEnv(object({ DB }), {}).error!)).toBe('Set DB');
  });

  it('can be process.env', () => {
    vi.stubEnv('DECANT_PORT', '80');
    const decoder = exact({ DECANT_PORT: number, constructor: optional(string) });
    expect(parseEnv(decoder, process.env).value).toEqual({ DECANT_PORT: 80 });
    vi.unstubAllEnvs();
  });

  const open: typeof object = (shape) => withRest(object(shape), string) as never;

  it.each([object, exact, inexact, open])(
    'is not looked at beyond what is declared (%#)',
    (make) => {
      const other = vi.fn(() => 'private');
      const env = (PORT: string) =>
        Object.defineProperty({ PORT }, 'OTHER', { get: other, enumerable: true });
      const decoder = make({ PORT: number }).refine(({ PORT }) => PORT > 1, 'Too low');
      expect(parseEnv(decoder, env('80')).value).toEqual({ PORT: 80 });
      for (const port of ['x', '0']) {
        expect(formatInline(parseEnv(decoder, env(port)).error!)).not.toContain('OTHER');
      }
      expect(other).not.toHaveBeenCalled();
    },
  );

  it('is told apart by either form of tagged union, and by either', () => {
    const env = { TLS: 'yes', PORT: '443', PATH: '/' };
    const on = exact({ TLS: constant(true), PORT: number });
    const off = exact({ TLS: constant(false), PATH: string });
    const shapes = taggedUnion(
      'TLS',
      [
        { TLS: tag(false), PATH: string },
        { TLS: tag(true), PORT: number },
      ],
      { allowExtraFields: false },
    );
    for (const decoder of [shapes, taggedUnion('TLS', { true: on, false: off }), either(off, on)]) {
      expect(parseEnv(decoder, env).value).toEqual({ TLS: true, PORT: 443 });
    }
    expect(formatShort(parseEnv(shapes, { TLS: '' }).error!)).toBe("Missing key: 'TLS'");
  });

  it('gets the issues of the branch that its constants single out', () => {
    const decoder = either(
      object({ MODE: constant('a'), N: number }),
      object({ MODE: constant('b'), B: boolean }),
    );
    expect(parseEnv(decoder, { MODE: 'a', N: 'x' }).error?.issues).toMatchObject([{ path: ['N'] }]);
  });

  it.each(['{"password":"hunter2"}', '{"password":"hunter2",}'])('masks secrets in %s', (DB) => {
    for (const db of [record(string), record(number), either(number, record(number))]) {
      const { error } = parseEnv(object({ DB: db, PORT: number }), { DB });
      expect(inspect(error)).toContain('PORT');
      expect(inspect(error)).not.toContain('hunter2');
    }
  });

  it('needs a decoder that declares its variables', () => {
    expect(() => parseEnv(record(string), {})).toThrow('must declare its variables');
    expect(() => parseEnv(object({}), undefined as never)).toThrow('object of variables');
  });
});
