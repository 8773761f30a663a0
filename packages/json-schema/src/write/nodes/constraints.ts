import type { Decoder, DecoderNode } from '@decant/core';
import { nodesOf, traitsOf, type Constraint, type NodeOf } from '@decant/core/internal';
import { KEYWORDS_OF, typesOf, type JsonSchema, type JsonType } from '../../keywords.js';
import { nothing } from '../../schema.js';
import { formatOf } from './formats.js';
import { choicesOf, merged, withChoices } from '../algebra/merge.js';
import { withOneType } from '../algebra/one-type.js';
import { affixPattern, patternOf } from '../algebra/patterns.js';
import { isForModels } from '../options.js';
import { patternRule, ruleSchema } from '../models/rules.js';
import type { Walk } from './walk.js';

interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** The keywords of a constraint for each type. A value of any other type is not constrained. */
type KeywordsByType = Partial<Record<JsonType, JsonSchema>>;

/** The JSON Schema keywords for the formats that use their decoder's own pattern. */
const NAMES: Readonly<Record<string, JsonSchema>> = {
  base64: { contentEncoding: 'base64' },
  guid: { format: 'uuid' },
  isoDate: { format: 'date-time' },
  isoDay: { format: 'date' },
  uuid: { format: 'uuid' },
};

/** The words for a bound that JSON Schema has no keyword for, such as one on a date. */
const RELATIONS = {
  min: 'no earlier than',
  max: 'no later than',
  above: 'later than',
  below: 'earlier than',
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

function regExpSchema(regExp: RegExp, { target }: Walk): JsonSchema {
  const pattern = patternOf(regExp);
  const isDescribed = pattern === undefined && target === 'portable';
  return isDescribed ? ruleSchema(patternRule(String(regExp))) : patternSchema(pattern);
}

/** True if a node may give different outputs for equal inputs, because it calls the user's code. */
function mayVary(node: DecoderNode): boolean {
  if (node.kind === 'optional') return typeof node.fallback[0] === 'function';
  if (node.kind === 'prefault') return typeof node.input === 'function';
  if (node.kind === 'always') return typeof node.value === 'function';
  return node.kind === 'transform' || node.kind === 'prep' || node.kind === 'custom';
}

/** `unique` compares outputs. Equal inputs are valid if their outputs differ, as with a random default. */
function uniqueSchema(list: Decoder<unknown>, { side, target }: Walk): JsonSchema {
  if (side === 'input' && nodesOf(list).some(mayVary)) return {};
  return isForModels(target) ? ruleSchema('free of repeated items') : { uniqueItems: true };
}

/** A file as OpenAPI describes an upload. The length of such a string is in bytes. */
function fileSchema(
  { maxSize, types = [] }: Constraint & { readonly type: 'file' },
  walk: Walk,
): JsonSchema {
  if (isForModels(walk.target)) return walk.unrepresentable('a File');
  const [type, ...others] = types;
  const hasOneType = type !== undefined && others.length === 0 && !type.endsWith('*');
  return {
    type: 'string',
    format: 'binary',
    ...(hasOneType && { contentMediaType: type }),
    ...sizeSchema('Length', { max: maxSize }),
  };
}

/** The keywords of a constraint. A constraint from a later release is left out, like a `refine`. */
function keywordsOf({ inner, constraint }: NodeOf<'constraint'>, walk: Walk): KeywordsByType {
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
      return { string: { ...NAMES[format], ...(pattern && regExpSchema(pattern, walk)) } };
    }
    case 'unique':
      return { array: uniqueSchema(inner, walk) };
    case 'bound': {
      if (!isForModels(walk.target)) return {};
      const rule = ruleSchema(`${RELATIONS[constraint.relation]} ${constraint.bound}`);
      return { string: rule, number: rule };
    }
    case 'file':
      return {};
    default:
      constraint satisfies never;
      return {};
  }
}

/**
 * Puts the keywords beside the `type` that they apply to. Strict validators reject them elsewhere.
 */
function narrowed(loose: JsonSchema, keywords: KeywordsByType): JsonSchema {
  const schema = withOneType(loose);
  const choices = choicesOf(schema);
  if (choices)
    return withChoices(
      schema,
      choices.map((choice) => narrowed(choice, keywords)),
    );
  const own = schema.type && keywords[schema.type === 'integer' ? 'number' : schema.type];
  return own ? merged(schema, own) : schema;
}

/** The schema of a decoder with a built-in condition. */
export function constraintSchema(node: NodeOf<'constraint'>, walk: Walk): JsonSchema {
  const { inner, constraint } = node;
  if (constraint.type === 'file') return fileSchema(constraint, walk);
  const { types = [], keeps } = traitsOf(inner, walk.side);
  const format = constraint.type === 'format' ? formatOf(constraint.format) : undefined;
  if (format && (walk.side === 'input' || types.includes('string'))) {
    return { type: 'string', ...((isForModels(walk.target) && format.strict) || format.usual) };
  }
  const schema = walk.schemaOf(inner);
  // A bound on a `Date` also holds for the text or the number that the `Date` is made from.
  const boundsDate = constraint.type === 'bound' && constraint.boundType === 'Date';
  if (walk.side === 'input' && !keeps && !(boundsDate && isForModels(walk.target))) return schema;
  const keywords = keywordsOf(node, walk);
  const [type, ...others] = types.filter((each) => each in KEYWORDS_OF) as JsonType[];
  if (schema.$ref !== undefined && type && others.length === 0) {
    return narrowed({ type, ...schema }, keywords);
  }
  const isTyped = typesOf(schema) !== undefined;
  return narrowed(isTyped ? schema : walk.inlined(inner), keywords);
}
