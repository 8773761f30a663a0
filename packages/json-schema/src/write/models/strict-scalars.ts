import { hasAny, keywordsOf, only, type JsonSchema } from '../../keywords.js';
import { isAnything, isScalar, nothing } from '../../schema.js';
import { valuesOf } from '../algebra/merge.js';
import { patternOfOthers, plainPattern } from '../algebra/patterns.js';
import type { Settings } from '../options.js';
import { patternRule, ruleSchema, type WithRules } from './rules.js';

const FORMATS: readonly string[] = [
  'date-time',
  'time',
  'date',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'uuid',
];

const KEPT: readonly string[] = [
  'type',
  'const',
  'enum',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  '~rules',
];

/** The keywords of a schema that the strict target supports. */
function keptOf(schema: WithRules, { target }: Settings): JsonSchema {
  const pattern = schema.pattern && plainPattern(schema.pattern);
  const { format = '' } = schema;
  const lost = target === 'portable' && !pattern ? schema.pattern : undefined;
  return {
    ...only(schema, KEPT),
    ...(lost && ruleSchema(patternRule(lost), ...(schema['~rules'] ?? []))),
    ...(FORMATS.includes(format) && { format }),
    ...(pattern && { pattern }),
  };
}

/** A schema without `not` for all values of a type except these. */
function othersThan(values: readonly unknown[], { type }: JsonSchema): JsonSchema | undefined {
  if (type === 'string') {
    return { pattern: patternOfOthers(values.filter((value) => typeof value === 'string')) };
  }
  if (type !== 'number' && type !== 'integer') return undefined;
  const points = values.filter((value) => typeof value === 'number').sort((a, b) => a - b);
  const ranges = [undefined, ...points].map((above, at) => ({
    type,
    ...(above !== undefined && { exclusiveMinimum: above }),
    ...(at < points.length && { exclusiveMaximum: points[at] as number }),
  }));
  return { anyOf: ranges };
}

/** The strict schema of a string, a number, a boolean or `null`. Otherwise, returns `undefined`. */
export function strictScalar(schema: JsonSchema, settings: Settings): JsonSchema | undefined {
  const { type, not, allOf = [] } = schema;
  const isPlain = (part: JsonSchema): boolean =>
    keywordsOf(part).every((keyword) => ['pattern', 'format', 'multipleOf'].includes(keyword));
  if (!type || !isScalar(schema) || hasAny(schema, ['if', '$dynamicRef']) || !allOf.every(isPlain))
    return undefined;
  const parts = [schema, ...allOf].map((part) => keptOf(part, settings));

  if (not) {
    const isList = keywordsOf(not).length === 1;
    const excluded = isList ? valuesOf(not) : undefined;
    const values = valuesOf(schema)?.filter((value) => !excluded?.includes(value));
    if (excluded && values?.length === 0) return nothing();
    const others = excluded && (values ? { enum: values } : othersThan(excluded, schema));
    if (!others) return undefined;
    parts.push(others);
  }
  // The strict target has no `allOf`. A repeated keyword goes into an `anyOf` with one branch.
  return parts
    .filter((part) => !isAnything(part))
    .reduceRight((inner, part) => {
      const clashes = keywordsOf(inner).some((keyword) => keyword in part);
      return clashes ? { ...part, anyOf: [{ type, ...inner }] } : { ...part, ...inner };
    });
}
