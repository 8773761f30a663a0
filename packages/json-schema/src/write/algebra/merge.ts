import {
  forTypes,
  hasAny,
  keywordsOf,
  ANNOTATIONS,
  only,
  typesOf,
  without,
} from '../../keywords.js';
import type { JsonSchema, JsonType, Keyword } from '../../keywords.js';
import {
  anyOf,
  both,
  constants,
  isAnything,
  isNothing,
  nothing,
  oneOf,
  typeOf,
  withAll,
} from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { distinct, isSameJson } from '../../values.js';
import { joinedPattern } from './patterns.js';

/** Two unions are not merged branch by branch if they have more pairs of branches than this. */
const MAX_PAIRS = 256;

/** These keywords change their meaning when other keywords are added beside them. */
const UNMERGEABLE: readonly Keyword[] = [
  'unevaluatedItems',
  'unevaluatedProperties',
  '$id',
  '$anchor',
  '$dynamicAnchor',
];

/** The keywords of each group depend on each other, so they are merged as one. */
const GROUPS: readonly (readonly Keyword[])[] = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['prefixItems', 'items'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
  ['oneOf', 'discriminator'],
];

/** The branches of a schema that is only a union, or `undefined` for any other schema. */
export function choicesOf(schema: JsonSchema): JsonSchema[] | undefined {
  const branches = schema.anyOf ?? schema.oneOf;
  const rest = without(schema, [...ANNOTATIONS, 'type', 'discriminator']);
  const isTypeImplied = !schema.type || branches?.every(({ type }) => type === schema.type);
  return keywordsOf(rest).length === 1 && isTypeImplied ? branches : undefined;
}

/** A copy of a union with other branches. */
export function withChoices(choice: JsonSchema, branches: readonly JsonSchema[]): JsonSchema {
  const annotations = only(choice, ANNOTATIONS);
  if (choice.anyOf) return { ...anyOf(branches), ...annotations };
  // A discriminator maps tags to references, so it does not hold for other branches.
  const isSame = branches.every((branch, at) => branch === choice.oneOf?.[at]);
  return isSame ? choice : { ...oneOf(branches), ...annotations };
}

/** The values that a schema lists, if it lists any. */
export function valuesOf(schema: JsonSchema): unknown[] | undefined {
  if (schema.const === undefined) return schema.enum;
  const isListed = schema.enum?.some((value) => isSameJson(value, schema.const)) ?? true;
  return isListed ? [schema.const] : [];
}

/** True if a JSON value is of a type. */
export function isOfType(value: unknown, type: JsonType): boolean {
  return type === 'integer' ? Number.isInteger(value) : typeOf(value) === type;
}

/** The types that both schemas allow, or `undefined` if neither has a `type`. */
export function commonTypes(first: JsonSchema, second: JsonSchema): JsonType[] | undefined {
  const [some, others] = [typesOf(first), typesOf(second)];
  if (!some || !others) return some ?? others;
  const allows = (types: JsonType[], type: JsonType): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return distinct([...some, ...others]).filter(
    (type) => allows(some, type) && allows(others, type),
  );
}

/** The `type`, `const` and `enum` of a value that fits both schemas. */
function commonKind(first: JsonSchema, second: JsonSchema): JsonSchema {
  const types = commonTypes(first, second);
  if (types?.length === 0) return nothing();
  const typed: JsonSchema = types
    ? { type: (types.length > 1 ? types : types[0]) as JsonType }
    : {};
  const [some, others] = [valuesOf(first), valuesOf(second)];
  const values = (some ?? others)?.filter(
    (value) =>
      (types?.some((type) => isOfType(value, type)) ?? true) &&
      (others?.some((other) => isSameJson(value, other)) ?? true),
  );
  if (!values) return typed;
  const isInteger = values.length > 0 && typed.type === 'integer';
  return { ...constants(values), ...(isInteger && typed) };
}

function commonMultiple(first: number, second: number): number | undefined {
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(second)) return undefined;
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const multiple = (first / divisor(first, second)) * second;
  return Number.isSafeInteger(multiple) ? multiple : undefined;
}

