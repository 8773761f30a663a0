import { isoDate, type Codec } from '@decant/core';
import * as t from '@decant/tiny';
import { expectTypeOf, it } from 'vitest';

type Same<T> = t.TinyCodec<T, T>;
declare const plain: t.Codec<Date, string>;
declare const error: t.DecoderError;

it('keeps the types that name a codec', () => {
  expectTypeOf<t.Infer<typeof plain>>().toEqualTypeOf<Date>();
  expectTypeOf<t.InferEncoded<typeof plain>>().toEqualTypeOf<string>();
  expectTypeOf<t.Codec<Date>>().toEqualTypeOf<{
    decoder: (value: unknown) => t.DecoderResult<Date>;
    encoder: (value: Date) => unknown;
  }>();
  expectTypeOf<t.DecoderResult<1>>().toEqualTypeOf<
    { tag: 'Valid'; value: 1 } | { tag: 'DecoderError'; error: t.DecoderError }
  >();
  expectTypeOf<t.TinyCodec<Date, string>>().toExtend<t.Codec<Date, string> & Codec<Date, string>>();
});

it('keeps the scalars', () => {
  expectTypeOf(t.string).toEqualTypeOf<Same<string>>();
  expectTypeOf(t.number).toEqualTypeOf<Same<number>>();
  expectTypeOf(t.bigint).toEqualTypeOf<Same<bigint>>();
  expectTypeOf(t.boolean).toEqualTypeOf<Same<boolean>>();
  expectTypeOf(t.unknown).toEqualTypeOf<t.TinyCodec<unknown>>();
  expectTypeOf(t.primitiveUnion(['a', 1])).toEqualTypeOf<Same<'a' | 1>>();
  expectTypeOf(t.primitiveUnion<['a']>(['a'])).toEqualTypeOf<Same<'a'>>();
  expectTypeOf(t.multi(['null'])).toEqualTypeOf<t.TinyCodec<{ type: 'null'; value: null }, null>>();
  expectTypeOf(
    t.multi<['string']>(['string']).encoder({ type: 'string', value: '' }),
  ).toEqualTypeOf<string>();
});

it('keeps the containers', () => {
  expectTypeOf(t.array(isoDate)).toEqualTypeOf<t.TinyCodec<Date[], string[]>>();
  expectTypeOf(t.array<Date, string>(plain)).toEqualTypeOf<t.TinyCodec<Date[], string[]>>();
  expectTypeOf(t.record(t.number)).toEqualTypeOf<Same<Record<string, number>>>();
  expectTypeOf(t.record<number, number>(t.number)).toEqualTypeOf<Same<Record<string, number>>>();
  expectTypeOf(t.tuple([plain, t.number])).toEqualTypeOf<
    t.TinyCodec<[Date, number], [string, number]>
  >();
  expectTypeOf(t.tuple<[typeof plain]>([plain])).toEqualTypeOf<t.TinyCodec<[Date], [string]>>();
  expectTypeOf(t.nullOr(plain)).toEqualTypeOf<t.TinyCodec<Date | null, string | null>>();
  expectTypeOf(t.nullOr<number, number>(t.number)).toEqualTypeOf<Same<number | null>>();
  expectTypeOf(t.undefinedOr(plain)).toEqualTypeOf<
    t.TinyCodec<Date | undefined, string | undefined>
  >();
  expectTypeOf(t.undefinedOr<number, number>(t.number)).toEqualTypeOf<Same<number | undefined>>();
  expectTypeOf(t.recursive(() => plain)).toEqualTypeOf<t.TinyCodec<Date, string>>();
  expectTypeOf(t.recursive<Date, string>(() => isoDate)).toEqualTypeOf<t.TinyCodec<Date, string>>();
});

it('keeps fields', () => {
  const at = t.field(plain, { renameFrom: 'AT', optional: true });
  const id = t.field<number, number, { optional: false }>(t.number, { optional: false });
  expectTypeOf(at.codec).toEqualTypeOf<t.Codec<Date, string>>();
  expectTypeOf(t.fields({ at, id }, { allowExtraFields: false })).toEqualTypeOf<
    t.TinyCodec<{ at?: Date; id: number }, { AT?: string; id: number }>
  >();
  expectTypeOf(t.fields<{ a: typeof t.string }>({ a: t.string })).toEqualTypeOf<
    Same<{ a: string }>
  >();
});

