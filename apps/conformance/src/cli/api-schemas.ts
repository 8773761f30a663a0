// Random schemas of the kind that APIs have: typed, with references, `allOf` and tagged variants.
// The library's own random schemas rarely have a `type`, and so mostly fall back.
import fc from 'fast-check';

type Schema = Record<string, unknown>;

const KEYS = ['a', 'b', 'kind', 'constructor'];
const TEXTS = ['', 'a', 'ab', '😀', '2026-01-02', '2026-01-02t23:59:60z', 'a@localhost', 'urn:a'];
const NUMBERS = [0, 1, 2, -1, 1.5];

const key = fc.constantFrom(...KEYS);
const scalar = fc.constantFrom<unknown>(null, true, ...NUMBERS, ...TEXTS);
const count = fc.nat(2);

/** An object with the required keywords, and each of the others one time in `rarity`. */
function keywords(
  required: Record<string, fc.Arbitrary<unknown>>,
  others: Record<string, fc.Arbitrary<unknown>>,
  rarity = 4,
): fc.Arbitrary<Schema> {
  const rare = Object.entries(others).map(([keyword, value]) => [
    keyword,
    fc.oneof({ arbitrary: fc.constant(undefined), weight: rarity - 1 }, value),
  ]);
  return fc.record({ ...required, ...(Object.fromEntries(rare) as typeof others) });
}

function typed(name: string): fc.Arbitrary<unknown> {
  return fc.constantFrom<unknown>(name, name, name, [name, 'null']);
}

const SCALARS = [
  keywords(
    { type: typed('string') },
    {
      minLength: count,
      maxLength: count,
      pattern: fc.constantFrom('^a', '^.$', '^(a|b)+$'),
      format: fc.constantFrom('date', 'date-time', 'email', 'uri', 'int32'),
    },
  ),
  keywords(
    { type: fc.oneof(typed('integer'), typed('number')) },
    {
      minimum: count,
      maximum: count,
      exclusiveMinimum: count,
      exclusiveMaximum: count,
      multipleOf: fc.constantFrom(0.5, 2),
    },
    6,
  ),
  keywords(
    { enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) },
    { type: typed('string'), minLength: count, writeOnly: fc.boolean() },
  ),
  fc.constantFrom({ type: 'boolean' }, { type: 'null' }, {}, { writeOnly: true }),
];

/** `peers` may be referred to for the same value, and `all` for a value inside it. */
function schemaOf(
  depth: number,
  { peers, all }: Record<'peers' | 'all', string[]>,
): fc.Arbitrary<unknown> {
  const references = peers.map((name) => fc.constant({ $ref: `#/$defs/${name}` }));
  if (depth === 0) return fc.oneof(...SCALARS, ...references);
  const child = schemaOf(depth - 1, { peers: all, all });
  const peer = schemaOf(depth - 1, { peers, all });
  const properties = fc.dictionary(key, child, { maxKeys: 3 });
  const required = fc.uniqueArray(key, { maxLength: 2 });
  const rest = fc.oneof(fc.boolean(), child);
  const object = keywords(
    { type: typed('object'), properties, required },
    { additionalProperties: rest, writeOnly: fc.boolean() },
  );
  const variant = fc.tuple(object, fc.constantFrom('a', 'ab', '', 1, true)).map(([own, tag]) => ({
    ...own,
    type: 'object',
    properties: { ...(own['properties'] as Schema), kind: { const: tag } },
    required: ['kind'],
  }));
  const listOf = (member: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
    fc.array(member, { minLength: 2, maxLength: 3 });
  const sizes = { minItems: count, maxItems: count, uniqueItems: fc.boolean() };
  const members = listOf(fc.oneof(object, ...references));
  return fc.oneof(
    ...SCALARS,
    ...references,
    { arbitrary: object, weight: 4 },
    keywords(
      { type: typed('object') },
      {
        additionalProperties: rest,
        patternProperties: fc.record({ '^a': child }),
        propertyNames: fc.constant({ pattern: '^.$' }),
      },
      2,
    ),
    keywords({ type: typed('array'), items: child }, sizes),
    keywords(
      { type: typed('array'), prefixItems: listOf(child), minItems: fc.nat(3) },
      { items: rest, maxItems: fc.nat(4) },
      2,
    ),
    { arbitrary: keywords({ allOf: members }, { unevaluatedProperties: rest }), weight: 2 },
    ...['anyOf', 'oneOf'].flatMap((keyword) =>
      [peer, variant, object].map((member) =>
        keywords({ [keyword]: listOf(member) }, { type: typed('object'), properties }),
      ),
    ),
  );
}

export function apiSchemas(): fc.Arbitrary<Schema> {
  const all = ['base', 'part', 'whole'];
  const $defs = fc.record({
    base: schemaOf(1, { peers: [], all: ['base'] }),
    part: schemaOf(2, { peers: ['base'], all }),
    whole: schemaOf(2, { peers: ['base', 'part'], all }),
  });
  return $defs.map((each) => ({ $ref: '#/$defs/whole', $defs: each }));
}

/** Random JSON, made of what those schemas speak of. */
export function apiValues(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return scalar;
  const part = apiValues(depth - 1);
  const object = fc.dictionary(key, part, { maxKeys: 4, noNullPrototype: true });
  return fc.oneof({ arbitrary: scalar, weight: 2 }, fc.array(part, { maxLength: 3 }), {
    arbitrary: object,
    weight: 2,
  });
}
