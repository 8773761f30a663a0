import * as d from '@decant/all';
import { parseToml, parseYaml } from '@decant/files';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build } from './random/expression.js';

type Decoder = d.Decoder<unknown>;

const ROUNDED = 12345678901234567891n;
const EXACT = 2n ** 60n;

/** JSON with the digits of each `bigint`. It is YAML too. */
function jsonOf(value: unknown): string {
  const text = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? `#${part}#` : part,
  );
  return text.replace(/"#(-?\d+)#"/g, '$1');
}

/** Decant with one decoder in place of several scalars, so that most random definitions have it. */
function libraryWith(integer: Decoder): typeof d {
  const names = 'integer natural number anyNumber nonNegativeNumber bigint boolean date null_';
  return { ...d, ...Object.fromEntries(names.split(' ').map((name) => [name, integer])) };
}

it('rejects in any random definition exactly the integers that were rounded', () => {
  forAll({}, (definition, input, choices) => {
    // This bound has a `bigint` of its own inside, which `libraryWith` cannot replace.
    if (fc.stringify(definition).includes('min(1n)')) return false;
    let count = 0;
    let text: string;
    try {
      const large = () => ((choices[count++ % choices.length] ?? 0) % 2 ? ROUNDED : EXACT);
      const isReplaced = (part: unknown) =>
        part === null || ['number', 'bigint', 'boolean'].includes(typeof part);
      text = JSON.stringify(input, (_, part: unknown) =>
        isReplaced(part) ? `#${large()}#` : part,
      );
      text = text.replace(/"#(\d+)#"/g, '$1');
    } catch {
      // The input has a cycle, or is undefined.
      return false;
    }
    let isTested = false;
    const model = d.integer.refine((value) => {
      isTested ||= value > 2 ** 53;
      return value !== Number(ROUNDED);
    }, 'Rounded');
    const expected = build(definition, libraryWith(model)).decode(JSON.parse(text));
    const decoder = build(definition, libraryWith(d.integer));
    for (const each of [decoder, d.compile(decoder)]) {
      const { ok, value } = d.parseJson(each, text);
      expect([ok, snapshot(value)]).toEqual([expected.ok, snapshot(expected.value)]);
    }
    return isTested;
  });
});

/** A way to put a decoder inside another, with the input and the output around its own. */
type Layer = [name: string, wrap: (inner: Decoder) => Decoder, input?: Around, output?: Around];
type Around = (value: unknown) => unknown;

const inList: Around = (value) => [value];
const atV: Around = (v) => ({ v });
const tagged: Around = (v) => ({ k: 'a', v });
const otherVariant = d.object({ k: d.constant('b'), v: d.number });

/** The layers that no walk can see through, or that hand on a copy. */
const OPAQUE: Layer[] = [
  ['select', (inner) => d.select(d.unknown, () => inner)],
  ['chain', (inner) => d.unknown.chain(() => inner)],
  ['define', (inner) => d.define((input) => inner.decode(input))],
  ['prep', (inner) => d.prep((input) => input, inner)],
  ['json and pipe', (inner) => d.json.pipe(inner)],
];

/** A callback gets the value first, and may move its parts. */
const UNWRAPPED: Layer = [
  'transform and pipe',
  (inner) =>
    d
      .object({ v: d.unknown })
      .transform(({ v }) => v)
      .pipe(inner),
  atV,
];

const VISIBLE: Layer[] = [
  ['array', (inner) => d.array(inner), inList, inList],
  [
    'a rest of a tuple',
    (inner) => d.withRest(d.tuple(d.number), inner),
    (v) => [1, v],
    (v) => [1, v],
  ],
  ['object', (v) => d.object({ v }), atV, atV],
  ['a renamed field', (v) => d.object({ w: d.field(v, { renameFrom: 'v' }) }), atV, (w) => ({ w })],
  ['a rest of an object', (inner) => d.withRest(d.object({}), inner), atV, atV],
  ['record', (inner) => d.record(inner), atV, atV],
  ['taggedUnion', (v) => d.taggedUnion('k', { a: d.object({ v }), b: otherVariant }), tagged, atV],
  ['either', (v) => d.either(otherVariant, d.object({ k: d.constant('a'), v })), tagged, tagged],
  ['a constant branch', (inner) => d.either(inner, d.constant(-1))],
  ['intersection', (v) => d.intersection(d.object({ v }), d.object({})), atV, atV],
  ['lazy', (inner) => d.lazy(() => inner)],
  ['optional', (inner) => d.optional(inner)],
  ['secret', (inner) => d.secret(inner)],
  ['coerce', (inner) => d.coerce(inner)],
  ['compile', (inner) => d.compile(inner)],
  ['jsonText', (inner) => d.jsonText(inner), jsonOf],
];

