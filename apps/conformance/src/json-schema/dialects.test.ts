import * as d from '@decant/all';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withExclusiveBounds } from './validators.js';

type Keywords = Record<string, unknown>;

// The keywords of a user need not keep to the strict mode of Ajv.
const options = {
  // Without this, Ajv lets an empty array past `contains` if `prefixItems` is beside it.
  allErrors: true,
  strictTypes: false,
  strictTuples: false,
  strictSchema: false,
  code: { optimize: false },
};
const modern = new Ajv2020(options);
const older = new Ajv(options);

const key = fc.constantFrom('a', 'b');
const small = fc.integer({ min: 0, max: 2 });
const types = fc.constantFrom('null', 'integer', 'number', 'string', 'array', 'object');

/** Schemas of draft 2020-12, each of a few keywords. */
const schemas = fc.letrec<{ schema: Keywords; child: unknown }>((tie) => {
  const child = tie('child');
  const list = fc.array(child, { minLength: 1, maxLength: 2 });
  const keywords: Record<string, fc.Arbitrary<unknown>>[] = [
    { type: types },
    { type: fc.uniqueArray(types, { minLength: 2, maxLength: 3 }) },
    { const: fc.constantFrom(1, 'a', null) },
    { enum: fc.constantFrom([1, null], ['a', 2]) },
    { minimum: small },
    { exclusiveMinimum: small },
    { exclusiveMaximum: small },
    { minLength: small },
    { required: fc.uniqueArray(key) },
    { properties: fc.dictionary(key, child) },
    { patternProperties: fc.record({ '^a': child }) },
    { additionalProperties: child },
    { unevaluatedProperties: fc.constant(false) },
    { dependentRequired: fc.record({ a: fc.constant(['b']) }) },
    { dependentSchemas: fc.record({ a: child }) },
    { items: child },
    { prefixItems: list },
    { contains: child },
    { contains: child, minContains: small },
    { not: child },
    Object.fromEntries(['if', 'then', 'else'].map((keyword) => [keyword, child])),
    { allOf: list },
    { anyOf: list },
    { oneOf: list },
  ];
  const schema = fc
    .array(fc.oneof(...keywords.map((each) => fc.record(each))), { minLength: 1, maxLength: 3 })
    .map((parts) => JSON.parse(JSON.stringify(Object.assign({}, ...parts))) as Keywords);
  const leaf = fc.oneof(fc.record({ type: types }, { noNullPrototype: true }), fc.boolean());
  return { schema, child: fc.oneof({ maxDepth: 2 }, leaf, schema) };
}).schema;

const SCALARS = [null, 0, 1, 1.5, 2, '', 'a'];
const VALUES: unknown[] = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap((value) => [
    [value],
    [1, value],
    { a: value },
    { b: value },
    { a: 1, b: value },
  ]),
];

const described = (jsonSchema: Keywords) => d.meta(d.unknown, { jsonSchema });
const verdictsOf = (ajv: Ajv, schema: object): boolean[] => {
  const fits = ajv.compile(JSON.parse(JSON.stringify(schema), withExclusiveBounds) as object);
  try {
    return VALUES.map((value) => fits(value));
  } catch {
    // The code of Ajv throws on a few schemas with `patternProperties`, which so go unjudged.
    throw new fc.PreconditionFailure();
  }
};
const runs = {
  seed: Number(process.env['PROPERTY_SEED'] ?? 1),
  numRuns: Number(process.env['PROPERTY_RUNS'] ?? 300),
};

it.each(['draft-07', 'openapi-3.0'] as const)(
  'says the same in %s, or throws, and with leave refuses nothing more',
  (target) => {
    let exact = 0;
    const property = fc.property(schemas, (schema) => {
      const expected = verdictsOf(modern, schema);
      const loose = verdictsOf(
        older,
        d.toJsonSchema(described(schema), { target, unrepresentable: 'any' }),
      );
      expect(VALUES.filter((_, at) => expected[at] && !loose[at])).toEqual([]);
      if (loose.every((verdict, at) => verdict === expected[at])) exact++;
      else expect(() => d.toJsonSchema(described(schema), { target })).toThrow('cannot express');
    });
    fc.assert(property, runs);
    expect(exact).toBeGreaterThan(runs.numRuns / 2);
  },
);

it('merges any two schemas into one that means both', () => {
  const property = fc.property(schemas, schemas, (first, second) => {
    const both = d.toJsonSchema(d.intersection(described(first), described(second)));
    const [some, others] = [verdictsOf(modern, first), verdictsOf(modern, second)];
    expect(verdictsOf(modern, both)).toEqual(some.map((verdict, at) => verdict && others[at]));
  });
  fc.assert(property, runs);
});

it('lets OpenAPI 3.0 come near a tuple, but not near its opposite', () => {
  const pair = { prefixItems: [{ type: 'string' }, { type: 'number' }], maxItems: 2 };
  const target = 'openapi-3.0';
  expect(d.toJsonSchema(described(pair), { target })).toEqual({
    items: { anyOf: pair.prefixItems },
    maxItems: 2,
  });
  expect(() => d.toJsonSchema(d.object({ x: described({ not: pair }) }), { target })).toThrow(
    "OpenAPI 3.0 cannot express the order of a tuple, at 'x' of the input.",
  );
});
