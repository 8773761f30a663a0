import { array, record, withRest } from '@decant/collections';
import * as d from '@decant/core';
import { constant, field, isoDate, number, object, optional, string } from '@decant/core';
import { either, enum_, oneOf, tag, taggedUnion } from '@decant/unions';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('makes keys required, and keeps defaults and renames', () => {
  const post = object({
    a: optional(string),
    b: optional(number, 1),
    c: field(d.nullish(isoDate), { renameFrom: 'C' }),
  });
  typesOf(d.required(post)).toEqualTypeOf<
    [
      { a: string; b: number; c: Date | null },
      { a: string; b?: number | undefined; C: string | null },
      'two-way',
    ]
  >();
  typesOf(d.required(d.partial(object({ a: string, b: string })), ['a'])).toEqualTypeOf<
    Same<{ a: string; b?: string }>
  >();
  // @ts-expect-error There is no such field.
  d.required(post, ['z']);
});

it('changes each variant of a tagged union, and keeps the tag', () => {
  const shape = taggedUnion('k', [
    { k: tag('a'), id: number, x: string },
    object({ k: constant('b'), id: number }),
  ]);
  typesOf(d.omit(shape, ['id'])).toEqualTypeOf<Same<{ k: 'a'; x: string } | { k: 'b' }>>();
  typesOf(d.pick(shape, ['x'])).toEqualTypeOf<Same<{ k: 'a'; x: string } | { k: 'b' }>>();
  typesOf(d.partial(d.omit(shape, ['x']))).toEqualTypeOf<
    Same<{ k: 'a'; id?: number } | { k: 'b'; id?: number }>
  >();
  typesOf(d.required(d.extend(d.pick(shape, []), { n: optional(string) }))).toEqualTypeOf<
    Same<{ k: 'a'; n: string } | { k: 'b'; n: string }>
  >();
  const named = taggedUnion('k', { a: object({ k: constant('a'), x: string }) });
  typesOf(d.partial(named)).toEqualTypeOf<Same<{ k: 'a'; x?: string }>>();
  // @ts-expect-error The tag cannot be removed.
  d.omit(shape, ['k']);
  // @ts-expect-error It is no tagged union.
  d.partial(either(object({}), string));
  // @ts-expect-error A variant is no object decoder.
  d.partial(taggedUnion('k', { a: object({}).transform(() => 1) }));
});

it('lets a variable of a tagged union hold any decoder of the same values', () => {
  let union = taggedUnion('k', [{ k: tag('a') }]);
  union = union.refine(Boolean, 'No');
  typesOf(union).toEqualTypeOf<Same<{ k: 'a' }>>();
});

it('puts the keys of the input in snake case', () => {
  const line = object({ unitPrice: number, madeAt: field(isoDate, { renameFrom: 'createdAt' }) });
  const order = object({
    userID: number,
    parseHTMLText: optional(string),
    allowedIPs: string,
    activeDBUser: string,
    line1Items: array(line),
    byName: record(line),
  });
  type Line = { unit_price: number; createdAt: string };
  expectTypeOf<d.InferEncoded<ReturnType<typeof d.snakeCased<typeof order>>>>().toEqualTypeOf<{
    user_id: number;
    parse_html_text?: string | undefined;
    allowed_ips: string;
    active_db_user: string;
    line1_items: Line[];
    by_name: { [key: string]: Line };
  }>();
  expectTypeOf(d.snakeCased(order).verify).returns.toEqualTypeOf<d.Infer<typeof order>>();
  typesOf(d.snakeCased(taggedUnion('eventType', [{ eventType: tag('aB') }]))).toEqualTypeOf<
    [{ eventType: 'aB' }, { event_type: 'aB' }, 'two-way']
  >();
  typesOf(d.snakeCased(object({ aB: string }).transform(() => ({ c: 1 })))).toEqualTypeOf<
    [{ c: number }, { a_b: string }, 'one-way']
  >();
  const rest = d.snakeCased(withRest(object({}), line));
  expectTypeOf<d.InferEncoded<typeof rest>>().toEqualTypeOf<Record<string, Line>>();
  const page = <D extends d.Decoder<unknown>>(item: D) =>
    d.snakeCased(object({ allItems: array(item) }));
  expectTypeOf<d.InferEncoded<ReturnType<typeof page<typeof line>>>>().toEqualTypeOf<{
    all_items: Line[];
  }>();
});

it('types the defaults that are sure to be there', () => {
  const form = object({
    name: string,
    tags: optional(array(string), []),
    page: object({ size: optional(number, 20) }),
  });
  expectTypeOf(d.defaultsOf(form)).toEqualTypeOf<{
    tags: string[];
    page: { size: number };
    name?: string;
  }>();
});

it('holds a prefault to the type of the input', () => {
  typesOf(object({ at: d.prefault(isoDate, '') })).toEqualTypeOf<
    [{ at: Date }, { at?: string | undefined }, 'two-way']
  >();
  // @ts-expect-error That is an output.
  d.prefault(isoDate, new Date());
});

it('makes a key with a default optional, even if its input is unknown', () => {
  type Types<Ways> = [{ n: number }, { n?: unknown }, Ways];
  const custom = d.define<number>((_, ok) => ok(1));
  typesOf(object({ n: optional(d.prep(Number, number), 1) })).toEqualTypeOf<Types<'one-way'>>();
  typesOf(object({ n: optional(custom, 1) })).toEqualTypeOf<Types<'one-way'>>();
  typesOf(object({ n: either(number, d.always(1)) })).toEqualTypeOf<Types<'two-way'>>();
  typesOf(object({ n: custom })).toEqualTypeOf<[{ n: number }, { n: unknown }, 'one-way']>();
});

it('names the type of the function that a check reports with', () => {
  const notEmpty = (list: string[], report: d.Report) => {
    if (list.length === 0) report('Is empty', { path: [0], params: { min: 1 } });
  };
  typesOf(d.check(array(string), notEmpty)).toEqualTypeOf<Same<string[]>>();
});

it('types the values of a choice', () => {
  expectTypeOf(oneOf(['a', 1]).values).toEqualTypeOf<readonly ('a' | 1)[]>();
  expectTypeOf(enum_({ A: 'a' } as const).values).toEqualTypeOf<readonly 'a'[]>();
});
