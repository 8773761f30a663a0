import { traitsOf, type Constraint, type NodeOf } from '@decant/core/internal';
import { KEYWORDS_OF, typesOf, type JsonSchema, type JsonType } from '../../keywords.js';
import { nothing } from '../../schema.js';
import { formatOf } from './formats.js';
import { choicesOf, merged, withChoices } from '../algebra/merge.js';
import { withOneType } from '../algebra/one-type.js';
import { affixPattern, patternOf } from '../algebra/patterns.js';
import type { Walk } from './walk.js';

interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** What a constraint asks of the values of each type. It lets those of another type pass. */
type Rules = Partial<Record<JsonType, JsonSchema>>;

/** What JSON Schema calls the formats whose own patterns serve. */
const NAMES: Readonly<Record<string, JsonSchema>> = {
  base64: { contentEncoding: 'base64' },
  guid: { format: 'uuid' },
  isoDate: { format: 'date-time' },
  isoDay: { format: 'date' },
  uuid: { format: 'uuid' },
};

function boundsSchema(
  [low, high]: readonly [string, string],
  { min = -Infinity, max = Infinity }: Bounds,
): JsonSchema {
  if (min === Infinity || max === -Infinity) return nothing();
  return { ...(min > -Infinity && { [low]: min }), ...(max < Infinity && { [high]: max }) };
}

/** Bounds the length of a string or an array. The keywords take whole numbers from 0 up. */
export function sizeSchema(
  unit: 'Length' | 'Items',
  { min = 0, max = Infinity }: Bounds,
): JsonSchema {
  if (max < 0) return nothing();
  const bounds = { min: min > 0 ? Math.ceil(min) : undefined, max: Math.floor(max) };
  return boundsSchema([`min${unit}`, `max${unit}`], bounds);
}

function patternSchema(pattern: string | undefined): JsonSchema {
  return pattern === undefined ? {} : { pattern };
}

/** The rules of a constraint. One that a later release adds is left out, as a predicate is. */
function rulesOf(constraint: Constraint): Rules {
  const exclusive = ['exclusiveMinimum', 'exclusiveMaximum'] as const;
  switch (constraint.type) {
    case 'integer':
      return { number: { type: 'integer' } };
    case 'multipleOf':
      return { number: { multipleOf: constraint.factor } };
    case 'range':
      return { number: boundsSchema(['minimum', 'maximum'], constraint) };
    case 'above':
      return { number: boundsSchema(exclusive, { min: constraint.bound }) };
    case 'below':
      return { number: boundsSchema(exclusive, { max: constraint.bound }) };
    case 'size':
      return { string: sizeSchema('Length', constraint), array: sizeSchema('Items', constraint) };
    case 'startsWith':
    case 'endsWith':
      return { string: patternSchema(affixPattern(constraint.type, constraint.text)) };
    case 'format': {
      const { format, pattern } = constraint;
      return { string: { ...NAMES[format], ...patternSchema(pattern && patternOf(pattern)) } };
    }
    case 'unique':
      return { array: { uniqueItems: true } };
    case 'bound':
    case 'file':
      return {};
    default:
      constraint satisfies never;
      return {};
  }
}

/** Puts each rule beside the `type` that it is for. Strict validators refuse it anywhere else. */
function narrowed(loose: JsonSchema, rules: Rules): JsonSchema {
  const schema = withOneType(loose);
  const choices = choicesOf(schema);
  if (choices)
    return withChoices(
      schema,
      choices.map((choice) => narrowed(choice, rules)),
    );
  const rule = schema.type && rules[schema.type === 'integer' ? 'number' : schema.type];
  return rule ? merged(schema, rule) : schema;
}

/** The schema of a decoder with a built-in condition. */
export function constraintSchema(
  { inner, constraint }: NodeOf<'constraint'>,
  walk: Walk,
): JsonSchema {
  const { types = [], keeps } = traitsOf(inner, walk.side);
  const format = constraint.type === 'format' ? formatOf(constraint.format) : undefined;
  if (format && (walk.side === 'input' || types.includes('string'))) {
    return { type: 'string', ...((walk.target === 'strict' && format.strict) || format.usual) };
  }
  const schema = walk.schemaOf(inner);
  if (walk.side === 'input' && !keeps) return schema;
  const rules = rulesOf(constraint);
  const [type, ...others] = types.filter((each) => each in KEYWORDS_OF) as JsonType[];
  if (schema.$ref !== undefined && type && others.length === 0) {
    return narrowed({ type, ...schema }, rules);
  }
  const isTyped = typesOf(schema) !== undefined;
  return narrowed(isTyped ? schema : walk.inlined(inner), rules);
}
