import * as d from '@decant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

declare const input: unknown;
type Id = string & { readonly brand: 'Id' };
const isId = (text: string): text is Id => text !== '';

it('keeps the types that name a decoder', () => {
  expectTypeOf(d.numeric).toExtend<d.Decoder<number>>();
  expectTypeOf(d.numeric).toExtend<d.Decoder<number, string>>();
  expectTypeOf(d.numeric).toExtend<d.Decoder<number, string, true>>();
  expectTypeOf(d.numeric).toExtend<d.Codec<number>>();
  expectTypeOf<d.Codec<number, string>>().toEqualTypeOf<d.Decoder<number, string, true>>();
  expectTypeOf<d.Infer<typeof d.numeric>>().toEqualTypeOf<number>();
  expectTypeOf<d.DecoderType<typeof d.numeric>>().toEqualTypeOf<number>();
  expectTypeOf<d.InferEncoded<typeof d.numeric>>().toEqualTypeOf<string>();
  expectTypeOf(d.numeric['~standard']).toExtend<StandardSchemaV1.Props<string, number>>();
});

it('keeps the methods that decode, also apart from their decoder', () => {
  const { decode, value, verify } = d.numeric;
  expectTypeOf(decode(input)).toEqualTypeOf<d.DecodeResult<number>>();
  expectTypeOf(value(input)).toEqualTypeOf<number | undefined>();
  expectTypeOf(verify(input)).toEqualTypeOf<number>();
  expectTypeOf(verify(input, () => new Error())).toEqualTypeOf<number>();
  expectTypeOf(verify(input, (error) => error.type)).toEqualTypeOf<number>();
  expectTypeOf([input].map(verify)).toEqualTypeOf<number[]>();
});

it('keeps the methods that check', () => {
  typesOf(d.string.refine(isId, 'No')).toEqualTypeOf<[Id, string, 'two-way']>();
  typesOf(d.string.refine<Id>(isId, 'No', { path: ['a', 0] })).toEqualTypeOf<
    [Id, string, 'two-way']
  >();
  typesOf(d.numeric.refine((n) => n > 0, 'No', { path: [] })).toEqualTypeOf<
    [number, string, 'two-way']
  >();
  typesOf(d.string.refineType<Id>()).toEqualTypeOf<[Id, string, 'two-way']>();
  typesOf(d.string.refineType()).toEqualTypeOf<Same<string>>();
  typesOf(d.numeric.reject((n) => (n > 0 ? null : 'No'))).toEqualTypeOf<
    [number, string, 'two-way']
  >();
  typesOf(d.string.reject((text) => d.annotate(text, 'No'))).toEqualTypeOf<Same<string>>();
  typesOf(d.numeric.describe('No')).toEqualTypeOf<[number, string, 'two-way']>();
});

