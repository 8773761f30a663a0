// An older package can meet a decoder from a newer one. It must then run the decoder itself, or throw
// an error that names the kind. It must never guess from properties such as `inner`.
import * as d from '@decant/all';
import { createDecoder } from '@decant/core/internal';
import { describe, expect, it } from 'vitest';

/** A wrapper of a future kind. Its input is `[value]`, and its output is `{ boxed: output }`. */
function boxed(inner: d.Decoder<unknown>): d.Codec<unknown> {
  const run = d.tuple(inner)['~run'];
  return createDecoder(
    { kind: 'boxed', inner } as never,
    (input, context) => {
      const items = run(input, context);
      return context.fault ? items : { boxed: items[0] };
    },
    (mapChild) => boxed(mapChild(inner)),
  );
}

/** A future kind without children. Like `optional`, it accepts `undefined`. */
const answer: d.Codec<unknown> = createDecoder(
  { kind: 'answer' } as never,
  d.optional(d.constant('42'), 'none')['~run'],
);

describe.each([
  { kind: 'boxed', future: boxed(d.numeric), good: ['7'], output: { boxed: 7 }, bad: '7' },
  { kind: 'answer', future: answer, good: '42', output: '42', bad: '43' },
])('a node of the unknown kind $kind', ({ kind, future, good, output, bad }) => {
  const parent = d.object({ a: future });
  const places = {
    'at the root': [future, (value: unknown) => value],
    'in an object': [parent, (a: unknown) => ({ a })],
    'in an array': [d.array(future), (item: unknown) => [item]],
    'in a union': [
      d.either(d.boolean, d.object({ b: d.null_ }), future),
      (value: unknown) => value,
    ],
    'behind lazy': [d.nullable(d.lazy(() => parent)), (a: unknown) => ({ a })],
    'in an intersection': [d.intersection(parent, d.object({})), (a: unknown) => ({ a })],
  } as const;

  describe.each(Object.entries(places))('%s', (_place, [codec, around]) => {
    const decoder: d.Codec<unknown> = codec;

    it.each<
      [string, (input: unknown) => d.DecodeResult<unknown> | Promise<d.DecodeResult<unknown>>]
    >([
      ['decode', decoder.decode],
      ['compile', (input) => d.compile(decoder, { strict: true }).decode(input)],
      [
        'decodeAsync',
        (input) =>
          d.decodeAsync(
            d.refineAsync(decoder, () => true, 'No'),
            input,
          ),
      ],
      ['parseJson', (input) => d.parseJson(decoder, JSON.stringify(input))],
      ['jsonText', (input) => d.jsonText(decoder).decode(JSON.stringify(input))],
    ])('is run by %s', async (_name, decode) => {
      expect(await decode(around(good))).toEqual(d.ok(around(output)));
      expect((await decode(around(bad))).ok).toBe(false);
    });

    it('is run by toGuard', () => {
      expect([around(good), around(bad)].map(d.toGuard(decoder))).toEqual([true, false]);
    });

    it('is refused by name in encode and toJsonSchema', () => {
      expect(() => d.encode(decoder, around(output))).toThrow(kind);
      expect(() => d.stringifyJson(decoder, around(output))).toThrow(kind);
      expect(() => d.toJsonSchema(decoder)).toThrow(kind);
    });
  });

  it('gives the same result for an absent key, compiled or not', () => {
    const { ok, value } = parent.decode({});
    expect(value).toEqual(kind === 'answer' ? { a: 'none' } : undefined);
    expect(d.compile(parent).value({})).toEqual(value);
    expect(d.toGuard(parent)({})).toBe(ok);
  });
});

it('gives an unknown kind the text as it is, and converts the fields beside it', () => {
  const query = d.object({ a: answer, page: d.natural });
  const expected = d.ok({ a: '42', page: 2 });
  expect(d.parseForm(query, new URLSearchParams('a=42&page=2'))).toEqual(expected);
  expect(d.parseEnv(query, { a: '42', page: '2' })).toEqual(expected);
  expect(d.fromText(query).decode({ a: '42', page: '2' })).toEqual(expected);
});

it('waits for an async check inside an unknown kind', async () => {
  const name = boxed(d.refineAsync(d.string, async (text) => text !== 'root', 'Is taken'));
  expect(await d.decodeAsync(name, ['al'])).toEqual(d.ok({ boxed: 'al' }));
  expect((await d.decodeAsync(name, ['root'])).error?.issues).toMatchObject([
    { path: [0], message: 'Is taken' },
  ]);
});

it('hides a secret inside an unknown kind', () => {
  const { error } = d
    .object({ a: boxed(d.secret(d.string)), b: d.number })
    .decode({ a: ['hunter2'] });
  expect(d.formatInline(error!)).not.toContain('hunter2');
});
