import * as d from '@decant/all';
import type { Annotation, Decoder, DecodeResult, DecoderType, Formatter } from '@decant/all';
import * as peer from 'decoders';
import { expectTypeOf, it } from 'vitest';

/** Starts an assertion about what a decoder of either library returns. */
declare function outputOf<T>(decoder: {
  verify(input: unknown): T;
}): ReturnType<typeof expectTypeOf<[T]>>;

/** The output type of a decoder from either library. */
declare function like<T>(decoder: { verify(input: unknown): T }): [T];

type Output<D> = D extends { verify(input: unknown): infer T } ? [T] : 'no decoder';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The exports of `decoders` that return something else in Decant. */
type Differing = {
  [Name in keyof typeof peer]: IsSame<
    Output<(typeof d)[Name]>,
    Output<(typeof peer)[Name]>
  > extends true
    ? never
    : Name;
}[keyof typeof peer];

it('has every export, and the same output for each ready-made decoder', () => {
  expectTypeOf<Exclude<keyof typeof peer, keyof typeof d>>().toBeNever();
  expectTypeOf<Differing>().toBeNever();
  expectTypeOf<Output<typeof d.isoDate>>().toEqualTypeOf<[Date]>();
});

it('has every type', () => {
  expectTypeOf<
    [d.Ok<1>, d.Err<2>, d.Result<1, 2>, d.JSONValue, d.JSONObject, d.JSONArray]
  >().toEqualTypeOf<
    [peer.Ok<1>, peer.Err<2>, peer.Result<1, 2>, peer.JSONValue, peer.JSONObject, peer.JSONArray]
  >();
  expectTypeOf<[d.Sized, d.SizeOptions, d.Relax<{ a: 1 } | { b: 2 }>]>().toEqualTypeOf<
    [peer.Sized, peer.SizeOptions, peer.Relax<{ a: 1 } | { b: 2 }>]
  >();
  expectTypeOf<
    [d.ObjectAnnotation, d.ArrayAnnotation, d.ScalarAnnotation, d.OpaqueAnnotation]
  >().toExtend<
    [peer.ObjectAnnotation, peer.ArrayAnnotation, peer.ScalarAnnotation, peer.OpaqueAnnotation]
  >();
  expectTypeOf<Exclude<d.Scalar, bigint>>().toEqualTypeOf<peer.Scalar>();
  expectTypeOf<peer.Formatter>().toExtend<Formatter>();
});

it('infers the same types', () => {
  enum Color {
    Red,
    Blue,
  }
  outputOf(d.object({ a: d.optional(d.url), b: d.unknown, c: d.always(1) })).toEqualTypeOf(
    like(peer.object({ a: peer.optional(peer.url), b: peer.unknown, c: peer.always(1) })),
  );
  outputOf(d.inexact({ a: d.nullish(d.string) })).toEqualTypeOf(
    like(peer.inexact({ a: peer.nullish(peer.string) })),
  );
  outputOf(d.exact({})).toEqualTypeOf(like(peer.exact({})));
  outputOf(d.optional(d.string, 0)).toEqualTypeOf(like(peer.optional(peer.string, 0)));
  outputOf(d.nullable(d.number, () => 'none')).toEqualTypeOf(
    like(peer.nullable(peer.number, () => 'none')),
  );
  outputOf(d.optional(d.array(d.string), [] as string[])).toEqualTypeOf(
    like(peer.optional(peer.array(peer.string), [] as string[])),
  );
  outputOf(d.tuple(d.startsWith('a'), d.endsWith('b'))).toEqualTypeOf(
    like(peer.tuple(peer.startsWith('a'), peer.endsWith('b'))),
  );
  outputOf(d.nonEmptyArray(d.setFromArray(d.mapping(d.date)))).toEqualTypeOf(
    like(peer.nonEmptyArray(peer.setFromArray(peer.mapping(peer.date)))),
  );
  outputOf(d.record(d.oneOf(['a', 'b']), d.enum_(Color))).toEqualTypeOf(
    like(peer.record(peer.oneOf(['a', 'b']), peer.enum_(Color))),
  );
  outputOf(d.either(d.constant(1), d.null_, d.never('No'))).toEqualTypeOf(
    like(peer.either(peer.constant(1), peer.null_, peer.never('No'))),
  );
  outputOf(d.taggedUnion('k', { a: d.pojo, b: d.exact({ n: d.min(1) }) })).toEqualTypeOf(
    like(peer.taggedUnion('k', { a: peer.pojo, b: peer.exact({ n: peer.min(1) }) })),
  );
  outputOf(d.select(d.string, (text) => (text ? d.url : d.date))).toEqualTypeOf(
    like(peer.select(peer.string, (text) => (text ? peer.url : peer.date))),
  );
  outputOf(d.string.pipe((text) => (text ? d.url : d.date))).toEqualTypeOf(
    like(peer.string.pipe((text) => (text ? peer.url : peer.date))),
  );
  outputOf(d.string.chain((text, ok) => ok(text.length))).toEqualTypeOf(
    like(peer.string.chain((text, ok) => ok(text.length))),
  );
  outputOf(d.define((input, ok) => ok(String(input)))).toEqualTypeOf(
    like(peer.define((input, ok) => ok(String(input)))),
  );
  outputOf(d.instanceOf(Error)).toEqualTypeOf(like(peer.instanceOf(Error)));
  outputOf(d.instanceOf(Map)).toEqualTypeOf(like(peer.instanceOf(Map)));
  outputOf(d.instanceOf(Uint8Array)).toEqualTypeOf(like(peer.instanceOf(Uint8Array)));
});

