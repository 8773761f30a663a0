import * as all from '@decant/all';
import { expect, it } from 'vitest';

/** A function as JavaScript sees it: any argument will do. */
type Loose = (...args: unknown[]) => Record<string, Loose>;

const d = all as unknown as Record<keyof typeof all, Loose>;
const { string, number } = all;
const text = string as unknown as Record<keyof typeof string, Loose>;
const from = (renameFrom: string) => d.field(string, { renameFrom });
const user = d.object({ id: number });
const same = { decoder: String, encoder: String };

it.each<[() => unknown, RegExp]>([
  [() => d.either(), /at least one/],
  [() => d.oneOf([]), /at least one/],
  [() => d.oneOf([{}]), /primitive/],
  [() => d.oneOf('ab'), /list/],
  [() => d.enum_({}), /at least one/],
  [() => d.multi([]), /at least one/],
  [() => d.multi(['date']), /names/],
  [() => d.tag({}), /primitive/],
  [() => d.constant({}), /primitive/],
  [() => d.taggedUnion('k', []), /at least one/],
  [() => d.taggedUnion('k', {}), /at least one/],
  [() => d.taggedUnion('k', [{ k: d.tag(1) }, { j: d.tag(2) }]), /1 .*no tag/],
  [() => d.taggedUnion('k', [{ k: d.constant(1) }]), /no tag/],
  [() => d.taggedUnion('k', [{ k: d.tag(NaN) }, { k: d.tag(NaN) }]), /duplicate tag: NaN/],
  [() => d.taggedUnion('k', [{ k: d.tag(1) }, { k: d.tag(2, { renameTagFrom: 1 }) }]), /duplicate/],
  [() => d.taggedUnion('k', [{ k: d.tag(1) }, { k: d.tag(1, { renameTagFrom: 2 }) }]), /duplicate/],
  [
    () => d.taggedUnion('k', [{ k: d.tag(1) }, { k: d.tag(2, { renameFieldFrom: 'j' }) }]),
    /'j'.*'k'/,
  ],
  [() => d.object({ a: string, b: from('a') }), /Two fields.*'a'/],
  [() => d.extend(user, { other: from('id') }), /Two fields.*'id'/],
  [() => d.object({ ['__proto__']: string }), /__proto__/],
  [() => d.fields({ a: from('__proto__') }), /__proto__/],
  [() => d.taggedUnion('__proto__', { a: user }), /__proto__/],
  [() => d.object({ __proto__: string }), /__proto__/],
  [() => d.object({ __proto__: from('a'), b: string }), /__proto__/],
  [() => d.extend(user, { __proto__: from('a') }), /__proto__/],
  [() => d.taggedUnion('k', { __proto__: user, a: user }), /__proto__/],
  [() => d.object(user), /object of decoders/],
  [() => d.object([string]), /object of decoders/],
  [() => d.pick(user, ['name']), /no field 'name'/],
  [() => d.omit(user, ['name']), /no field 'name'/],
  [() => d.partial(string), /partial\(\)/],
  [() => d.extend(user, user), /object of decoders/],
  [() => d.mapping(5), /mapping\(\)/],
  [() => d.either(string, null), /decoder, not null/],
  [() => d.min('1'), /number/],
  [() => d.between(0, NaN), /NaN/],
  [() => d.array(string, number), /bound|min|size/i],
  [() => d.sized(string, { min: 'a' }), /bound|number|size/i],
  [() => d.multipleOf(0), /above 0/],
  [() => d.lazy(() => string, { maxDepth: -1 }), /maxDepth/],
  [() => d.regex('abc', 'No'), /RegExp|pattern/i],
  [() => d.regex(/a/), /message/i],
  [() => d.never(), /message/i],
  [() => text.describe(), /message/i],
  [() => text.refine(Boolean), /message/i],
])('refuses to build %s', (build, cause) => {
  expect(build).toThrow(cause);
});

it.each<Loose>([
  d.array,
  d.nonEmptyArray,
  d.setFromArray,
  d.record,
  d.mapping,
  d.compile,
  d.encode,
  d.optional,
  d.nullable,
  d.nullish,
  d.undefinedOr,
  d.nullOr,
  d.field,
  d.meta,
  (slip) => d.object({ a: slip }),
  (slip) => d.tuple(string, slip),
  (slip) => d.tuple([slip]),
  (slip) => d.record(slip, string),
  (slip) => d.record(string, slip),
  (slip) => d.either(string, slip),
  (slip) => d.taggedUnion('k', { a: slip }),
  (slip) => d.select(slip, () => string),
  (slip) => d.prep(String, slip),
  (slip) => d.sized(slip, { min: 1 }),
  (slip) => d.map(slip, same),
  (slip) => d.flatMap(slip, same),
])('refuses what is no decoder: %#', (build) => {
  for (const slip of [undefined, null, 'string', {}, all.optional]) {
    expect(() => build(slip)).toThrow(/must be a decoder/);
  }
});

it.each<Loose>([
  d.define,
  d.lazy,
  d.instanceOf,
  (slip) => d.prep(slip, string),
  (slip) => d.select(string, slip),
  (slip) => d.map(string, { ...same, encoder: slip }),
  (slip) => d.flatMap(string, { ...same, decoder: slip }),
  (slip) => d.defineCodec({ ...same, encoder: slip }),
  (slip) => text.transform(slip),
  (slip) => text.refine(slip, 'No'),
  (slip) => text.reject(slip),
])('refuses what is no function: %#', (build) => {
  for (const slip of [undefined, string]) expect(() => build(slip)).toThrow(/must be a function/);
});
