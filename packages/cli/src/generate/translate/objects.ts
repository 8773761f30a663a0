import type { JsonSchema } from '@decant/json-schema';
import { call, entry, objectLiteral, objectType, propertyName, unionType } from '../code.js';
import type { Code, Item } from '../code.js';
import { commentOf } from '../comments.js';
import { asSchema, hasOnly, isAnything, pick, type Keyword } from '../schemas.js';
import { TYPES, type Conjunction } from './conjunction.js';
import { NEVER, UNKNOWN, type Expression, type Property } from './expression.js';
import { fallbacksFor, type Fallback } from './fallbacks.js';
import type { Translator } from './translator.js';

type Shape = ReadonlyMap<string, Property>;

/** Allows any other key. An object decoder keeps such keys only if a part says this explicitly. */
export const KEEP_OTHER_KEYS: JsonSchema = { additionalProperties: true };

const SHAPE_KEYWORDS = [
  'properties',
  'required',
  'additionalProperties',
  'patternProperties',
] as const;

/** Without a plain decoder, these keywords are checked first, each by itself. */
const UNSUPPORTED: readonly Keyword[] = [
  'dependentRequired',
  'dependentSchemas',
  'minProperties',
  'maxProperties',
];

function shapeOf(conjunction: Conjunction): Shape {
  const required = new Set(conjunction.requiredKeys);
  const declared = conjunction.valuesOf('properties').flatMap((table) => Object.keys(table));
  const keys = [...new Set([...declared, ...required])];
  return new Map(
    keys.map((key) => [
      key,
      { schemas: conjunction.schemasAt(key), isRequired: required.has(key) },
    ]),
  );
}

/** The schemas for the undeclared keys. The list is empty if no part mentions such keys. */
function restOf({ parts }: Conjunction): JsonSchema[] {
  return parts.flatMap(({ patternProperties, additionalProperties }) => {
    const additional = asSchema(additionalProperties);
    if (!patternProperties) return additionalProperties === undefined ? [] : [additional];
    // A fallback checks which key has which of these schemas.
    return isAnything(additional)
      ? [additional]
      : [{ anyOf: [...Object.values(patternProperties), additional] }];
  });
}

function patternFallbacks({ parts }: Conjunction): Fallback[] {
  return parts.flatMap((part): Fallback[] => {
    if (!part.patternProperties) return [];
    const schema = pick(part, ['patternProperties', 'additionalProperties']);
    if (part.properties && !isAnything(asSchema(part.additionalProperties))) {
      schema.properties = Object.fromEntries(Object.keys(part.properties).map((key) => [key, {}]));
    }
    return [{ keywords: ['patternProperties'], schema }];
  });
}

function indexSignature(type: Code): Item {
  return { code: ['[key: string]: ', type] };
}

/** True if `record` can check the keys. With an `enum`, its type would require every listed key. */
function isKeySchema(schema: JsonSchema): boolean {
  const { type = 'string' } = schema;
  return (
    type === 'string' && hasOnly(schema, ['type', 'pattern', 'format', 'minLength', 'maxLength'])
  );
}

function recordOf(
  names: readonly JsonSchema[],
  value: Expression,
  translator: Translator,
): Expression {
  const type = objectType([indexSignature(value.type)]);
  if (value === NEVER) return { code: 'd.exact({})', type };
  if (names.length === 0 && value === UNKNOWN) return { code: 'd.pojo', type };
  const key =
    names.length > 0 ? [translator.translateChild([{ type: 'string' }, ...names]).code] : [];
  return { code: call('d.record', ...key, value.code), type };
}

function isSame(first: Property, second: Property | undefined, translator: Translator): boolean {
  if (first.isRequired !== second?.isRequired) return false;
  const left = translator.conjunctions.of(first.schemas).parts;
  const right = translator.conjunctions.of(second.schemas).parts;
  return left.length === right.length && left.every((part) => right.includes(part));
}