it('keeps every form of tag, and taggedUnion', () => {
  expectTypeOf(t.tag<'A'>('A').codec).toEqualTypeOf<t.Codec<'A', 'A'>>();
  expectTypeOf(t.tag<'A', 1>('A', { renameTagFrom: 1 }).codec).toEqualTypeOf<t.Codec<'A', 1>>();
  expectTypeOf(
    t.tag<'A', 'type'>('A', { renameFieldFrom: 'type' }).renameFrom,
  ).toEqualTypeOf<'type'>();
  expectTypeOf(
    t.tag<'A', 1, 'type'>('A', { renameTagFrom: 1, renameFieldFrom: 'type' }).codec,
  ).toEqualTypeOf<t.Codec<'A', 1>>();

  const a = { kind: t.tag('A', { renameTagFrom: 1 }), at: plain };
  const b = { kind: t.tag('B') };
  expectTypeOf(t.taggedUnion('kind', [a, b], { allowExtraFields: false })).toEqualTypeOf<
    t.TinyCodec<{ kind: 'A'; at: Date } | { kind: 'B' }, { kind: 1; at: string } | { kind: 'B' }>
  >();
  expectTypeOf(t.taggedUnion<'kind', [typeof b]>('kind', [b])).toEqualTypeOf<Same<{ kind: 'B' }>>();
});

it('keeps the mappings', () => {
  type Time = t.TinyCodec<Date, number>;
  const decoder = (time: number) => new Date(time);
  const valid = (time: number): t.DecoderResult<Date> => ({ tag: 'Valid', value: decoder(time) });
  expectTypeOf(
    t.map(t.number, { decoder, encoder: (date) => date.getTime() }),
  ).toEqualTypeOf<Time>();
  expectTypeOf(
    t.map<number, number, Date>(t.number, { decoder, encoder: Number }),
  ).toEqualTypeOf<Time>();
  expectTypeOf(
    t.flatMap(t.number, { decoder: valid, encoder: (date) => date.getTime() }),
  ).toEqualTypeOf<Time>();
  expectTypeOf(
    t.flatMap<number, number, Date>(t.number, { decoder: valid, encoder: Number }),
  ).toEqualTypeOf<Time>();
});

it('keeps JSON and the formatters', () => {
  const options = { depth: 1, sensitive: true } satisfies t.ReprOptions;
  expectTypeOf(t.JSON.parse(plain, '')).toEqualTypeOf<t.DecoderResult<Date>>();
  expectTypeOf(t.JSON.parse<Date>(isoDate, '')).toEqualTypeOf<t.DecoderResult<Date>>();
  expectTypeOf(t.JSON.stringify(plain, new Date())).toEqualTypeOf<string>();
  expectTypeOf(t.JSON.stringify<Date, string>(plain, new Date(), 2)).toEqualTypeOf<string>();
  expectTypeOf(t.format(error)).toEqualTypeOf<string>();
  expectTypeOf(t.format(error, options)).toEqualTypeOf<string>();
  expectTypeOf(t.repr(1, options)).toEqualTypeOf<string>();
});

it('keeps the errors', () => {
  type Error<Tag> = t.DecoderError & { tag: Tag };
  type Primitive = bigint | boolean | number | string | symbol | null | undefined;
  expectTypeOf(error.path).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(error.orExpected).toEqualTypeOf<
    'null or undefined' | 'null' | 'undefined' | undefined
  >();
  expectTypeOf<
    Error<'array' | 'bigint' | 'boolean' | 'number' | 'object' | 'string'>['got']
  >().toEqualTypeOf<unknown>();
  expectTypeOf<Error<'missing field'>['field']>().toEqualTypeOf<string>();
  expectTypeOf<Error<'exact fields'>['knownFields' | 'got']>().toEqualTypeOf<string[]>();
  expectTypeOf<Error<'tuple size'>['expected' | 'got']>().toEqualTypeOf<number>();
  expectTypeOf<Error<'wrong tag'>['expected']>().toEqualTypeOf<Primitive>();
  expectTypeOf<Error<'unknown taggedUnion tag'>['knownTags']>().toEqualTypeOf<Primitive[]>();
  expectTypeOf<Error<'unknown primitiveUnion variant'>['knownVariants']>().toEqualTypeOf<
    Primitive[]
  >();
  expectTypeOf<Error<'unknown multi type'>['knownTypes'][number]>().toEqualTypeOf<
    'array' | 'boolean' | 'null' | 'number' | 'object' | 'string' | 'undefined'
  >();
  ({ tag: 'custom', message: 'No', path: [] }) satisfies t.DecoderError;
});