it('keeps the methods that convert', () => {
  typesOf(d.string.transform((text) => text.length)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.string.transform<number | null>(Number)).toEqualTypeOf<
    [number | null, string, 'one-way']
  >();
  typesOf(d.string.chain<number>((text, ok, err) => (text ? ok(1) : err('No')))).toEqualTypeOf<
    [number, string, 'one-way']
  >();
  typesOf(d.string.chain(() => d.numeric)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.string.chain(d.numeric)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.string.chain<number>(d.numeric)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.string.pipe(d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.string.pipe<typeof d.numeric>(d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.string.pipe((text) => (text ? d.numeric : d.number))).toEqualTypeOf<
    [number, string, 'one-way']
  >();
  typesOf(d.string.pipe<number, d.Decoder<number>>(() => d.numeric)).toEqualTypeOf<
    [number, string, 'one-way']
  >();
});

it("keeps the functions for decoders of one's own", () => {
  typesOf(
    d.define<number>((value, ok, err) => (value ? ok(1) : err(d.annotate(value)))),
  ).toEqualTypeOf<[number, unknown, 'one-way']>();
  typesOf(d.define(() => d.ok(new Date()))).toEqualTypeOf<[Date, unknown, 'one-way']>();
  typesOf(d.prep(String, d.numeric)).toEqualTypeOf<[number, unknown, 'one-way']>();
  typesOf(d.prep<number>((value) => value, d.numeric)).toEqualTypeOf<
    [number, unknown, 'one-way']
  >();
  typesOf(d.lazy(() => d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.lazy<number>(() => d.numeric, { maxDepth: undefined })).toEqualTypeOf<
    [number, unknown, 'one-way']
  >();
  typesOf(d.lazy<number, string, true>(() => d.numeric, { maxDepth: 5 })).toEqualTypeOf<
    [number, string, 'two-way']
  >();
  expectTypeOf(d.recursive).toEqualTypeOf<typeof d.lazy>();
});

it('keeps meta', () => {
  const data = {
    id: 'A',
    title: 'A',
    description: 'An a',
    deprecated: true,
    examples: [1],
  } as const;
  expectTypeOf(d.meta(d.numeric, data)).toEqualTypeOf<typeof d.numeric>();
  expectTypeOf(d.meta<d.Decoder<number>>(d.numeric, {})).toEqualTypeOf<d.Decoder<number>>();
  expectTypeOf<Required<d.Meta>>().toExtend<{
    id: string;
    title: string;
    description: string;
    deprecated: boolean;
    examples: readonly unknown[];
  }>();
  data satisfies d.Meta;
});

it('keeps every form of optional', () => {
  typesOf(d.optional(d.numeric)).toEqualTypeOf<
    [number | undefined, string | undefined, 'two-way']
  >();
  typesOf(d.optional(d.numeric, 0)).toEqualTypeOf<[number, string | undefined, 'two-way']>();
  typesOf(d.optional(d.numeric, () => 0)).toEqualTypeOf<[number, string | undefined, 'two-way']>();
  typesOf(d.optional(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', string | undefined, 'two-way']
  >();
  typesOf(d.optional(d.numeric, () => new Date())).toEqualTypeOf<
    [number | Date, string | undefined, 'two-way']
  >();
  typesOf(d.optional<number>(d.numeric)).toEqualTypeOf<[number | undefined, unknown, 'one-way']>();
  typesOf(d.optional<number, string, true>(d.numeric)).toEqualTypeOf<
    [number | undefined, string | undefined, 'two-way']
  >();
  typesOf(d.optional<number, string, true>(d.numeric, 0)).toEqualTypeOf<
    [number, string | undefined, 'two-way']
  >();
  typesOf(d.optional<number, 'none'>(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', unknown, 'one-way']
  >();
  typesOf(d.optional<number, Date, string, true>(d.numeric, new Date())).toEqualTypeOf<
    [number | Date, string | undefined, 'two-way']
  >();
});

it('keeps every form of nullable', () => {
  typesOf(d.nullable(d.numeric)).toEqualTypeOf<[number | null, string | null, 'two-way']>();
  typesOf(d.nullable(d.numeric, 0)).toEqualTypeOf<[number, string | null, 'two-way']>();
  typesOf(d.nullable(d.numeric, () => 0)).toEqualTypeOf<[number, string | null, 'two-way']>();
  typesOf(d.nullable(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', string | null, 'two-way']
  >();
  typesOf(d.nullable(d.numeric, () => new Date())).toEqualTypeOf<
    [number | Date, string | null, 'two-way']
  >();
  typesOf(d.nullable<number>(d.numeric)).toEqualTypeOf<[number | null, unknown, 'one-way']>();
  typesOf(d.nullable<number, string, true>(d.numeric)).toEqualTypeOf<
    [number | null, string | null, 'two-way']
  >();
  typesOf(d.nullable<number, string, true>(d.numeric, 0)).toEqualTypeOf<
    [number, string | null, 'two-way']
  >();
  typesOf(d.nullable<number, 'none'>(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', unknown, 'one-way']
  >();
  typesOf(d.nullable<number, Date, string, true>(d.numeric, new Date())).toEqualTypeOf<
    [number | Date, string | null, 'two-way']
  >();
});

it('keeps every form of nullish', () => {
  typesOf(d.nullish(d.numeric)).toEqualTypeOf<
    [number | null | undefined, string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish(d.numeric, 0)).toEqualTypeOf<[number, string | null | undefined, 'two-way']>();
  typesOf(d.nullish(d.numeric, () => 0)).toEqualTypeOf<
    [number, string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish(d.numeric, () => new Date())).toEqualTypeOf<
    [number | Date, string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish<number>(d.numeric)).toEqualTypeOf<
    [number | null | undefined, unknown, 'one-way']
  >();
  typesOf(d.nullish<number, string, true>(d.numeric)).toEqualTypeOf<
    [number | null | undefined, string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish<number, string, true>(d.numeric, 0)).toEqualTypeOf<
    [number, string | null | undefined, 'two-way']
  >();
  typesOf(d.nullish<number, 'none'>(d.numeric, 'none')).toEqualTypeOf<
    [number | 'none', unknown, 'one-way']
  >();
  typesOf(d.nullish<number, Date, string, true>(d.numeric, new Date())).toEqualTypeOf<
    [number | Date, string | null | undefined, 'two-way']
  >();
});

it('keeps nullOr and undefinedOr', () => {
  typesOf(d.nullOr(d.numeric)).toEqualTypeOf<[number | null, string | null, 'two-way']>();
  typesOf(d.nullOr<number, string, true>(d.numeric)).toEqualTypeOf<
    [number | null, string | null, 'two-way']
  >();
  typesOf(d.undefinedOr(d.numeric)).toEqualTypeOf<
    [number | undefined, string | undefined, 'two-way']
  >();
  typesOf(d.undefinedOr<number>(d.numeric)).toEqualTypeOf<
    [number | undefined, unknown, 'one-way']
  >();
});
