// Random programs for the API of tiny-decoders, with inputs that fit them or nearly do. They keep
// clear of the deliberate differences that the manual lists, which have tests of their own.
import fc, { type Arbitrary } from 'fast-check';
import type * as tiny from 'tiny-decoders';

/** Either library. */
export type Tiny = typeof tiny;

type Codec = tiny.Codec<unknown>;
type Entries = Record<string, unknown>;

/** A codec that either library can build, and the inputs that are meant for it. */
interface Program {
  readonly build: (library: Tiny) => Codec;
  readonly inputs: Arbitrary<unknown>;
}

class Point {
  x: number = 1;
}

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', 'B', ' ', '"', '\\', '\n', '\0', 'é'), maxLength: 12 }),
  fc.string({ minLength: 40, maxLength: 130, unit: fc.constantFrom('x', 'y', '"') }),
);
const key = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f', 'g', '0', '', 'a "b"', 'long'.repeat(30));
const tagValue = fc.constantFrom('a', 'b', '', 1, 2, true, null, undefined);
const primitive = fc.oneof(tagValue, text, fc.double(), fc.bigInt(), fc.constant(Symbol('s')));

function valuesOf(leaf: Arbitrary<unknown>): Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('value'), { maxLength: 7 }),
      fc.dictionary(key, tie('value'), { maxKeys: 7, noNullPrototype: true }),
    ),
  })).value;
}

const junk = valuesOf(fc.oneof(primitive, fc.constantFrom<unknown>(new Point(), Math.max)));

const cycle: Entries = { list: [] };
cycle.self = cycle;

/** Values of every kind that `repr` tells apart. */
export const anyValue: Arbitrary<unknown> = valuesOf(
  fc.oneof(
    primitive,
    fc.constantFrom<unknown>(new Point(), Point, () => {}, /a+/g, new Date(0), new Map(), cycle),
    fc.constantFrom<unknown>(new Error('No'), new Uint8Array(1), Object('a'), Array(2)),
  ),
);

/** Any options of `repr` and `format`. */
export const reprOptions: Arbitrary<tiny.ReprOptions> = fc.record(
  {
    depth: fc.constantFrom(-1, 0, 1, 2, Infinity, undefined),
    indent: fc.constantFrom('', '\t', '    '),
    maxArrayChildren: fc.constantFrom(0, 1, 3, Infinity),
    maxObjectChildren: fc.constantFrom(0, 1, 3, Infinity),
    maxLength: fc.oneof(fc.integer({ min: 2, max: 60 }), fc.constant(Infinity)),
    sensitive: fc.boolean(),
  },
  { requiredKeys: [] },
);

function program(build: (library: Tiny) => unknown, fitting: Arbitrary<unknown>): Program {
  return {
    build: build as Program['build'],
    inputs: fc.oneof({ arbitrary: fitting, weight: 7 }, junk),
  };
}

const types = ['undefined', 'null', 'boolean', 'number', 'bigint', 'string'] as const;
const otherTypes = ['symbol', 'function', 'array', 'object'] as const;

const leaf: Arbitrary<Program> = fc.oneof(
  fc.constantFrom(
    program((t) => t.unknown, junk),
    program((t) => t.boolean, fc.boolean()),
    program((t) => t.number, fc.double()),
    program((t) => t.bigint, fc.bigInt()),
    program((t) => t.string, text),
  ),
  fc
    .array(tagValue, { minLength: 1, maxLength: 7 })
    .map((values) => program((t) => t.primitiveUnion(values as [1]), fc.constantFrom(...values))),
  fc
    .subarray([...types, ...otherTypes], { minLength: 1 })
    .map((names) => program((t) => t.multi(names as ['null']), primitive)),
  tagValue.map((value) => program((t) => t.tag(value).codec, fc.constant(value))),
);

const boxing = {
  decoder: (value: unknown): unknown => ({ box: value }),
  encoder: (boxed: unknown): object => (boxed as { box: object }).box,
};

const picky = {
  decoder: (value: unknown): tiny.DecoderResult<unknown> =>
    typeof value === 'string' || value === true
      ? {
          tag: 'DecoderError',
          error: { tag: 'custom', message: 'No', got: value, path: ['in', 0] },
        }
      : typeof value === 'number'
        ? { tag: 'DecoderError', error: { tag: 'custom', message: 'No\nnumbers', path: [] } }
        : { tag: 'Valid', value },
  encoder: (value: unknown): object => value as object,
};

