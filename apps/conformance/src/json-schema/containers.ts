import * as d from '@decant/all';
import fc from 'fast-check';
import { leaves, sample, type Fit, type Sample } from './samples.js';

type Wrap = (a: Sample, b: Sample) => Omit<Sample, 'source'>;

const list = ({ inputs }: Sample): fc.Arbitrary<unknown[]> => fc.array(inputs, { maxLength: 3 });
const orNull = ({ inputs }: Sample): fc.Arbitrary<unknown> => fc.option(inputs);
const any = (a: Sample, b: Sample): fc.Arbitrary<unknown> => fc.oneof(a.inputs, b.inputs);

/** Objects whose keys are mostly present, with now and then one that nobody reads. */
function entries(model: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<unknown> {
  const extra: typeof model = { ...model, name: fc.constant(1), other: fc.constant(1) };
  return fc.oneof(
    { arbitrary: fc.record(model), weight: 3 },
    fc.record(model, { requiredKeys: [] }),
    fc.record(extra, { requiredKeys: Object.keys(model) }),
  );
}

function objectOf(make: (shape: d.Shape) => d.Decoder<unknown>): Wrap {
  return (a, b) => ({
    decoder: make({
      a: a.decoder,
      name: d.field(b.decoder, { renameFrom: 'b' }),
      c: d.field(d.string, { optional: true }),
    }),
    inputs: entries({ a: a.inputs, b: b.inputs, c: fc.constant('c') }),
  });
}

const tagged = (a: Sample, b: Sample): fc.Arbitrary<unknown> =>
  entries({ t: fc.constantFrom('x', 1, '1', null, 'null'), value: any(a, b) });

let ids = 0;

const EVERYWHERE: Record<string, Wrap> = {
  optional: (a) => ({ decoder: d.optional(a.decoder), inputs: orNull(a) }),
  nullable: (a) => ({ decoder: d.nullable(a.decoder), inputs: orNull(a) }),
  withDefault: (a) => ({ decoder: d.nullish(a.decoder, 'a'), inputs: orNull(a) }),
  named: (a) => ({ decoder: d.meta(a.decoder, { id: `a/b ${ids++}` }), inputs: a.inputs }),
  noted: (a) => ({ decoder: d.meta(a.decoder, { title: 'T', examples: [1] }), inputs: a.inputs }),
  array: (a) => ({ decoder: d.array(a.decoder), inputs: list(a) }),
  sized: (a) => ({ decoder: d.sized(d.nonEmptyArray(a.decoder), { max: 2 }), inputs: list(a) }),
  setFromArray: (a) => ({ decoder: d.setFromArray(a.decoder), inputs: list(a) }),
  record: (a) => ({ decoder: d.record(a.decoder), inputs: entries({ a: a.inputs }) }),
  either: (a, b) => ({ decoder: d.either(a.decoder, b.decoder), inputs: any(a, b) }),
  object: objectOf(d.object),
  exact: objectOf(d.exact),
  inexact: objectOf(d.inexact),
  fields: objectOf(d.fields),
  partial: objectOf((shape) => d.partial(d.exact(shape))),
  taggedShapes: (a, b) => ({
    decoder: d.taggedUnion('kind', [
      { kind: d.tag('x', { renameFieldFrom: 't' }), value: a.decoder },
      { kind: d.tag('y', { renameFieldFrom: 't', renameTagFrom: 1 }), value: b.decoder },
    ]),
    inputs: tagged(a, b),
  }),
  taggedDecoders: (a, b) => ({
    decoder: d.taggedUnion('t', {
      x: d.object({ t: d.constant('x'), value: a.decoder }),
      1: d.object({ value: b.decoder }),
      null: d.pojo,
      undefined: d.object({ value: a.decoder }),
    }),
    inputs: tagged(a, b),
  }),
  withRest: (a, b) => ({
    decoder: d.withRest(d.object({ a: a.decoder }), b.decoder),
    inputs: entries({ a: a.inputs, b: b.inputs }),
  }),
  worded: (a) => ({ decoder: d.withMessages(a.decoder, { custom: 'No' }), inputs: a.inputs }),
  intersection: (a, b) => ({
    decoder: d.intersection(
      d.meta(d.exact({ a: a.decoder, inner: d.object({ x: d.number }) }), { id: `I${ids++}` }),
      d.either(
        d.exact({ b: b.decoder }),
        d.inexact({ c: d.string, inner: d.object({ y: d.optional(d.number, 1) }) }),
      ),
    ),
    inputs: entries({
      a: a.inputs,
      b: b.inputs,
      c: fc.constantFrom('c', undefined),
      inner: fc.constantFrom({ x: 1 }, { x: 1, y: 2 }, { x: 1, y: 'y' }),
    }),
  }),
  taggedList: (a, b) => ({
    decoder: d.taggedUnion(
      't',
      [
        d.meta(d.object({ t: d.oneOf(['x', 'null']), value: a.decoder }), { id: `T${ids++}` }),
        d.exact({ t: d.constant(1), value: b.decoder }),
      ],
      { otherwise: d.object({ t: d.either(d.string, d.number), value: d.optional(b.decoder) }) },
    ),
    inputs: tagged(a, b),
  }),
  tree: (a) => {
    const tree: d.Decoder<unknown> = d.object({
      value: a.decoder,
      next: d.nullish(d.lazy(() => tree)),
    });
    const level = (next: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
      entries({ value: a.inputs, next });
    return { decoder: tree, inputs: level(level(fc.constant(null))) };
  },
};

/** OpenAPI 3.0 has no keywords for these. */
const IN_JSON_SCHEMA: Record<string, Wrap> = {
  tuple: (a, b) => ({
    decoder: d.tuple(a.decoder, b.decoder),
    inputs: fc.oneof(fc.tuple(a.inputs, b.inputs), fc.tuple(b.inputs, a.inputs), list(a)),
  }),
  keyedRecord: (a) => ({
    decoder: d.record(d.sized(d.string, { max: 4 }), a.decoder),
    inputs: entries({ a: a.inputs }),
  }),
};

/** The schema of a secret leaves out its constants. */
const LOOSER: Record<string, Wrap> = {
  secret: (a) => ({ decoder: d.secret(a.decoder), inputs: a.inputs }),
};

/** Random decoders, up to `depth` containers deep, whose schemas fit at least this well. */
export function samples(fit: Fit, depth: number): fc.Arbitrary<Sample> {
  const leaf = fc.constantFrom(...leaves(fit));
  if (depth === 0) return leaf;
  const wraps = Object.entries({
    ...EVERYWHERE,
    ...(fit !== 'exact everywhere' && IN_JSON_SCHEMA),
    ...(fit === 'looser' && LOOSER),
  });
  const child = samples(fit, depth - 1);
  const container = fc
    .tuple(fc.constantFrom(...wraps), child, child)
    .map(([[name, wrap], a, b]) => {
      const { decoder, inputs } = wrap(a, b);
      return sample(
        `${name}(${[a.source, b.source].slice(0, wrap.length).join()})`,
        decoder,
        inputs,
      );
    });
  return fc.oneof(leaf, { arbitrary: container, weight: 4 });
}
