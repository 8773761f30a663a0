import type { Constraint } from '@decant/core/internal';
import { nothing, type JsonSchema } from '../schema.js';
import { affixPattern, patternOf } from './patterns.js';

interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** What JSON Schema calls the string formats that it has a name for. */
const FORMATS: Readonly<Record<string, JsonSchema>> = {
  base64: { contentEncoding: 'base64' },
  email: { format: 'email' },
  guid: { format: 'uuid' },
  hostname: { format: 'hostname' },
  ipv4: { format: 'ipv4' },
  ipv6: { format: 'ipv6' },
  isoDate: { format: 'date-time' },
  isoDay: { format: 'date' },
  url: { format: 'uri' },
  uuid: { format: 'uuid' },
};

/** Formats whose patterns have wildcards, yet judge alike by code point and by UTF-16 unit. */
const PORTABLE = /^(?:nonEmptyString|hostname|uuidv\d)$/;

/** Adds a keyword, beside the one of that name that the schema may have. */
function withKeyword<Name extends 'pattern' | 'multipleOf' | 'type'>(
  schema: JsonSchema,
  name: Name,
  value: JsonSchema[Name] | undefined,
): JsonSchema {
  if (value === undefined || value === schema[name]) return schema;
  if (schema[name] === undefined) return { ...schema, [name]: value };
  return { ...schema, allOf: [...(schema.allOf ?? []), { [name]: value }] };
}

function withBounds(
  schema: JsonSchema,
  [low, high]: ['minimum', 'maximum'] | ['minLength', 'maxLength'] | ['minItems', 'maxItems'],
  { min = -Infinity, max = Infinity }: Bounds,
): JsonSchema {
  if (min === Infinity || max === -Infinity) return nothing();
  return {
    ...schema,
    ...(min > (schema[low] ?? -Infinity) && { [low]: min }),
    ...(max < (schema[high] ?? Infinity) && { [high]: max }),
  };
}

/** Bounds the length of a string or an array. The keywords take whole numbers from 0 up. */
export function withSize(schema: JsonSchema, { min = 0, max = Infinity }: Bounds): JsonSchema {
  if (max < 0) return nothing();
  const bounds = { min: min > 0 ? Math.ceil(min) : undefined, max: Math.floor(max) };
  const { type } = schema;
  if (!type || type === 'string') schema = withBounds(schema, ['minLength', 'maxLength'], bounds);
  if (!type || type === 'array') schema = withBounds(schema, ['minItems', 'maxItems'], bounds);
  return schema;
}

/** Narrows a schema by a constraint. One that a later release adds is left out, as a predicate is. */
export function withConstraint(schema: JsonSchema, constraint: Constraint): JsonSchema {
  switch (constraint.type) {
    case 'integer':
      if (schema.type === 'number') return { ...schema, type: 'integer' };
      return withKeyword(schema, 'type', 'integer');
    case 'multipleOf':
      return withKeyword(schema, 'multipleOf', constraint.factor);
    case 'range':
      return withBounds(schema, ['minimum', 'maximum'], constraint);
    case 'above':
      return { ...schema, exclusiveMinimum: constraint.bound };
    case 'below':
      return { ...schema, exclusiveMaximum: constraint.bound };
    case 'size':
      return withSize(schema, constraint);
    case 'startsWith':
    case 'endsWith':
      return withKeyword(schema, 'pattern', affixPattern(constraint.type, constraint.text));
    case 'format': {
      const { format, pattern } = constraint;
      const source = pattern && (PORTABLE.test(format) ? pattern.source : patternOf(pattern));
      return withKeyword({ ...schema, ...FORMATS[format] }, 'pattern', source);
    }
    default:
      constraint satisfies never;
      return schema;
  }
}