/** Merges two values of one keyword. Returns `undefined` if no single value means the same. */
function commonValue(keyword: Keyword, first: never, second: never): unknown {
  if (/^(?:min|exclusiveMin)/.test(keyword)) return Math.max(first, second);
  if (/^(?:max|exclusiveMax)/.test(keyword)) return Math.min(first, second);
  if (['required', 'allOf', '~rules'].includes(keyword)) return distinct([first, second].flat());
  if (keyword === 'propertyNames') return merged(first, second);
  if (keyword === 'multipleOf') return commonMultiple(first, second);
  if (keyword === 'pattern') return joinedPattern(first, second);
  return ANNOTATIONS.includes(keyword) ? first : undefined;
}

/** The schema of the value at a key of an object. */
export function propertyOf(schema: JsonSchema, key: string): JsonSchema {
  const { properties = {}, additionalProperties } = schema;
  return asObject(Object.hasOwn(properties, key) ? properties[key] : additionalProperties);
}

/** The keys that any of these schemas declares. */
export function keysOf(...schemas: readonly JsonSchema[]): string[] {
  return [...new Set(schemas.flatMap(({ properties = {} }) => Object.keys(properties)))];
}

function commonProperties(first: JsonSchema, second: JsonSchema): JsonSchema {
  const entries = keysOf(first, second).map((key): [string, JsonSchema] => [
    key,
    merged(propertyOf(first, key), propertyOf(second, key)),
  ]);
  const rest = merged(asObject(first.additionalProperties), asObject(second.additionalProperties));
  return {
    ...((first.properties ?? second.properties) && { properties: Object.fromEntries(entries) }),
    ...(!isAnything(rest) && { additionalProperties: isNothing(rest) ? false : rest }),
  };
}

/** Merges two groups of keywords. Returns `undefined` if no single group means the same. */
function commonGroup(
  keyword: Keyword,
  first: JsonSchema,
  second: JsonSchema,
): JsonSchema | undefined {
  if (isAnything(first)) return second;
  if (isSameJson(first, second)) return first;
  const either = { ...first, ...second };
  if (hasAny(either, ['patternProperties', 'prefixItems', 'contains'])) return undefined;
  if (hasAny(either, ['properties', 'additionalProperties']))
    return commonProperties(first, second);
  if (keyword === 'items') return { items: merged(asObject(first.items), asObject(second.items)) };
  const value = commonValue(keyword, first[keyword] as never, second[keyword] as never);
  return value === undefined ? undefined : { [keyword]: value };
}

function mergedKeywords(first: JsonSchema, second: JsonSchema): JsonSchema {
  const kind = commonKind(first, second);
  if (isNothing(kind)) return kind;
  const types = typesOf(kind);
  const [own, other] = [first, second].map((schema) =>
    without(types ? forTypes(schema, types) : schema, ['type', 'const', 'enum']),
  ) as [JsonSchema, JsonSchema];

  const schema = { ...kind, ...own };
  const apart: JsonSchema = {};
  for (const keyword of keywordsOf(other)) {
    const group = GROUPS.find((each) => each.includes(keyword)) ?? [keyword];
    const part = only(other, group);
    if (keyword !== keywordsOf(part)[0]) continue;
    const common = commonGroup(keyword, only(own, group), part);
    Object.assign(common ? schema : apart, common ?? part);
  }
  return withAll(schema, isAnything(apart) ? [] : [apart]);
}

/**
 * The schema of a value that fits both schemas. It is flat wherever possible, because many tools
 * reject `allOf`, or close each of its objects so that no value fits.
 */
export function merged(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (first === second || isAnything(second) || isNothing(first)) return first;
  if (isAnything(first) || isNothing(second)) return second;
  if (hasAny(first, UNMERGEABLE) || hasAny(second, UNMERGEABLE)) return both(first, second);
  const [some, others] = [choicesOf(first), choicesOf(second)];
  if (some && others && some.length * others.length > MAX_PAIRS)
    return mergedKeywords(first, second);
  if (some)
    return withChoices(
      first,
      some.map((branch) => merged(branch, second)),
    );
  if (others)
    return withChoices(
      second,
      others.map((branch) => merged(first, branch)),
    );
  return mergedKeywords(first, second);
}
