import { hasAny, KEYWORDS_OF, without, type JsonSchema } from '../../keywords.js';
import { anyOf, both, isAnything, withAll } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { isSameJson } from '../../values.js';
import { lowerToDraft07, withOlderReferences } from './draft-07.js';
import { withoutTypeList } from '../algebra/one-type.js';
import type { OlderFormat, Losses } from './downgrade.js';

/** Rewrites `if`, dependencies and `contains` with `anyOf` and `not`. */
function withPlainLogic(schema: JsonSchema): JsonSchema {
  const { if: test, then, else: otherwise, contains, ...others } = schema;
  const { dependentRequired = {}, dependentSchemas = {}, ...rest } = others;
  const ifPresent = (key: string, consequence: JsonSchema): JsonSchema => ({
    anyOf: [{ not: { type: 'object', required: [key] } }, consequence],
  });
  const rules = [
    ...Object.entries(dependentRequired).map(([key, required]) => ifPresent(key, { required })),
    ...Object.entries(dependentSchemas).map(([key, each]) => ifPresent(key, asObject(each))),
  ];
  if (test !== undefined) {
    const condition = asObject(test);
    rules.push({
      anyOf: [both(condition, asObject(then)), both({ not: condition }, asObject(otherwise))],
    });
  }
  if (contains !== undefined) rules.push({ not: { type: 'array', items: { not: contains } } });
  return withAll(rest, rules);
}

function withoutPositions({ prefixItems, ...schema }: JsonSchema, losses: Losses): JsonSchema {
  if (!prefixItems) {
    const hasItems = schema.type === 'array' || schema.items !== undefined;
    return hasItems ? { ...schema, items: asObject(schema.items) } : schema;
  }
  const isTuple = (schema.maxItems ?? Infinity) <= prefixItems.length;
  const all = [...prefixItems, ...(isTuple ? [] : [schema.items])].map(asObject);
  if (all.some((item) => !isSameJson(item, all[0]))) {
    const isTupleWithRest =
      schema.items !== undefined && (schema.minItems ?? 0) >= prefixItems.length;
    if (isTuple || isTupleWithRest) losses.tolerate('the order of a tuple');
    else losses.report('prefixItems');
  }
  return { ...schema, items: anyOf(all) };
}

function withoutKeyRules(modern: JsonSchema, losses: Losses): JsonSchema {
  const { propertyNames, patternProperties = {}, ...schema } = modern;
  if (!isAnything(asObject(propertyNames))) {
    const isRecord = typeof schema.additionalProperties === 'object';
    if (isRecord) losses.tolerate('the keys of a record');
    else losses.report('propertyNames');
  }
  if (Object.keys(patternProperties).length === 0) return schema;
  losses.report('patternProperties');
  return without(schema, ['additionalProperties']);
}

function lower(modern: JsonSchema, losses: Losses): JsonSchema {
  const schema = withPlainLogic(withoutTypeList(lowerToDraft07(modern, losses)));
  return withoutKeyRules(withoutPositions(schema, losses), losses);
}

/** In OpenAPI 3.0, an exclusive bound is a boolean beside the inclusive bound. */
function withBoundFlags(modern: JsonSchema): JsonSchema {
  const schema = { ...modern };
  const { exclusiveMinimum: above, exclusiveMaximum: below } = modern;
  if (typeof above === 'number') {
    if (above < (schema.minimum ?? -Infinity)) delete schema.exclusiveMinimum;
    else Object.assign(schema, { minimum: above, exclusiveMinimum: true });
  }
  if (typeof below === 'number') {
    if (below > (schema.maximum ?? Infinity)) delete schema.exclusiveMaximum;
    else Object.assign(schema, { maximum: below, exclusiveMaximum: true });
  }
  return schema;
}

/** OpenAPI 3.0 has no type `null`. It has `nullable`, which counts only beside a `type`. */
function withNullable(schema: JsonSchema): JsonSchema {
  if (schema.type === 'null') {
    const values = schema.enum?.includes(null) === false ? { not: {} } : {};
    return { ...schema, type: 'string', nullable: true, enum: [null], ...values };
  }
  const { anyOf: branches, ...rest } = schema;
  if (branches?.length !== 2) return schema;
  const [value, other] = branches as [JsonSchema, JsonSchema];
  const isNull = isSameJson(other, { type: 'string', nullable: true, enum: [null] });
  const isPlain = !hasAny(value, ['nullable', 'allOf', 'anyOf', 'oneOf', 'not']);
  const clashes =
    Object.keys(rest).some((keyword) => keyword in value) || hasAny(rest, KEYWORDS_OF.object);
  if (!isNull || !value.type || !isPlain || clashes) return schema;
  return { ...value, nullable: true, ...(value.enum && { enum: [...value.enum, null] }), ...rest };
}

function convert(modern: JsonSchema): JsonSchema {
  const { const: value, contentEncoding, examples, ...rest } = withBoundFlags(modern);
  const schema = without(rest, ['$schema', '$id', '$comment', 'contentMediaType']);
  if (schema.required?.length === 0) delete schema.required;
  if (contentEncoding === 'base64') schema.format = 'byte';
  if (examples?.length) schema.example ??= examples[0];
  if (value === undefined) return withNullable(withOlderReferences(schema));
  const constant = { enum: [value] };
  const fixed = schema.enum ? withAll(schema, [constant]) : { ...schema, ...constant };
  return withNullable(withOlderReferences(fixed));
}

/** The Schema Object of OpenAPI 3.0. */
export const OPENAPI_30: OlderFormat = { name: 'OpenAPI 3.0', lower, convert };
