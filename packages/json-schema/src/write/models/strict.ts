import type { Key } from '@decant/result/internal';
import { hasAny, keywordsOf, ANNOTATIONS, only, without } from '../../keywords.js';
import type { JsonSchema, Keyword } from '../../keywords.js';
import { anyOf, isAnything, isNothing, nothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { distinct } from '../../values.js';
import type { Definitions, SchemaAtPath } from '../document/definitions.js';
import { areDisjoint, nullTestOf } from '../algebra/analysis.js';
import { keysOf, merged, propertyOf } from '../algebra/merge.js';
import { withOneType } from '../algebra/one-type.js';
import { report, type Settings } from '../options.js';
import { strictScalar } from './strict-scalars.js';

const KEPT_ANNOTATIONS: readonly Keyword[] = [
  'title',
  'description',
  'examples',
  'deprecated',
  'readOnly',
  'writeOnly',
];

/** The validation keywords that the strict target cannot express. */
const UNSUPPORTED: readonly Keyword[] = [
  '$dynamicRef',
  'if',
  'contains',
  'unevaluatedItems',
  'patternProperties',
  'propertyNames',
  'minProperties',
  'maxProperties',
  'dependentRequired',
  'dependentSchemas',
];

const TO_REFINE = 'Leave it out, and check that with refine() instead.';
const TO_NAME = 'Use a decoder that says what it takes, or jsonText() to get any JSON in a string.';

/**
 * Rewrites schemas for the strict target. Apart from null placeholders, a value that fits the
 * result also fits the original.
 */
export class StrictWriter {
  /** The schemas of the properties in which `null` stands for an absent key. */
  readonly placeholders: Set<JsonSchema> = new Set();
  readonly #definitions: Definitions;
  readonly #settings: Settings;
  readonly #acceptsNull: (schema: JsonSchema) => boolean;
  /** The definitions that are referred to, each with the path of its first use. */
  readonly #needed = new Map<string, readonly Key[]>();
  /** The schemas that are being merged, by their JSON text. A recursive one gets a label. */
  readonly #merging = new Map<string, string | undefined>();

  constructor(definitions: Definitions, settings: Settings) {
    this.#definitions = definitions;
    this.#settings = settings;
    this.#acceptsNull = nullTestOf(definitions);
  }

  /** Returns the new root, and replaces the definitions that it needs. */
  write(root: JsonSchema): JsonSchema {
    const written = this.#rewrite(root, []);
    const rewritten = new Map<string, SchemaAtPath>();
    for (const [label, path] of this.#needed) {
      const { schema } = this.#definitions.get(label) as SchemaAtPath;
      rewritten.set(label, { schema: this.#present(schema, path), path });
    }
    for (const [label, definition] of rewritten) this.#definitions.set(label, definition);
    return written;
  }

  #report(what: string, path: readonly Key[], advice: string): JsonSchema {
    report({ format: `The target '${this.#settings.target}'`, what, path, advice }, this.#settings);
    return {};
  }

  /** The schema of a required value. */
  #present(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const written = this.#rewrite(schema, path);
    if (!isNothing(written)) return written;
    return this.#report('a value that nothing fits', path, 'Make it optional, or leave it out.');
  }

  #rewrite(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    if (isNothing(schema)) return nothing();
    // A closed object has no unevaluated property.
    const bare = without(schema, [...ANNOTATIONS, 'discriminator', 'unevaluatedProperties']);
    const written = this.#rewriteBare(withOneType(bare), path);
    const annotations = only(schema, KEPT_ANNOTATIONS);
    if (isAnything(annotations) || isNothing(written)) return written;
    // The providers reject any keyword beside a `$ref`.
    return written.$ref === undefined
      ? { ...written, ...annotations }
      : { anyOf: [written], ...annotations };
  }

  #rewriteBare(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    if (isNothing(schema)) return schema;
    if (schema.$ref !== undefined) return this.#reference(schema, path);
    if (schema.anyOf ?? schema.oneOf) return this.#union(schema, path);
    const scalar = strictScalar(schema, this.#settings);
    if (scalar) return scalar;
    if (schema.allOf) return this.#flattened(schema, path);
    if (schema.type === 'object' && keysOf(schema).length === 0 && isOpenEnded(schema)) {
      return this.#report('a record', path, 'Use an array of objects with a key and a value.');
    }
    const unsupported = [...UNSUPPORTED, 'not' as const].find((keyword) =>
      hasAny(schema, [keyword]),
    );
    if (unsupported) return this.#report(`the keyword ${unsupported}`, path, TO_REFINE);
    if (hasAny(schema, ['const', 'enum']))
      return this.#report('a constant object or array', path, TO_NAME);
    if (schema.type === 'object') return this.#object(schema, path);
    if (schema.type === 'array') return this.#array(schema, path);
    return this.#report('a value of any type', path, TO_NAME);
  }

  #reference(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const label = schema.$ref as string;
    const referent = this.#definitions.get(label);
    if (!referent) return this.#report('a reference to another document', path, TO_NAME);
    if (isNothing(referent.schema)) return nothing();
    if (keywordsOf(schema).length > 1) return this.#flattened(schema, path);
    if (!this.#needed.has(label)) this.#needed.set(label, path);
    return schema;
  }

  /** Merges a reference or an `allOf` with the keywords beside it. */
  #flattened(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const text = JSON.stringify(schema);
    if (this.#merging.has(text)) {
      const known = this.#merging.get(text);
      const label = known ?? this.#definitions.newLabel();
      this.#merging.set(text, label);
      if (!known) this.#definitions.add(label, { schema: this.#flat(schema), path });
      return this.#reference({ $ref: label }, path);
    }
    const flat = this.#flat(schema);
    const isStuck =
      flat.allOf && !hasAny(flat, ['anyOf', 'oneOf']) && !strictScalar(flat, this.#settings);
    if (isStuck) return this.#report('the keyword allOf', path, TO_REFINE);
    this.#merging.set(text, undefined);
    const written = this.#rewrite(flat, path);
    if (this.#merging.get(text) === undefined) this.#merging.delete(text);
    return written;
  }

  #flat(schema: JsonSchema): JsonSchema {
    const parts = new Set([schema]);
    for (const { $ref, allOf = [] } of parts) {
      const referent = this.#definitions.get($ref);
      for (const part of referent ? [referent.schema, ...allOf] : allOf) parts.add(part);
    }
    return [...parts]
      .map((part) =>
        without(part, this.#definitions.get(part.$ref) ? ['$ref', 'allOf'] : ['allOf']),
      )
      .reduce((all, part) => merged(all, part));
  }

  #union(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const keyword = schema.anyOf ? 'anyOf' : 'oneOf';
    const branches = schema[keyword] ?? [];
    const isOfObjects = this.#definitions.isOfObjects({ anyOf: branches });
    const isTypeImplied = schema.type === 'object' && isOfObjects;
    const rest = without(schema, isTypeImplied ? [keyword, 'type'] : [keyword]);
    const whole = branches.map((branch) => merged(branch, rest));
    if (keyword === 'oneOf' && !areDisjoint(whole, this.#definitions)) {
      return this.#report(
        'a oneOf whose branches may overlap',
        path,
        'Use anyOf, or give each a tag.',
      );
    }
    return strictUnion(whole.map((branch) => this.#rewrite(branch, path)));
  }

  #object(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const required = new Set(schema.required);
    const properties = new Map<string, JsonSchema>();
    for (const key of distinct([...keysOf(schema), ...required])) {
      const value = propertyOf(schema, key);
      const written = required.has(key)
        ? this.#present(value, [...path, key])
        : this.#optional(value, [...path, key]);
      if (!isNothing(written)) properties.set(key, written);
    }
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      required: [...properties.keys()],
      additionalProperties: false,
    };
  }

  #optional(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const written = this.#rewrite(schema, path);
    if (isNothing(written) || isAnything(written)) return written;
    if (this.#acceptsNull(schema)) return written;
    const nullable = strictUnion([without(written, KEPT_ANNOTATIONS), { type: 'null' }]);
    const placeholder = { ...nullable, ...only(written, KEPT_ANNOTATIONS) };
    this.placeholders.add(placeholder);
    return placeholder;
  }

  #array(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    if (schema.prefixItems)
      return this.#report('a tuple', path, 'Use an object with a field for each item.');
    if (schema.uniqueItems) return this.#report('the keyword uniqueItems', path, TO_REFINE);
    const bounded = only(schema, ['type', 'minItems', 'maxItems', '~rules']);
    const items =
      schema.maxItems === 0 ? nothing() : this.#rewrite(asObject(schema.items), [...path, '*']);
    if (!isNothing(items)) return { ...bounded, items };
    // The providers require `items`, even in an array that must be empty.
    return schema.minItems ? nothing() : { type: 'array', items: { type: 'null' }, maxItems: 0 };
  }
}

/** True if an object without fields is meant for undeclared keys, as a record is. */
function isOpenEnded({ properties, additionalProperties }: JsonSchema): boolean {
  const rest = asObject(additionalProperties);
  return !isNothing(rest) && (!properties || !isAnything(rest));
}

/** A union without a `type`. With `type: 'object'`, the providers would require it to be closed. */
function strictUnion(branches: readonly JsonSchema[]): JsonSchema {
  const union = anyOf(branches);
  return union.anyOf && union.type === 'object' ? without(union, ['type']) : union;
}
