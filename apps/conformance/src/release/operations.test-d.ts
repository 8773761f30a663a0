import { defineCodec, encode, flatMap, map } from '@decant/codec';
import { compile } from '@decant/compile';
import { numeric, object, string, type Annotation, type DecodeResult } from '@decant/core';
import * as io from '@decant/io';
import { toJsonSchema, type JsonSchema, type JsonSchemaOptions } from '@decant/json-schema';
import { fromStandardSchema, toStandardSchema, type WithJsonSchema } from '@decant/standard-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import { typesOf } from './types.js';

declare const error: Annotation;
declare const foreign: StandardSchemaV1<string, Date>;
const user = object({ id: numeric });
type User = { id: number };

it('keeps encoding', () => {
  expectTypeOf(encode(user, { id: 1 })).toEqualTypeOf<{ id: string }>();
  expectTypeOf(encode<number, string>(numeric, 1)).toEqualTypeOf<string>();
  expectTypeOf(io.stringifyJson(user, { id: 1 })).toEqualTypeOf<string>();
  expectTypeOf(io.stringifyJson(user, { id: 1 }, '\t')).toEqualTypeOf<string>();
  expectTypeOf(io.stringifyJson<number, string>(numeric, 1, 2)).toEqualTypeOf<string>();
});

it("keeps the functions for codecs of one's own", () => {
  const ways = { decoder: (time: number) => new Date(time), encoder: (date: Date) => +date };
  typesOf(map(numeric, ways)).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(map<number, string, true, Date>(numeric, ways)).toEqualTypeOf<
    [Date, string, 'two-way']
  >();
  typesOf(map(string.transform(Number), ways)).toEqualTypeOf<[Date, string, 'one-way']>();
  typesOf(
    flatMap(numeric, {
      decoder: (time, ok, err) => (time ? ok(new Date(time)) : err('No')),
      encoder: (date) => date.getTime(),
    }),
  ).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(
    flatMap<number, string, true, Date>(numeric, {
      decoder: (_time, _ok, err) => err(error),
      encoder: Number,
    }),
  ).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(
    defineCodec({ decoder: (value, ok) => ok(Number(value)), encoder: (n) => n.toFixed() }),
  ).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(defineCodec<number>({ decoder: numeric.decode, encoder: String })).toEqualTypeOf<
    [number, unknown, 'two-way']
  >();
  typesOf(defineCodec<number, string>({ decoder: numeric.decode, encoder: String })).toEqualTypeOf<
    [number, string, 'two-way']
  >();
});

it('keeps compile', () => {
  expectTypeOf(compile(user)).toEqualTypeOf<typeof user>();
  expectTypeOf(compile<typeof user>(user, { strict: true })).toEqualTypeOf<typeof user>();
});

it('keeps the readers of text', () => {
  expectTypeOf(io.parseJson(user, '')).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseJson(user, new ArrayBuffer(0))).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseJson<User>(user, new Uint8Array())).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseEnv(user, process.env)).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseEnv<User>(user, { id: 1 })).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseForm(user, new FormData())).toEqualTypeOf<DecodeResult<User>>();
  expectTypeOf(io.parseForm<User>(user, new URLSearchParams())).toEqualTypeOf<DecodeResult<User>>();
  const options = { filename: 'a.json', sensitive: true } satisfies io.FormatSourceOptions;
  expectTypeOf(io.formatSource(error)).toEqualTypeOf<string>();
  expectTypeOf(io.formatSource(error, options)).toEqualTypeOf<string>();
});

it('keeps JSON Lines', () => {
  type Lines = AsyncGenerator<io.JsonLine<User>, void, undefined>;
  type Chunk = string | ArrayBuffer | ArrayBufferView;
  const options = { maxLineLength: 1 } satisfies io.JsonLinesOptions;
  expectTypeOf(io.parseJsonLines(user, process.stdin)).toEqualTypeOf<Lines>();
  expectTypeOf(
    io.parseJsonLines<User>(user, '' as io.JsonLinesSource, options),
  ).toEqualTypeOf<Lines>();
  expectTypeOf<io.JsonLine<User>>().toExtend<{ line: number; result: DecodeResult<User> }>();
  expectTypeOf<
    Chunk | ReadableStream<Chunk> | Iterable<Chunk> | AsyncIterable<Chunk>
  >().toExtend<io.JsonLinesSource>();
});

it('keeps toJsonSchema and its options', () => {
  type Options = {
    io?: 'input' | 'output' | undefined;
    target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
    unrepresentable?: 'throw' | 'any' | undefined;
  };
  const options: JsonSchemaOptions = {} as Options;
  expectTypeOf(toJsonSchema(user)).toEqualTypeOf<JsonSchema>();
  expectTypeOf(toJsonSchema(user, options)).toEqualTypeOf<JsonSchema>();
  expectTypeOf<Options>().toExtend<JsonSchemaOptions>();
  expectTypeOf<keyof Options>().toExtend<keyof JsonSchemaOptions>();
});

it('keeps the keywords of a schema', () => {
  type Keyword<Name extends keyof JsonSchema> = Required<JsonSchema>[Name];
  expectTypeOf<
    Keyword<'$schema' | '$ref' | 'title' | 'description' | 'pattern' | 'format' | 'contentEncoding'>
  >().toEqualTypeOf<string>();
  expectTypeOf<
    Keyword<
      'minimum' | 'maximum' | 'multipleOf' | 'minLength' | 'maxLength' | 'minItems' | 'maxItems'
    >
  >().toEqualTypeOf<number>();
  expectTypeOf<Keyword<'deprecated' | 'nullable'>>().toEqualTypeOf<boolean>();
  expectTypeOf<Keyword<'default' | 'example' | 'const'>>().toEqualTypeOf<unknown>();
  expectTypeOf<Keyword<'examples' | 'enum'>>().toEqualTypeOf<unknown[]>();
  expectTypeOf<Keyword<'required'>>().toEqualTypeOf<string[]>();
  expectTypeOf<Keyword<'type'>>().toEqualTypeOf<
    'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object'
  >();
  expectTypeOf<Keyword<'$defs' | 'definitions' | 'properties'>>().toEqualTypeOf<
    Record<string, JsonSchema>
  >();
  expectTypeOf<Keyword<'allOf' | 'anyOf' | 'oneOf' | 'prefixItems'>>().toEqualTypeOf<
    JsonSchema[]
  >();
  expectTypeOf<Keyword<'not' | 'propertyNames'>>().toEqualTypeOf<JsonSchema>();
  expectTypeOf<Keyword<'items'>>().toEqualTypeOf<JsonSchema | JsonSchema[]>();
  expectTypeOf<Keyword<'additionalProperties'>>().toEqualTypeOf<JsonSchema | boolean>();
});

it('keeps the adapters of Standard Schema', () => {
  typesOf(fromStandardSchema(foreign)).toEqualTypeOf<[Date, string, 'one-way']>();
  typesOf(fromStandardSchema<typeof foreign>(foreign)).toEqualTypeOf<[Date, string, 'one-way']>();
  expectTypeOf(toStandardSchema(numeric)).toEqualTypeOf<
    typeof numeric & WithJsonSchema<string, number>
  >();
  expectTypeOf(toStandardSchema<typeof user>(user).shape).toEqualTypeOf<typeof user.shape>();
  expectTypeOf<WithJsonSchema<string, number>>().toExtend<StandardJSONSchemaV1<string, number>>();
});