it('takes the same explicit type arguments', () => {
  const shape = { a: d.string };
  const peerShape = { a: peer.string };
  outputOf(d.array<string | null>(d.string)).toEqualTypeOf(
    like(peer.array<string | null>(peer.string)),
  );
  outputOf(d.optional<string>(d.string)).toEqualTypeOf(like(peer.optional<string>(peer.string)));
  outputOf(d.optional<string, 0>(d.string, 0)).toEqualTypeOf(
    like(peer.optional<string, 0>(peer.string, 0)),
  );
  outputOf(d.nullish<string, Date>(d.string, new Date())).toEqualTypeOf(
    like(peer.nullish<string, Date>(peer.string, new Date())),
  );
  outputOf(d.record<number>(d.number)).toEqualTypeOf(like(peer.record<number>(peer.number)));
  outputOf(d.record<string, number>(d.string, d.number)).toEqualTypeOf(
    like(peer.record<string, number>(peer.string, peer.number)),
  );
  outputOf(d.lazy<string>(() => d.string)).toEqualTypeOf(
    like(peer.lazy<string>(() => peer.string)),
  );
  outputOf(d.sized<string>(d.string, { min: 1 })).toEqualTypeOf(
    like(peer.sized<string>(peer.string, { min: 1 })),
  );
  outputOf(d.prep<string>(String, d.string)).toEqualTypeOf(
    like(peer.prep<string>(String, peer.string)),
  );
  outputOf(d.oneOf<'a' | 'b'>(['a'])).toEqualTypeOf(like(peer.oneOf<'a' | 'b'>(['a'])));
  outputOf(d.always<string[]>([])).toEqualTypeOf(like(peer.always<string[]>([])));
  outputOf(d.object<typeof shape>(shape)).toEqualTypeOf(
    like(peer.object<typeof peerShape>(peerShape)),
  );
  outputOf(d.taggedUnion<typeof shape>('k', shape)).toEqualTypeOf(
    like(peer.taggedUnion<typeof peerShape>('k', peerShape)),
  );
  outputOf(d.tuple<[typeof d.url]>(d.url)).toEqualTypeOf(
    like(peer.tuple<[typeof peer.url]>(peer.url)),
  );
  outputOf(d.either<[typeof d.url]>(d.url)).toEqualTypeOf(
    like(peer.either<[typeof peer.url]>(peer.url)),
  );
  outputOf(d.instanceOf<typeof Date>(Date)).toEqualTypeOf(like(peer.instanceOf<typeof Date>(Date)));
  outputOf(d.string.transform<number | null>(Number)).toEqualTypeOf(
    like(peer.string.transform<number | null>(Number)),
  );
  outputOf(d.string.pipe<URL, typeof d.url>(d.url)).toEqualTypeOf(
    like(peer.string.pipe<URL, typeof peer.url>(peer.url)),
  );
  outputOf(d.string.chain<URL>(d.url)).toEqualTypeOf(like(peer.string.chain<URL>(peer.url)));
});

