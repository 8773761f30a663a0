// The signatures that 7aae720 added.
import * as d from '@decant/all';
import { de, en, es, fr, it as italian, ja, nl, pt, zh } from '@decant/locales';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

declare const signal: AbortSignal;
declare const input: unknown;
declare const issue: d.Issue;
const user = d.object({ id: d.numeric, name: d.string });
type User = { id: number; name: string };
type Wire = { id: string; name: string };

it('keeps exclusive bounds, times and dates', () => {
  typesOf(d.above(0)).toEqualTypeOf<Same<number>>();
  typesOf(d.below(9, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.above<string, true>(0, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.below<string>(9, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.isoTime).toEqualTypeOf<Same<string>>();
  typesOf(d.isoLocalDateTime).toEqualTypeOf<Same<string>>();
  typesOf(d.timestamp).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(d.unixSeconds).toEqualTypeOf<[Date, number, 'two-way']>();
});

it('keeps the wrappers', () => {
  typesOf(d.trimmed(d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.lowercased(d.oneOf(['a']))).toEqualTypeOf<['a', string, 'two-way']>();
  typesOf(d.uppercased<typeof d.string>(d.string)).toEqualTypeOf<Same<string>>();
  typesOf(d.secret(user)).toEqualTypeOf<[User, Wire, 'two-way']>();
  typesOf(d.secret<typeof user>(user)).toEqualTypeOf<[User, Wire, 'two-way']>();
  d.meta(user, { jsonSchema: { 'x-table': 'users' } });
});

it('keeps tables of messages', () => {
  const messages: d.Messages = {
    type: 'No',
    missing_key: undefined,
    too_small: ({ min, exclusive, unit }) => (exclusive ? undefined : `${min?.toFixed()} ${unit}`),
    invalid_key: ({ reason }) => reason?.message,
  };
  typesOf(d.withMessages(user, messages)).toEqualTypeOf<[User, Wire, 'two-way']>();
  typesOf(
    d.withMessages<typeof user>(user, { too_big: ({ max }) => max?.toFixed() }),
  ).toEqualTypeOf<[User, Wire, 'two-way']>();
  typesOf(d.localize<typeof user>(user, { ...de, ...messages })).toEqualTypeOf<
    [User, Wire, 'two-way']
  >();
  expectTypeOf([de, en, es, fr, italian, ja, nl, pt, zh]).toExtend<d.Messages[]>();
  if (issue.code === 'too_big') expectTypeOf(issue.max).toEqualTypeOf<number | undefined>();
});

it('keeps check', () => {
  const whole = d.check(user, (value, report) => {
    expectTypeOf(value).toEqualTypeOf<User>();
    report('No');
    report('No', { path: ['name', 0] });
  });
  typesOf(whole).toEqualTypeOf<[User, Wire, 'two-way']>();
  typesOf(d.pick(whole, ['id'])).toEqualTypeOf<[{ id: number }, { id: string }, 'two-way']>();
  d.check(user, ['id'], (value) => void expectTypeOf(value).toEqualTypeOf<{ id: number }>());
  typesOf(d.check<typeof user, 'id'>(user, ['id'], () => {})).toEqualTypeOf<
    [User, Wire, 'two-way']
  >();
  typesOf(d.check<typeof d.numeric>(d.numeric, () => {})).toEqualTypeOf<
    [number, string, 'two-way']
  >();
});

it('keeps intersections and the fallback of a tagged union', () => {
  const both = d.intersection(user, d.object({ at: d.isoDate }));
  typesOf(both).toEqualTypeOf<[User & { at: Date }, Wire & { at: string }, 'two-way']>();
  typesOf(d.intersection<[typeof user]>(user)).toEqualTypeOf<[User, Wire, 'two-way']>();
  const a = d.object({ type: d.constant('a') });
  type Expected = [{ type: 'a' } | User, { type: 'a' } | Wire, 'two-way'];
  typesOf(d.taggedUnion('type', [a], { otherwise: user })).toEqualTypeOf<Expected>();
  typesOf(d.taggedUnion('type', { a }, { otherwise: user })).toEqualTypeOf<Expected>();
  typesOf(
    d.taggedUnion('type', [{ type: d.tag('a') }], { otherwise: user }),
  ).toEqualTypeOf<Expected>();
});

it('keeps the async steps', () => {
  const free = d.refineAsync(d.numeric, async (id, { signal }) => id > 0 && !signal.aborted, 'No', {
    path: ['id'],
  });
  typesOf(free).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.refineAsync<typeof user>(user, () => true, 'No')).toEqualTypeOf<
    [User, Wire, 'one-way']
  >();
  typesOf(
    d.transformAsync(user, async ({ id }, { signal }) => signal.aborted || id > 0),
  ).toEqualTypeOf<[boolean, Wire, 'one-way']>();
  typesOf(d.transformAsync<typeof user, Promise<number>>(user, async ({ id }) => id)).toEqualTypeOf<
    [number, Wire, 'one-way']
  >();
  expectTypeOf(d.decodeAsync(user, input, { signal, concurrency: 2 })).toEqualTypeOf<
    Promise<d.DecodeResult<User>>
  >();
  expectTypeOf(d.decodeAsync<User>(user, input)).toEqualTypeOf<Promise<d.DecodeResult<User>>>();
  expectTypeOf(
    d.verifyAsync<User>(user, input, { signal, formatter: d.formatShort }),
  ).toEqualTypeOf<Promise<User>>();
});

it('keeps guards and autoCompile', () => {
  expectTypeOf(d.autoCompile).toExtend<() => void>();
  expectTypeOf(d.toGuard(user)).guards.toEqualTypeOf<Wire>();
  expectTypeOf(d.toGuard<typeof d.numeric>(d.numeric)).guards.toEqualTypeOf<string>();
});

it('keeps the readers of text', () => {
  const query = d.fromText(d.object({ page: d.natural, all: d.boolean, tags: d.array(d.string) }));
  expectTypeOf(query.verify(input)).toEqualTypeOf<{ page: number; all: boolean; tags: string[] }>();
  expectTypeOf<{ page: string } | { page: number; all: string; tags: string }>().toExtend<
    d.InferEncoded<typeof query>
  >();
  expectTypeOf(d.fromText<typeof d.number>(d.number).verify(input)).toEqualTypeOf<number>();
  typesOf(d.jsonText<typeof user>(user)).toEqualTypeOf<[User, string, 'two-way']>();
  expectTypeOf(d.parseEnv(user, {}, { empty: 'keep' })).toEqualTypeOf<d.DecodeResult<User>>();
  expectTypeOf(d.parseEnv<User>(user, {}, { empty: 'absent' })).toEqualTypeOf<
    d.DecodeResult<User>
  >();
  expectTypeOf(d.parseForm(user, new FormData(), { newlines: 'lf' })).toEqualTypeOf<
    d.DecodeResult<User>
  >();
  expectTypeOf(d.parseForm<User>(user, new URLSearchParams(), { newlines: 'keep' })).toEqualTypeOf<
    d.DecodeResult<User>
  >();
});

it('keeps encoding of read-only values', () => {
  const ids: readonly number[] = [1];
  expectTypeOf(d.encode(d.array(d.numeric), ids)).toEqualTypeOf<string[]>();
  expectTypeOf(d.stringifyJson(d.array(d.numeric), ids)).toEqualTypeOf<string>();
});

it('keeps reading JSON Schema, and writing several schemas', () => {
  const from: d.FromJsonSchemaOptions = {
    dialect: 'draft-04',
    documents: { a: {} },
    formats: true,
  };
  expectTypeOf(d.fromJsonSchema(input, from)).toEqualTypeOf<d.Decoder<unknown>>();
  expectTypeOf<
    'draft-2020-12' | 'draft-2019-09' | 'draft-07' | 'draft-06' | 'openapi-3.0'
  >().toExtend<d.FromJsonSchemaOptions['dialect']>();
  const to: d.JsonSchemasOptions = { refPrefix: '#/', target: 'openapi-3.0', io: 'output' };
  expectTypeOf(d.toJsonSchemas({ user }, to).user).toEqualTypeOf<d.JsonSchema>();
  expectTypeOf(d.toJsonSchemas<'user'>({ user })).toExtend<Record<string, d.JsonSchema>>();
  expectTypeOf(d.toJsonSchema(user, { target: 'strict' })).toEqualTypeOf<d.JsonSchema>();
  expectTypeOf(d.toStandardSchema(user, { target: 'strict' }).verify(input)).toEqualTypeOf<User>();
});
