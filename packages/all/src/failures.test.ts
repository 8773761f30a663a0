import * as d from '@decant/all';
import { array, number, oneOf, poja, string, type Decoder } from '@decant/all';
import * as tiny from '@decant/tiny';
import { expect, it } from 'vitest';

it('reports a full stack as too deep, also through a transform that verifies', () => {
  const nested: Decoder<unknown> = poja.transform((items) => items.map(nested.verify));
  const input = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  expect(nested.decode(input).error?.issues.map(({ code }) => code)).toEqual(['too_deep']);
});

it('has fields only for an object and items only for an array', () => {
  expect(string.decode(null).error).toMatchObject({ fields: undefined, items: undefined });
  expect(array(number).decode(['a']).error).toMatchObject({
    fields: undefined,
    items: { length: 1 },
  });
});

it('does not let a change to one issue reach the next', () => {
  const issue = oneOf(['a']).decode(1).error?.issues[0] as unknown as { expected: string[] };
  expect(() => issue.expected.push('b')).toThrow(TypeError);
});

it('fails, and does not throw, if a getter throws undefined', () => {
  const input = Object.defineProperty([], 0, {
    get() {
      throw undefined;
    },
  });
  expect(array(string).decode(input).error?.issues).toHaveLength(1);
});

it('bounds the issues as data, whatever the keys and messages are', () => {
  const key = 'k'.repeat(1e6);
  const bad = Array(100).fill('x');
  const nested: Decoder<unknown> = d.either(array(number), d.record(d.lazy(() => nested)));
  const deep = Array.from({ length: 500 }).reduce(
    (inner) => ({ [key.slice(0, 2000)]: inner }),
    bad,
  );
  const failures = [
    d.record(array(number)).decode({ [key]: bad }),
    array(string.reject((text) => text)).decode(bad.map(() => key)),
    array(d.either(d.record(number), d.record(d.boolean))).decode(bad.map(() => ({ [key]: '' }))),
    nested.decode(deep),
  ];
  for (const { error } of failures) {
    expect(error?.issues).toHaveLength(100);
    expect(JSON.stringify(error).length).toBeLessThan(1_500_000);
  }
});

it('gives 30 reasons at most, though unions hand the same value on', () => {
  const unwrap = (key: string) =>
    d
      .object({ [key]: d.unknown })
      .transform((box) => box[key])
      .pipe(d.lazy(() => union));
  const union: Decoder<unknown> = d.either(unwrap('a'), unwrap('a'), number);
  const { error } = union.decode(Array.from({ length: 200 }).reduce((a) => ({ a }), ''));
  expect(error?.issues).toMatchObject([{ code: 'union', reasons: { length: 30 } }]);
});

it('keeps the issues of annotations inside a value that is annotated', () => {
  const inner = d.object({ n: number }).decode({ n: '' }).error;
  const outer = d.define((_, __, err) => err(d.annotate({ a: inner, b: [1, inner], c: 'fine' })));
  expect(outer.decode(0).error?.issues.map(({ path }) => path)).toEqual([
    ['a', 'n'],
    ['b', 1, 'n'],
  ]);
  expect(() => outer.verify(0)).toThrow(/n: "",\n +\^\^ Must be number[^]*c: "fine"/);
  expect(d.annotate({ a: inner }, 'Also').issues.map(({ message }) => message)).toEqual([
    'Must be number',
    'Also',
  ]);
  expect(d.annotate({ fault: { marks: [{}], count: 1 }, child: 1 }).issues).toEqual([]);
});

it.each([
  ['2026-03-09T08:15', 'It lacks seconds and a time zone; write it as 2025-01-31T12:00:00Z'],
  ['2026-03-09T08:15:00', 'It lacks a time zone;'],
  ['2026-03-09', 'It lacks a time and a time zone;'],
  ['09/03/2026', 'Write it as 2025-01-31T12:00:00Z'],
])('says what is wrong with the date %s', (text, hint) => {
  expect(d.formatPretty(d.isoDate.decode(text).error!)).toContain(
    `Must be ISO8601 format. ${hint}`,
  );
});

it("prints the user's wording in the layout of tiny-decoders too", () => {
  const { error } = d
    .object({ a: d.withMessages(oneOf([1]), { value: 'Pick one', missing_key: 'Fill in' }) })
    .decode({ a: 2 });
  expect(d.formatPath(error!)).toBe('At root["a"]:\nPick one\nGot: 2');
});

it('gives the issues of a thrown error however its JSON is asked for', () => {
  const { error } = number.decode('');
  const thrown = new d.DecodingError(error!, 'No');
  expect(thrown.toJSON()).toEqual(error!.issues);
  for (const value of [thrown, thrown.toJSON()])
    expect(JSON.stringify(value)).toBe(JSON.stringify(error));
});

it.each<[string, (wrong: never) => unknown]>([
  ['tuple', tiny.tuple],
  ['primitiveUnion', tiny.primitiveUnion],
  ['multi', tiny.multi],
  ['taggedUnion', (wrong) => tiny.taggedUnion('k' as never, wrong)],
  ['map', (wrong) => tiny.map(tiny.string, wrong)],
])("names the cause of a bad definition of tiny's %s", (_, make) => {
  for (const wrong of [{ a: 1 }, undefined, 1])
    expect(() => make(wrong as never)).toThrow(/must be an? |^Pass a list/);
});
