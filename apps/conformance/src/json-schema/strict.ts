import * as d from '@decant/all';
import fc from 'fast-check';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import { RE2JS } from 're2js';
import { compiled } from './validators.js';

const FORMATS = 'date-time time date duration email hostname ipv4 ipv6 uuid'.split(' ');
const KEYWORDS = `$ref $defs anyOf type const enum title description examples deprecated readOnly
  writeOnly minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  format items minItems maxItems properties required additionalProperties`.split(/\s+/);

/** The rules of the target `strict` that a schema breaks. A pattern that RE2 refuses throws. */
export function brokenRules(schema: d.JsonSchema): string[] {
  const { properties = {}, $defs = {}, anyOf = [], items = [] } = schema;
  const keywords = Object.keys(schema);
  if (schema.pattern !== undefined) RE2JS.compile(schema.pattern);
  const isObject = schema.type === 'object';
  const rules = {
    'has only known keywords': keywords.every((keyword) => KEYWORDS.includes(keyword)),
    'has a type': !!(schema.type ?? schema.anyOf ?? schema.$ref),
    'has nothing beside a reference': !schema.$ref || keywords.length === 1,
    'has a known format': !schema.format || FORMATS.includes(schema.format),
    'is closed': !isObject || schema.additionalProperties === false,
    'requires every key':
      !isObject || Object.keys(properties).every((key) => schema.required?.includes(key)),
    'has items': schema.type !== 'array' || !!schema.items,
  };
  const children = [...Object.values(properties), ...Object.values($defs), ...anyOf, items].flat();
  return [
    ...Object.entries(rules).flatMap(([rule, holds]) => (holds ? [] : [rule])),
    ...children.flatMap(brokenRules),
  ];
}

const STRINGS = new Map<string, fc.Arbitrary<string>>();

/** Strings that match a pattern, without the characters that the two sides count differently. */
export function matching(pattern: string): fc.Arbitrary<string> {
  if (!STRINGS.has(pattern)) STRINGS.set(pattern, fc.stringMatching(new RegExp(pattern)));
  return STRINGS.get(pattern) as fc.Arbitrary<string>;
}

/** Values that mostly fit a strict schema, made from the schema alone, as a model would. */
function valuesOf(schema: d.JsonSchema, root: d.JsonSchema, depth: number): fc.Arbitrary<unknown> {
  const of = (child: d.JsonSchema): fc.Arbitrary<unknown> => valuesOf(child, root, depth);
  if (schema.$ref) {
    const target = root.$defs?.[schema.$ref.replace('#/$defs/', '')] ?? root;
    return depth < 3 ? valuesOf(target, root, depth + 1) : fc.constant(null);
  }
  if (schema.const !== undefined || schema.enum)
    return fc.constantFrom(...(schema.enum ?? [schema.const]));
  switch (schema.type) {
    case undefined:
      return fc.oneof(...(schema.anyOf ?? []).map(of));
    case 'null':
      return fc.constant(null);
    case 'boolean':
      return fc.boolean();
    case 'integer':
    case 'number':
      return fc.integer({ min: -4, max: 24 }).map((halves) => halves / 2);
    case 'string':
      return schema.pattern ? matching(schema.pattern) : fc.string({ maxLength: 4 });
    case 'array':
      return fc.array(of(schema.items as d.JsonSchema), { maxLength: 2 });
    default: {
      const entries = Object.entries(schema.properties ?? {}).map(([key, child]) =>
        of(child).map((value) => [key, value] as const),
      );
      return fc.tuple(...entries).map((all) => Object.fromEntries(all));
    }
  }
}

/** A value that fits a strict schema, and what its decoder says of it. */
export interface Trial {
  readonly value: unknown;
  readonly issues: readonly d.Issue[];
}

/**
 * Decodes values that fit the strict schema of a decoder as a field, if it has one. It throws if
 * the schema breaks a rule, or if Ajv, RE2 or openai's helper refuses it.
 */
export function strictTrials(decoder: d.Decoder<unknown>, seed: number): Trial[] {
  const strict = d.toStandardSchema(d.object({ result: decoder }), { target: 'strict' });
  let schema: d.JsonSchema;
  try {
    schema = strict['~standard'].jsonSchema.input({ target: 'draft-07' });
  } catch (error) {
    if (/cannot express .*, at 'result.* of the input\. \w/s.test(String(error))) return [];
    throw error;
  }
  const [broken] = brokenRules(schema);
  if (broken) throw new Error(`Not every part ${broken}: ${JSON.stringify(schema)}`);
  standardResponseFormat(strict, 'result');
  const fits = compiled(schema, 'strict');
  return fc
    .sample(valuesOf(schema, schema, 0), { seed, numRuns: 10 })
    .filter((value) => fits(value))
    .map((value) => ({ value, issues: strict.decode(value).error?.issues ?? [] }));
}