it('takes the same annotations', () => {
  interface User {
    readonly id: number;
    name?: string | undefined;
    tags: readonly string[];
    role: 'admin' | 'guest';
  }
  type Tree = { value: string; children: Tree[] };
  const user: Decoder<User> = d.object({
    id: d.number,
    name: d.optional(d.string),
    tags: d.optional(d.array(d.string), []),
    role: d.either(d.constant('admin'), d.always('guest')),
  });
  const tree: Decoder<Tree> = d.object({ value: d.string, children: d.array(d.lazy(() => tree)) });
  const even: Decoder<number> = d.define((input, ok, err) => (input === 2 ? ok(input) : err('No')));
  const parsed: Decoder<number> = d.string.chain((text, ok) => ok(Number(text)));
  const table: Record<string, Decoder<unknown>> = { user, tree, even, parsed };
  const result: DecodeResult<User> = user.decode(0);
  expectTypeOf(result.value).toEqualTypeOf<User | undefined>();
  expectTypeOf<DecoderType<typeof tree>>().toEqualTypeOf<Tree>();
  outputOf(d.object(table)).toEqualTypeOf(
    like(peer.object({} as Record<string, peer.Decoder<unknown>>)),
  );
  outputOf(d.either(...Object.values({ even, parsed }))).toEqualTypeOf<[number]>();
});

it('compiles the same generic helpers', () => {
  const parse = <D extends Decoder<unknown>>(decoder: D, input: unknown): DecoderType<D> =>
    decoder.verify(input) as DecoderType<D>;
  const list = <T>(item: Decoder<T>): Decoder<T[]> =>
    d.either(
      d.array(item),
      item.transform((one) => [one]),
    );
  const page = <T>(item: Decoder<T>) =>
    d.object({ items: d.array(item), next: d.optional(d.string) });
  const typedPage = <T>(item: Decoder<T>): Decoder<{ items: T[] }> =>
    d.object({ items: d.array(item) });
  const box = <T>(item: Decoder<T>) => d.object({ item });
  const orElse = <T>(item: Decoder<T>, fallback: T): Decoder<T> => d.optional(item, fallback);
  const present = <T>(item: Decoder<T>, fallback: NonNullable<T>): Decoder<NonNullable<T>> =>
    d.nullish(item, fallback);
  const strict = <Ds extends Record<string, Decoder<unknown>>>(shape: Ds) => d.exact(shape);
  const keyed = <K extends string, V>(key: Decoder<K>, value: Decoder<V>): Decoder<Record<K, V>> =>
    d.record(key, value);
  const then = <A, B>(first: Decoder<A>, second: Decoder<B>): Decoder<B> => first.pipe(second);
  const choice = <T extends string>(values: readonly T[]): Decoder<T> => d.oneOf(values);
  const instance = <T>(type: new () => T): Decoder<T> => d.instanceOf(type);
  type Unwrap<D> = D extends Decoder<infer T> ? T : never;
  type Shape<T> = { [K in keyof T]: Decoder<T[K]> };
  const struct = <T>(shape: Shape<T>): Decoder<T> => d.object(shape) as Decoder<T>;

  expectTypeOf(parse(list(d.isoDate), 0)).toEqualTypeOf<Date[]>();
  outputOf(page(d.url)).toEqualTypeOf<[{ items: URL[]; next?: string | undefined }]>();
  outputOf(typedPage(d.url)).toEqualTypeOf<[{ items: URL[] }]>();
  outputOf(box(d.optional(d.url))).toEqualTypeOf<[{ item?: URL | undefined }]>();
  outputOf(orElse(present(d.number, 1), 1)).toEqualTypeOf<[number]>();
  outputOf(strict({ a: d.string })).toEqualTypeOf<[{ a: string }]>();
  outputOf(keyed(choice<'a'>(['a']), then(d.unknown, instance(Date)))).toEqualTypeOf<
    [Record<'a', Date>]
  >();
  outputOf(struct({ a: d.isoDate, b: d.object({ c: d.string }) })).toEqualTypeOf<
    [{ a: Date; b: { c: string } }]
  >();
  expectTypeOf<Unwrap<ReturnType<typeof box<Date>>>>().toEqualTypeOf<{ item: Date }>();
});

it('compiles a formatter that walks annotations', () => {
  function texts(note: Annotation): string[] {
    const own = note.text === undefined ? [] : [note.text];
    if (note.type === 'object') return [...own, ...[...note.fields.values()].flatMap(texts)];
    if (note.type === 'array') return [...own, ...note.items.flatMap(texts)];
    return note.type === 'opaque' ? [...own, note.value] : own;
  }
  const formatter: Formatter = (error) => new Error(texts(error).join());
  expectTypeOf(d.string.verify(0, formatter)).toEqualTypeOf<string>();
  expectTypeOf(d.string.verify(0, d.formatShort)).toEqualTypeOf<string>();
  expectTypeOf(([] as Annotation[]).map(d.formatInline)).toEqualTypeOf<string[]>();
  d.string.reject((text) => d._annotate(text, 'No'));
});
