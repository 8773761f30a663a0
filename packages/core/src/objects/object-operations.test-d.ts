import { extend, field, fields, inexact, isoDate, meta, number, object } from '@decant/core';
import { omit, optional, partial, pick, string } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

const shape = {
  id: number,
  at: field(isoDate, { renameFrom: 'created_at' }),
  note: optional(string),
};
const post = object(shape);

it('shows the shape', () => {
  expectTypeOf(post.shape).toEqualTypeOf<typeof shape>();
});

it('picks and omits by the names of the output', () => {
  type Types = [{ at: Date }, { created_at: string }, 'two-way'];
  typesOf(pick(post, ['at'])).toEqualTypeOf<Types>();
  typesOf(omit(meta(post, {}), ['id', 'note'])).toEqualTypeOf<Types>();
  typesOf(pick(post, [])).toEqualTypeOf<Same<Record<string, never>>>();
  // @ts-expect-error That is the key on the wire.
  pick(post, ['created_at']);
  // @ts-expect-error There is no such field.
  omit(post, ['other']);
  // @ts-expect-error A check may need the fields that would go.
  pick(post.refine(Boolean, 'No'), ['id']);
});

it('keeps the kind of the object', () => {
  typesOf(pick(fields(shape), ['note'])).toEqualTypeOf<Same<{ note: string | undefined }>>();
  typesOf(pick(post, ['note'])).toEqualTypeOf<Same<{ note?: string | undefined }>>();
  typesOf(pick(inexact(shape), ['id'])).toEqualTypeOf<
    Same<{ id: number } & Record<string, unknown>>
  >();
});

it('makes every key optional, and keeps renames', () => {
  typesOf(partial(post)).toEqualTypeOf<
    [
      { id?: number; at?: Date; note?: string | undefined },
      { id?: number; created_at?: string; note?: string | undefined },
      'two-way',
    ]
  >();
});

it('adds and replaces fields, and with them the way back', () => {
  const oneWay = extend(pick(post, ['id', 'at']), { at: string.transform(Number) });
  typesOf(oneWay).toEqualTypeOf<
    [{ id: number; at: number }, { id: number; at: string }, 'one-way']
  >();
  typesOf(omit(oneWay, ['at'])).toEqualTypeOf<Same<{ id: number }>>();
  typesOf(extend(object({}), { a: string })).toEqualTypeOf<Same<{ a: string }>>();
  // @ts-expect-error It takes a shape.
  extend(post, post);
});
