import { encode } from '@decant/codec';
import { compile } from '@decant/compile';
import { isoDate, object, string, type Infer, type InferEncoded } from '@decant/core';
import * as ours from '@decant/tiny';
import * as theirs from 'tiny-decoders';
import { describe, expectTypeOf, it } from 'vitest';

/** Both types of a codec. */
declare function sides<C extends { decoder: (value: unknown) => unknown; encoder: unknown }>(
  codec: C,
): { result: ReturnType<C['decoder']>; encoder: C['encoder'] };

describe('against tiny-decoders', () => {
  it('declares the same types', () => {
    expectTypeOf<keyof typeof ours>().toEqualTypeOf<keyof typeof theirs>();
    expectTypeOf<ours.Codec<1, 2>>().toEqualTypeOf<theirs.Codec<1, 2>>();
    expectTypeOf<ours.Codec<1>>().toEqualTypeOf<theirs.Codec<1>>();
    expectTypeOf<ours.DecoderResult<1>>().toEqualTypeOf<theirs.DecoderResult<1>>();
    expectTypeOf<ours.DecoderError>().toEqualTypeOf<theirs.DecoderError>();
    expectTypeOf<ours.ReprOptions>().toExtend<theirs.ReprOptions>();
    expectTypeOf<theirs.ReprOptions>().toExtend<ours.ReprOptions>();
  });

  it('infers the same for every constructor', () => {
    const mine = ours.tuple([
      ours.unknown,
      ours.record(ours.nullOr(ours.bigint)),
      ours.array(ours.undefinedOr(ours.boolean)),
      ours.primitiveUnion(['a', 1, null]),
      ours.multi(['array', 'object', 'null', 'function']),
      ours.map(ours.tuple([]), { decoder: (none) => none.length, encoder: () => [] as const }),
      ours.flatMap(ours.string, {
        decoder: (value) => ({ tag: 'Valid', value: new Date(value) }),
        encoder: (date) => date.toISOString(),
      }),
      ours.fields({}),
    ]);
    const peer = theirs.tuple([
      theirs.unknown,
      theirs.record(theirs.nullOr(theirs.bigint)),
      theirs.array(theirs.undefinedOr(theirs.boolean)),
      theirs.primitiveUnion(['a', 1, null]),
      theirs.multi(['array', 'object', 'null', 'function']),
      theirs.map(theirs.tuple([]), { decoder: (none) => none.length, encoder: () => [] as const }),
      theirs.flatMap(theirs.string, {
        decoder: (value) => ({ tag: 'Valid', value: new Date(value) }),
        encoder: (date) => date.toISOString(),
      }),
      theirs.fields({}),
    ]);
    expectTypeOf<ours.Infer<typeof mine>>().toEqualTypeOf<theirs.Infer<typeof peer>>();
    expectTypeOf<ours.InferEncoded<typeof mine>>().toEqualTypeOf<
      theirs.InferEncoded<typeof peer>
    >();
  });

  it('infers the same for fields and variants', () => {
    const mine = ours.taggedUnion('kind', [
      {
        kind: ours.tag('A', { renameTagFrom: 1, renameFieldFrom: 'type' }),
        a: ours.field(ours.string, { optional: true, renameFrom: 'a_' }),
        b: ours.undefinedOr(ours.number),
      },
      {
        kind: ours.tag(null, { renameFieldFrom: 'type' }),
        c: ours.fields({ d: ours.field(ours.number, { optional: false }), e: ours.tag('e') }),
      },
    ]);
    const peer = theirs.taggedUnion('kind', [
      {
        kind: theirs.tag('A', { renameTagFrom: 1, renameFieldFrom: 'type' }),
        a: theirs.field(theirs.string, { optional: true, renameFrom: 'a_' }),
        b: theirs.undefinedOr(theirs.number),
      },
      {
        kind: theirs.tag(null, { renameFieldFrom: 'type' }),
        c: theirs.fields({
          d: theirs.field(theirs.number, { optional: false }),
          e: theirs.tag('e'),
        }),
      },
    ]);
    expectTypeOf(sides(mine)).toEqualTypeOf(sides(peer));
    expectTypeOf(ours.tag('a').tag).toEqualTypeOf(theirs.tag('a').tag);
    expectTypeOf(ours.field(ours.string, {}).codec).toEqualTypeOf<theirs.Codec<string, string>>();
  });

  it('refuses the same mistakes', () => {
    const renamed = ours.tag('b', { renameFieldFrom: 'type' });
    // @ts-expect-error: no variant
    ours.taggedUnion('k', []);
    // @ts-expect-error: a variant without the tag
    ours.taggedUnion('k', [{ k: ours.tag('a') }, { k: ours.string }]);
    // @ts-expect-error: two keys for the tag
    ours.taggedUnion('k', [{ k: ours.tag('a') }, { k: renamed }]);
    // @ts-expect-error: no choice
    ours.primitiveUnion([]);
    // @ts-expect-error: a value that does not fit
    ours.JSON.stringify(ours.primitiveUnion(['a']), 'b');
    // @ts-expect-error: an annotation with a field too many
    ours.fields({ a: ours.string }) satisfies ours.Codec<{ a: string; b: string }>;
  });

  it('compiles generic helpers, recursion and inline codecs', () => {
    const boxed = <T, E>(item: ours.Codec<T, E>): ours.Codec<{ item: T }, { item: E }> =>
      ours.fields({ item });
    const result = <T, E>(value: ours.Codec<T, E>): ours.Codec<{ k: 'ok'; value: T } | { k: 0 }> =>
      ours.taggedUnion('k', [{ k: ours.tag('ok'), value }, { k: ours.tag(0) }]);
    const pair = <T>(item: ours.Codec<T>): ours.Codec<[T, T]> => ours.tuple([item, item]);
    expectTypeOf(pair(result(boxed(ours.string))).encoder)
      .parameter(0)
      .toExtend<[unknown, { k: 0 } | { value: { item: string } }]>();

    type Tree = { children: Tree[] };
    const tree: ours.Codec<Tree> = ours.fields({
      children: ours.array(ours.recursive(() => tree)),
    });
    expectTypeOf(ours.JSON.parse(tree, '')).toEqualTypeOf<theirs.DecoderResult<Tree>>();

    const inline = ours.array({
      decoder: (value) => ({ tag: 'Valid', value: String(value) }),
      encoder: (value) => value.length,
    });
    expectTypeOf(inline).toEqualTypeOf<ours.TinyCodec<string[], number[]>>();
  });
});

describe('with Decant', () => {
  const event = ours.fields({ at: ours.field(isoDate, { renameFrom: 't' }), by: string });

  it('goes into object, encode and compile', () => {
    const log = object({ events: ours.array(event) });
    expectTypeOf<Infer<typeof log>>().toEqualTypeOf<{ events: { at: Date; by: string }[] }>();
    expectTypeOf<InferEncoded<typeof event>>().toEqualTypeOf<{ t: string; by: string }>();
    expectTypeOf(encode(log, { events: [] }).events).toEqualTypeOf<{ t: string; by: string }[]>();
    expectTypeOf(compile(event).verify({})).toEqualTypeOf<{ at: Date; by: string }>();
  });

  it('takes its codecs, and no one-way decoder', () => {
    expectTypeOf(ours.nullOr(isoDate)).toEqualTypeOf<ours.TinyCodec<Date | null, string | null>>();
    expectTypeOf(ours.tuple([isoDate])).toEqualTypeOf<ours.TinyCodec<[Date], [string]>>();
    // @ts-expect-error: it cannot encode
    ours.array(string.transform(Number));
    // @ts-expect-error: it cannot encode
    ours.fields({ a: string.transform(Number) });
  });
});
