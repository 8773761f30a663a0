import type { JsonSchema } from '@decant/json-schema';
import { asSchema, isAnything, isNothing, keywordsOf, pick } from '../schemas.js';
import type { Definitions, Keyword } from '../schemas.js';
import type { Primitive } from './expression.js';

/** The types of JSON. Here `number` stands for the numbers that are not integers. */
export const TYPES = ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'] as const;
export type Type = (typeof TYPES)[number];

function typeOf(value: unknown): Type {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : (typeof value as Type);
}

function constantsIn(part: JsonSchema): unknown[][] {
  return [...('const' in part ? [[part.const]] : []), ...(part.enum ? [part.enum] : [])];
}

export function isPrimitive(value: unknown): value is Primitive {
  return typeof value !== 'object' || value === null;
}

/** One pattern for all keys says the same as `propertyNames`, which `record` can check. */
function withKeyPattern(part: JsonSchema): JsonSchema {
  const { patternProperties = {}, ...rest } = part;
  const [only, ...others] = Object.entries(patternProperties);
  const isClosed = isNothing(asSchema(part.additionalProperties));
  if (!only || others.length > 0 || !isClosed || part.properties || part.propertyNames) return part;
  return { ...rest, propertyNames: { pattern: only[0] }, additionalProperties: only[1] };
}

/** A conjunction, split at an `anyOf` or `oneOf`. */
export interface Union {
  readonly part: JsonSchema;
  readonly others: Conjunction;
  /** The branches as they are written. */
  readonly schemas: readonly JsonSchema[];
  /** Each branch together with `others`. */
  readonly branches: readonly Conjunction[];
}

/** Turns schemas into conjunctions. The same schema always gives the same part objects. */
export class Conjunctions {
  readonly #definitions: Definitions;
  readonly #known = new Map<JsonSchema, Conjunction>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  of(schemas: readonly JsonSchema[]): Conjunction {
    const members = schemas.map((schema) => this.#flatten(schema));
    if (members.length === 1) return members[0] as Conjunction;
    const parts = members.flatMap((member) => member.parts);
    return new Conjunction(
      this,
      parts,
      members.flatMap((member) => member.references),
    );
  }

  ofDefinition(reference: string): Conjunction {
    return this.#flatten(this.#definitions.get(reference) as JsonSchema);
  }

  #flatten(schema: JsonSchema): Conjunction {
    let conjunction = this.#known.get(schema);
    if (!conjunction) this.#known.set(schema, (conjunction = this.#split(schema)));
    return conjunction;
  }

  #split(schema: JsonSchema): Conjunction {
    const { $ref, allOf = [], unevaluatedItems, unevaluatedProperties } = schema;
    const target = $ref === undefined ? [] : [this.#definitions.get($ref) as JsonSchema];
    const inner = this.of([...target, ...allOf]);
    const own = pick(
      schema,
      keywordsOf(schema).filter((keyword) => !SPLIT_OFF.includes(keyword)),
    );
    const separate = OWN_PARTS.map((keywords) => pick(schema, keywords));
    const parts = [...inner.parts, withKeyPattern(own), ...separate].filter(
      (part) => !isAnything(part),
    );
    if (unevaluatedItems !== undefined || unevaluatedProperties !== undefined) {
      parts.push(unevaluatedPart(schema, parts));
    }
    return new Conjunction(this, parts, [
      ...($ref === undefined ? [] : [$ref]),
      ...inner.references,
    ]);
  }
}

/** Each of these groups of keywords becomes a part of its own. */
const OWN_PARTS: readonly (readonly Keyword[])[] = [
  ['anyOf'],
  ['oneOf'],
  ['not'],
  ['if', 'then', 'else'],
];