/** A TOML file whose key `v` has the value. */
const tomlOf = (v: unknown) => `v = ${jsonOf(v).replace(/(?<!\\)":/g, '"=')}`;

const READERS: ((decoder: Decoder, input: unknown) => Promise<d.DecodeResult<unknown>>)[] = [
  async (decoder, input) => d.parseJson(decoder, jsonOf(input)),
  async (decoder, input) => parseYaml(decoder, jsonOf(input)),
  async (decoder, input) =>
    parseToml(
      d.object({ v: decoder }).transform(({ v }) => v),
      tomlOf(input),
    ),
  (decoder, input) => d.parseJson(decoder, jsonOf(input), { decode: d.decodeAsync }),
];

/** Checks a leaf inside random layers, in each format. Without an `output`, it must be an issue. */
async function check(layers: Layer[], leaf: Decoder, input: unknown, output?: unknown) {
  const chains = fc.array(fc.constantFrom(...layers), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(chains, fc.constantFrom(...READERS), async (chain, read) => {
      const decoder = chain.reduce((inner, [, wrap]) => wrap(inner), leaf);
      const result = await read(
        decoder,
        chain.reduce((v, [, , around]) => around?.(v) ?? v, input),
      );
      if (output === undefined) expect(JSON.stringify(result.error?.issues)).toContain('precision');
      else
        expect(result.value).toEqual(chain.reduce((v, [, , , around]) => around?.(v) ?? v, output));
    }),
    {
      seed: Number(process.env['PROPERTY_SEED'] ?? 1),
      numRuns: Number(process.env['PROPERTY_RUNS'] ?? 250),
    },
  );
}

it.each([
  ['integer', d.integer],
  ['natural in a union', d.either(d.natural, d.constant(-1))],
  ['a JSON Schema', d.fromJsonSchema({ type: 'integer' })],
  ['fromText', d.fromText(d.integer)],
])('has %s exact or an issue, behind any layers', async (_, leaf) => {
  await check([...VISIBLE, UNWRAPPED, ...OPAQUE], leaf, ROUNDED);
  await check([...VISIBLE, UNWRAPPED, ...OPAQUE], leaf, EXACT, Number(EXACT));
});

it.each([
  ['are rounded to the same number', VISIBLE, [ROUNDED, ROUNDED + 1n, 5n]],
  ['a callback has had', [...VISIBLE, UNWRAPPED], [ROUNDED, ROUNDED * 2n, 5n]],
])('gives bigint the digits, also of ids that %s', async (_, layers, ids) => {
  await check(layers, d.bigint, ROUNDED, ROUNDED);
  await check(layers, d.array(d.bigint), ids, ids);
  await check(layers, d.fromText(d.object({ v: d.array(d.bigint) })), { v: ids }, { v: ids });
  await check(
    layers,
    d.array(d.either(d.natural, d.bigint)),
    [ROUNDED, 5n, -5n],
    [ROUNDED, 5, -5n],
  );
});

it('gives bigint the digits of a copy too, unless they are in doubt', () => {
  const ids = d.json.pipe(d.array(d.bigint));
  expect(d.parseJson(ids, jsonOf([ROUNDED, ROUNDED, 5])).value).toEqual([ROUNDED, ROUNDED, 5n]);
  expect(d.parseJson(ids, jsonOf([ROUNDED, ROUNDED + 1n])).error?.issues).toMatchObject([
    { path: [0], format: 'precision' },
    { path: [1], format: 'precision' },
  ]);
});

it('refuses ids that are rounded to the same number, once a callback has had them', async () => {
  const [, unwrap] = UNWRAPPED;
  const rows = [{ id: ROUNDED }, { id: ROUNDED + 1n }];
  await check(VISIBLE, unwrap(d.array(d.object({ id: d.bigint }))), { v: rows });
});