/** The declared decoders whose shapes can be spread, and the properties that they supply. */
function basesOf(conjunction: Conjunction, translator: Translator): [spreads: Item[], Shape] {
  const spreads: Item[] = [];
  const inherited = new Map<string, Property>();
  for (const reference of conjunction.references) {
    const base = translator.spreadable(reference);
    if (!base?.shape || [...base.shape.keys()].every((key) => inherited.has(key))) continue;
    spreads.push({ code: ['...', base.code, '.shape'] });
    for (const [key, property] of base.shape) inherited.set(key, property);
  }
  return [spreads, inherited];
}

/**
 * `object` lets a key be absent if its decoder accepts `undefined`, as `unknown` does. So a required
 * key that may hold anything needs `fields`, where a key is optional only if it says so.
 */
function needsFields(shape: Shape, translator: Translator): boolean {
  return [...shape.values()].some(
    ({ schemas, isRequired }) =>
      isRequired && translator.conjunctions.of(schemas).types.length === TYPES.length,
  );
}

function declaredKeysOf(
  conjunction: Conjunction,
  shape: Shape,
  rest: Expression | undefined,
  translator: Translator,
): Expression {
  const usesFields = needsFields(shape, translator);
  const [spreads, inherited] = usesFields
    ? [[], new Map<string, Property>()]
    : basesOf(conjunction, translator);
  const entries = [...spreads];
  const members: Item[] = [];
  for (const [key, property] of shape) {
    if (isSame(property, inherited.get(key), translator)) continue;
    const { schemas, isRequired } = property;
    const { code, type } = translator.translateChild(schemas);
    const optional = usesFields
      ? call('d.field', code, '{ optional: true }')
      : call('d.optional', code);
    const comment = commentOf(schemas);
    entries.push({ comment, code: entry(key, isRequired ? code : optional) });
    members.push({
      comment,
      code: [
        propertyName(key),
        isRequired ? [': ', type] : ['?: ', unionType([type, 'undefined'])],
      ],
    });
  }

  const literal = objectLiteral(entries);
  const isOpen = rest !== undefined && rest !== NEVER;
  // An index signature must cover the declared keys too, so only an intersection can type the rest.
  const type = isOpen
    ? [objectType(members), ' & ', objectType([indexSignature(rest.type)])]
    : objectType(members);
  if (usesFields) {
    const fields = call(
      'd.fields',
      literal,
      ...(rest === NEVER ? ['{ allowExtraFields: false }'] : []),
    );
    return {
      code: isOpen ? call('d.withRest', fields, rest.code) : fields,
      type,
      needsParentheses: isOpen,
    };
  }
  const name = rest === NEVER ? 'exact' : rest === UNKNOWN ? 'inexact' : 'object';
  const object = call(`d.${name}`, literal);
  const code = isOpen && rest !== UNKNOWN ? call('d.withRest', object, rest.code) : object;
  return { code, type, needsParentheses: isOpen, shape };
}

export function objectOf(conjunction: Conjunction, translator: Translator): Expression {
  const shape = shapeOf(conjunction);
  const names = conjunction.valuesOf('propertyNames').filter((schema) => !isAnything(schema));
  const checksNames = shape.size === 0 && names.every(isKeySchema);
  const fallbacks = [
    ...patternFallbacks(conjunction),
    ...(checksNames ? [] : fallbacksFor(conjunction, 'propertyNames')),
    ...UNSUPPORTED.flatMap((keyword) => fallbacksFor(conjunction, keyword)),
  ];

  const plain = (): Expression => {
    // A fallback may describe keys that the shape lacks, and those must not be dropped.
    const schemas = restOf(fallbacks.length > 0 ? conjunction.and(KEEP_OTHER_KEYS) : conjunction);
    const rest = schemas.length > 0 ? translator.translateChild(schemas) : undefined;
    if (shape.size === 0) return recordOf(checksNames ? names : [], rest ?? UNKNOWN, translator);
    return declaredKeysOf(conjunction, shape, rest, translator);
  };
  if (!shape.has('__proto__')) return translator.withFallbacks(plain(), fallbacks);

  // No object decoder can declare this key.
  const schemas = [
    { type: 'object' } as const,
    ...conjunction.parts.map((part) => pick(part, SHAPE_KEYWORDS)),
  ];
  return translator.withFallbacks(translator.asFallback(['properties'], schemas, plain), fallbacks);
}