const SPLIT_OFF: readonly Keyword[] = [
  ...OWN_PARTS.flat(),
  '$ref',
  'allOf',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** Beside these keywords, the input decides which keys count as evaluated. */
const EVALUATING: readonly Keyword[] = [
  'additionalProperties',
  'allOf',
  'anyOf',
  'dependentSchemas',
  'if',
  'oneOf',
  'patternProperties',
];

/**
 * The part for `unevaluatedItems` and `unevaluatedProperties`. Beside nothing but `properties`, the
 * latter says the same as `additionalProperties`. Otherwise they need the whole schema around them,
 * which the part holds in an `allOf`. No other part has that keyword.
 */
function unevaluatedPart(schema: JsonSchema, parts: readonly JsonSchema[]): JsonSchema {
  const { unevaluatedItems, unevaluatedProperties = true } = schema;
  const isFixed = parts.every((part) => !EVALUATING.some((keyword) => keyword in part));
  if (!isFixed || unevaluatedItems !== undefined) return { allOf: [schema] };
  const keys = parts.flatMap(({ properties = {} }) => Object.keys(properties));
  const properties = Object.fromEntries(keys.map((key) => [key, {}]));
  return { properties, additionalProperties: unevaluatedProperties };
}

/**
 * Schemas that a value must all fit, as a flat list of parts: `allOf` and `$ref` are expanded, and
 * each `anyOf`, `oneOf`, `not` and `if` is a part of its own.
 * Translating a conjunction is what merges an `allOf`.
 */
export class Conjunction {
  readonly #all: Conjunctions;
  readonly parts: readonly JsonSchema[];
  /** The definitions that were expanded, outermost first. */
  readonly references: readonly string[];
  #types: readonly Type[] | undefined;
  #union: Union | undefined;

  constructor(all: Conjunctions, parts: readonly JsonSchema[], references: readonly string[]) {
    this.#all = all;
    this.parts = [...new Set(parts)];
    this.references = [...new Set(references)];
  }

  and(schema: JsonSchema): Conjunction {
    const { parts, references } = this.#all.of([schema]);
    return new Conjunction(
      this.#all,
      [...this.parts, ...parts],
      [...references, ...this.references],
    );
  }

  without(parts: readonly JsonSchema[]): Conjunction {
    const rest = this.parts.filter((part) => !parts.includes(part));
    return new Conjunction(this.#all, rest, this.references);
  }

  /** The values that its parts give a keyword. */
  valuesOf<K extends Keyword>(keyword: K): NonNullable<JsonSchema[K]>[] {
    const values = this.parts.map((part) => part[keyword]);
    return [...new Set(values.filter((value) => value !== undefined && value !== null))];
  }

  /** Every value that fits has one of these types. */
  get types(): readonly Type[] {
    return (this.#types ??= TYPES.filter((type) =>
      this.parts.every((part) => this.#allows(part, type)),
    ));
  }

  #allows(part: JsonSchema, type: Type): boolean {
    const names = [part.type ?? TYPES].flat() as string[];
    const branches = part.anyOf ?? part.oneOf;
    return (
      !isNothing(part) &&
      (names.includes(type) || (type === 'integer' && names.includes('number'))) &&
      constantsIn(part).every((values) => values.some((value) => typeOf(value) === type)) &&
      (branches?.some((branch) => this.#all.of([branch]).types.includes(type)) ?? true)
    );
  }

  /** Every value that fits is in this list, if `const` or `enum` gives one. */
  get constants(): unknown[] | undefined {
    const [first, ...others] = this.parts.flatMap(constantsIn);
    const sets = others.map((values) => new Set(values));
    const isInAll = (value: unknown): boolean =>
      !isPrimitive(value) || sets.every((set) => set.has(value));
    return first?.filter((value) => this.types.includes(typeOf(value)) && isInAll(value));
  }

  /** Its first `anyOf` or `oneOf`. Each branch includes all the other parts. */
  get firstUnion(): Union | undefined {
    if (this.#union) return this.#union;
    const part = this.parts.find(({ anyOf, oneOf }) => anyOf ?? oneOf);
    if (!part) return undefined;
    const others = this.without([part]);
    const schemas = (part.anyOf ?? part.oneOf) as JsonSchema[];
    return (this.#union = {
      part,
      others,
      schemas,
      branches: schemas.map((each) => others.and(each)),
    });
  }

  get requiredKeys(): string[] {
    return [...new Set(this.valuesOf('required').flat())];
  }

  /** The schemas for the value of a key. They leave out what `patternProperties` says about it. */
  schemasAt(key: string): JsonSchema[] {
    return this.parts.flatMap(({ properties = {}, patternProperties, additionalProperties }) => {
      if (Object.hasOwn(properties, key)) return [properties[key] as JsonSchema];
      return patternProperties || additionalProperties === undefined
        ? []
        : [asSchema(additionalProperties)];
    });
  }

  at(key: string): Conjunction {
    return this.#all.of(this.schemasAt(key));
  }
}