function wrappersOf({ build, inputs }: Program): Program[] {
  const handWritten = ({ decoder, encoder }: Codec): Codec => ({ decoder, encoder });
  return [
    program((t) => t.array(build(t)), fc.array(inputs, { maxLength: 3 })),
    program(
      (t) => t.record(build(t)),
      fc.dictionary(key, inputs, { maxKeys: 3, noNullPrototype: true }),
    ),
    program((t) => t.nullOr(build(t)), fc.option(inputs)),
    program((t) => t.undefinedOr(build(t)), fc.option(inputs, { nil: undefined })),
    program((t) => t.map(build(t), boxing), inputs),
    program((t) => t.flatMap(build(t), picky), inputs),
    program((t) => t.recursive(() => build(t)), inputs),
    program((t) => handWritten(build(t)), inputs),
  ];
}

/** The fields of an object, and objects that have them, give or take a key. */
interface Shape {
  readonly build: (library: Tiny) => Record<string, Codec>;
  readonly inputs: Arbitrary<Entries>;
}

function shapeOf(child: Arbitrary<Program>): Arbitrary<Shape> {
  const spec = fc.record({ name: key, child, optional: fc.boolean(), renamed: fc.boolean() });
  return fc.uniqueArray(spec, { selector: ({ name }) => name, maxLength: 3 }).map((specs) => {
    const entries = specs.map(({ name, child: { inputs }, optional, renamed }) =>
      fc.option(
        inputs.map((value): Entries => ({ [renamed ? `${name}_` : name]: value })),
        { freq: optional ? 2 : 12 },
      ),
    );
    const extras = fc.option(fc.dictionary(key, primitive, { maxKeys: 7 }), { freq: 2 });
    return {
      build: (t) =>
        Object.fromEntries(
          specs.map(({ name, child: { build }, optional, renamed }) => {
            const options = { optional, renameFrom: renamed ? `${name}_` : undefined };
            return [name, (optional || renamed ? t.field(build(t), options) : build(t)) as Codec];
          }),
        ),
      inputs: fc.tuple(extras, ...entries).map((parts) => Object.assign({}, ...parts) as Entries),
    };
  });
}

function unionOf(shape: Arbitrary<Shape>): Arbitrary<Program> {
  const tags = fc.uniqueArray(tagValue, { minLength: 3, maxLength: 3 });
  const shapes = fc.array(shape, { minLength: 1, maxLength: 3 });
  return fc
    .tuple(shapes, tags, tags, fc.constantFrom('kind', 'type'), fc.boolean())
    .map(([variants, decoded, encoded, renameFieldFrom, allowExtraFields]) =>
      program(
        (t) => {
          const tagged = variants.map(({ build }, at) => ({
            ...build(t),
            kind: t.tag(decoded[at], { renameTagFrom: encoded[at], renameFieldFrom }),
          }));
          return t.taggedUnion('kind' as never, tagged as never, { allowExtraFields });
        },
        fc.oneof(
          ...variants.map(({ inputs }, at) =>
            fc
              .tuple(inputs, fc.oneof({ arbitrary: fc.constant(encoded[at]), weight: 5 }, tagValue))
              .map(([input, tag]) => ({ ...input, [renameFieldFrom]: tag })),
          ),
        ),
      ),
    );
}

const programs = fc.letrec<{ any: Program }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    leaf,
    {
      arbitrary: fc.tuple(tie('any'), fc.nat(7)).map(([it, at]) => wrappersOf(it)[at] as Program),
      weight: 3,
    },
    fc
      .array(tie('any'), { maxLength: 3 })
      .map((items) =>
        program(
          (t) => t.tuple(items.map(({ build }) => build(t))),
          fc.tuple(...items.map(({ inputs }) => inputs)),
        ),
      ),
    fc
      .tuple(shapeOf(tie('any')), fc.boolean())
      .map(([{ build, inputs }, allowExtraFields]) =>
        program((t) => t.fields(build(t), { allowExtraFields }), inputs),
      ),
    unionOf(shapeOf(tie('any'))),
  ),
})).any;

/** A random codec, with an input for it. */
export const cases: Arbitrary<{ build: Program['build']; input: unknown }> = programs.chain(
  ({ build, inputs }) => inputs.map((input) => ({ build, input })),
);
