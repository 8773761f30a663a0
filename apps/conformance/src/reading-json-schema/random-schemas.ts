// oxlint-disable unicorn/no-thenable -- `then` is a keyword of JSON Schema.
import fc from 'fast-check';

type Schema = Record<string, unknown>;

/** The keywords to use. Ajv misjudges `unevaluated…`, so 2020-12 comes with and without those. */
export type Range = 'draft-07' | 'draft-2020-12' | 'unevaluated';

/** `PROPERTY_RUNS` and `PROPERTY_SEED` in the environment set off a longer or another search. */
export function searchOf(runs: number): { seed: number; numRuns: number } {
  const { PROPERTY_SEED: seed = 1, PROPERTY_RUNS: numRuns = runs } = process.env;
  return { seed: Number(seed), numRuns: Number(numRuns) };
}

// Few keys and scalars, so that schemas and values often meet.
const key = fc.constantFrom('a', 'b', 'ab', 'c');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2, -1, 1.5, '', 'a', 'ab', '1', '😀');
const count = fc.nat(3);
const keys = fc.uniqueArray(key, { maxLength: 2 });
const pattern = fc.constantFrom('^a', 'b$', '^.$', '^(a|c)+$', '\\d');
const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');

function tableOf<T>(name: fc.Arbitrary<string>, value: fc.Arbitrary<T>): fc.Arbitrary<object> {
  return fc
    .array(fc.tuple(name, value), { maxLength: 3 })
    .map((entries) => Object.fromEntries(entries));
}

/** Random JSON, made of what the random schemas speak of. */
export function values(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return scalar;
  const part = values(depth - 1);
  return fc.oneof(scalar, fc.array(part, { maxLength: 3 }), tableOf(key, part));
}

function one(keyword: string, value: fc.Arbitrary<unknown>): fc.Arbitrary<Schema> {
  return value.map((each) => ({ [keyword]: each }));
}

function assertions(isModern: boolean): fc.Arbitrary<Schema>[] {
  const sizes = ['Length', 'Items', 'Properties'].flatMap((of) => [`min${of}`, `max${of}`]);
  const bounds = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
  return [
    one('type', type),
    one('type', fc.uniqueArray(type, { minLength: 1, maxLength: 4 })),
    one('const', values(1)),
    one('enum', fc.uniqueArray(values(1), { minLength: 1, maxLength: 3 })),
    fc.oneof(...[...sizes, ...bounds].map((keyword) => one(keyword, count))),
    one('multipleOf', fc.constantFrom(0.5, 2)),
    one('pattern', pattern),
    one('uniqueItems', fc.boolean()),
    one('required', keys),
    one(isModern ? 'dependentRequired' : 'dependencies', tableOf(key, keys)),
  ];
}

function schemaOf(depth: number, range: Range, references: string[]): fc.Arbitrary<unknown> {
  const isModern = range !== 'draft-07';
  const parts = assertions(isModern);
  // Ajv applies the siblings of a reference in every draft, so it has none.
  const reference = one('$ref', fc.constantFrom('#/definitions/plain', ...references));
  if (depth > 0) {
    const peer = schemaOf(depth - 1, range, references);
    const child = schemaOf(depth - 1, range, ['#']);
    const peers = fc.array(peer, { minLength: 1, maxLength: 3 });
    const children = fc.array(child, { minLength: 1, maxLength: 2 });
    // Ajv may let an empty array through `contains`.
    const containing = fc.record(
      { contains: child, minItems: fc.constant(1), minContains: count, maxContains: count },
      { requiredKeys: ['contains', 'minItems'] },
    );
    const applicators = [
      ...['allOf', 'anyOf', 'oneOf'].map((keyword) => one(keyword, peers)),
      ...['items', 'additionalProperties', 'propertyNames'].map((keyword) => one(keyword, child)),
      one('not', peer),
      fc.record({ if: peer, then: peer, else: peer }, { requiredKeys: ['if'] }),
      one('properties', tableOf(key, child)),
      one('properties', tableOf(key, one('const', scalar))),
      one('patternProperties', tableOf(pattern, child)),
      one(isModern ? 'dependentSchemas' : 'dependencies', tableOf(key, peer)),
      isModern
        ? one('prefixItems', children)
        : fc.record({ items: children, additionalItems: child }),
      one('allOf', fc.tuple(containing)),
      ...(range === 'unevaluated'
        ? [one('unevaluatedProperties', child), one('unevaluatedItems', child)]
        : []),
    ];
    parts.push(...applicators, ...applicators);
  }
  const keywords = fc
    .array(fc.oneof(...parts), { minLength: 1, maxLength: 3 })
    .map((all): Schema => Object.fromEntries(all.flatMap((part) => Object.entries(part))));
  return fc.oneof({ arbitrary: keywords, weight: 8 }, reference, fc.boolean());
}

/** Random schemas, which may be recursive. */
export function schemas(range: Range): fc.Arbitrary<Schema> {
  const isModern = range !== 'draft-07';
  const $schema = isModern
    ? 'https://json-schema.org/draft/2020-12/schema'
    : 'http://json-schema.org/draft-07/schema#';
  return fc
    .tuple(schemaOf(3, range, []), fc.oneof(...assertions(isModern)))
    .map(([root, plain]) => ({ $schema, allOf: [root], definitions: { plain } }));
}
