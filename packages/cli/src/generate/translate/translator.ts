import type { JsonSchema } from '@decant/json-schema';
import { call } from '../code.js';
import type { Names } from '../names.js';
import { hasAny, hasOnly, type Definitions, type Keyword } from '../schemas.js';
import { arrayOf } from './arrays.js';
import { Conjunctions, isPrimitive, TYPES, type Conjunction, type Type } from './conjunction.js';
import { constantsOf, either, NEVER, UNKNOWN, type Expression } from './expression.js';
import { fallbacksFor, type Fallback, type Fallbacks } from './fallbacks.js';
import { KEEP_OTHER_KEYS, objectOf } from './objects.js';
import { numberOf, stringOf } from './scalars.js';
import { unionOf } from './unions.js';

export interface TranslatorOptions {
  readonly definitions: Definitions;
  readonly names: ReadonlyMap<string, Names>;
  readonly recursive: ReadonlySet<string>;
  readonly fallbacks: Fallbacks;
  readonly formats?: ReadonlyMap<string, string>;
}

/**
 * Merging an `allOf` repeats the schemas of a definition, and a union repeats the keywords beside it.
 * Repetitions inside each other can grow exponentially. So a declaration that would repeat more
 * schemas than this is translated again, with a fallback for each inner repetition.
 */
const MAX_REPEATED = 1000;

/** How many repetitions may be inside each other. */
const MAX_NESTED = 20;

/** The fallbacks for `not`, `if` and `unevaluated…`, which no plain decoder says. */
function generalFallbacks(conjunction: Conjunction): Fallback[] {
  const unevaluated = conjunction
    .valuesOf('allOf')
    .flat()
    .map((schema): Fallback => {
      const keywords = (['unevaluatedItems', 'unevaluatedProperties'] as const).filter(
        (each) => each in schema,
      );
      return { keywords, schema };
    });
  return [
    ...fallbacksFor(conjunction, 'not'),
    ...fallbacksFor(conjunction, 'if', ['then', 'else']),
    ...unevaluated,
  ];
}

/** Declares a `writeOnly` value secret, as `toJsonSchema` writes `secret` that way. */
function withSecrecy(expression: Expression, schemas: readonly JsonSchema[]): Expression {
  if (expression === NEVER || !schemas.some(isWriteOnly)) return expression;
  const { code, type, needsParentheses } = expression;
  return { code: call('d.secret', code), type, needsParentheses };
}

function isWriteOnly({ writeOnly, allOf = [], anyOf = [], oneOf = [] }: JsonSchema): boolean {
  return writeOnly === true || [...allOf, ...anyOf, ...oneOf].some(isWriteOnly);
}

/** Translates schemas into the code of decoders that give the same verdicts. */
export class Translator {
  readonly conjunctions: Conjunctions;
  readonly formats: ReadonlyMap<string, string> | undefined;
  readonly #options: TranslatorOptions;
  readonly #declared = new Map<string, Expression>();
  /** For each enclosing call of `repeating`, the definitions that it repeats, and at which depth. */
  readonly #repeating: { references: readonly string[]; depth: number }[] = [];
  #repeated = 0;
  /** How many levels of keys and items are above the current value. */
  #depth = 0;
  /** Whether the type of the current expression will be printed. A spread shape has none. */
  #needsType = false;
  /** Whether only its type will be printed, and its code is discarded. */
  #needsOnlyType = false;

  constructor(options: TranslatorOptions) {
    this.#options = options;
    this.conjunctions = new Conjunctions(options.definitions);
    this.formats = options.formats;
  }

  /** Translates a definition. Later ones can then refer to it without `lazy`. */
  declare(reference: string): Expression {
    const { definitions, recursive, fallbacks } = this.#options;
    const conjunction = this.conjunctions.ofDefinition(reference);
    this.#needsType = recursive.has(reference);
    this.#repeated = 0;
    let expression = this.translate(conjunction);
    if (this.#repeated > MAX_REPEATED) {
      fallbacks.discard();
      expression = this.translate(conjunction);
    }
    expression = withSecrecy(expression, [definitions.get(reference) as JsonSchema]);
    this.#declared.set(reference, expression);
    return expression;
  }

  /** The decoder for a key, a property or an item of the current value, which fits all `schemas`. */
  translateChild(schemas: readonly JsonSchema[]): Expression {
    this.#depth++;
    const expression = this.translate(this.conjunctions.of(schemas));
    this.#depth--;
    return withSecrecy(expression, schemas);
  }

  /** The decoder for the current value. */
  translate(conjunction: Conjunction): Expression {
    if (this.#repeating.length > 0) this.#repeated++;
    const same = conjunction.references.find((each) => this.#isDefinition(conjunction, each));
    if (same !== undefined) return this.#referenceTo(same);
    if (conjunction.parts.length === 0) return UNKNOWN;
    if (conjunction.types.length === 0) return NEVER;

    const { constants, parts, references } = conjunction;
    if (constants?.every(isPrimitive)) {
      const isComplete = parts.every((part) => hasOnly(part, ['type', 'const', 'enum']));
      return constantsOf(isComplete ? constants : this.filter(constants, parts));
    }
    if (references.length === 0) return this.#expand(conjunction);

    if (this.mayRepeat() && !references.some((each) => this.#isInsideItself(each))) {
      return this.repeating(references, () => this.#expand(conjunction));
    }
    return this.asFallback(['allOf'], parts, () => this.#referenceTo(references[0] as string));
  }

  /** Keeps the values that fit all the schemas. */
  readonly filter = <T>(values: readonly T[], schemas: readonly JsonSchema[]): T[] =>
    this.#options.fallbacks.filter(values, schemas);

  mayRepeat(): boolean {
    return this.#repeating.length < (this.#repeated > MAX_REPEATED ? 1 : MAX_NESTED);
  }

  /** Runs a translation that repeats schemas, such as those of these definitions. */
  repeating(references: readonly string[], translate: () => Expression): Expression {
    this.#repeating.push({ references, depth: this.#depth });
    const expression = translate();
    this.#repeating.pop();
    return expression;
  }

  /** The reference to a definition, if the current expression may spread its `shape`. */
  spreadable(reference: string): Expression | undefined {
    const isUsable =
      !this.#needsType && !this.#needsOnlyType && !this.#options.recursive.has(reference);
    return isUsable ? this.#referenceTo(reference) : undefined;
  }

  /** Adds the keywords that `plain` leaves unchecked. */
  withFallbacks(plain: Expression, fallbacks: readonly Fallback[]): Expression {
    if (this.#needsOnlyType || plain === NEVER) return plain;
    return this.#options.fallbacks.before(plain, fallbacks);
  }

  /** Checks schemas with `fromJsonSchema` alone, because of `keywords`. `typed` gives the type. */
  asFallback(
    keywords: readonly Keyword[],
    schemas: readonly JsonSchema[],
    typed: () => Expression,
  ): Expression {
    if (this.#needsOnlyType) return typed();
    this.#needsOnlyType = true;
    const expression = typed();
    this.#needsOnlyType = false;
    return this.#options.fallbacks.instead(
      expression,
      schemas.map((schema) => ({ keywords, schema })),
    );
  }

  /** True if a conjunction says nothing more than one of the definitions in it. */
  #isDefinition(conjunction: Conjunction, reference: string): boolean {
    const definition = this.conjunctions.ofDefinition(reference);
    const added = conjunction.without(definition.parts).parts;
    return (
      added.length + definition.parts.length === conjunction.parts.length &&
      added.every(
        (part) =>
          hasOnly(part, ['type']) ||
          (part.additionalProperties === true && hasOnly(part, ['additionalProperties'])),
      ) &&
      definition.types.length === conjunction.types.length
    );
  }

  /** True if repeating a recursive definition here would never end. */
  #isInsideItself(reference: string): boolean {
    return (
      this.#options.recursive.has(reference) &&
      this.#repeating.some(
        ({ references, depth }) => depth < this.#depth && references.includes(reference),
      )
    );
  }

  #referenceTo(reference: string): Expression {
    const { decoder, type } = this.#options.names.get(reference) as Names;
    const declared = this.#declared.get(reference);
    return declared
      ? { code: decoder, type, shape: declared.shape }
      : { code: `d.lazy(() => ${decoder})`, type };
  }

  #expand(conjunction: Conjunction): Expression {
    const fallbacks = generalFallbacks(conjunction);
    if (fallbacks.length > 0) {
      // These keywords may describe keys that the plain decoder lacks, and those must not be dropped.
      const general = conjunction.parts.filter((part) => hasAny(part, ['not', 'if', 'allOf']));
      const plain = this.#expand(conjunction.without(general).and(KEEP_OTHER_KEYS));
      return this.withFallbacks(plain, fallbacks);
    }
    const { firstUnion, types } = conjunction;
    if (firstUnion) return unionOf(firstUnion, this);

    const branches = types
      .filter((type) => type !== 'integer' || !types.includes('number'))
      .map((type) => this.#ofType(type, conjunction));
    const isUnconstrained = types.length === TYPES.length && branches.every(isWholeType);
    const plain = isUnconstrained ? UNKNOWN : either(branches);
    // Constants that are arrays or objects have no plain decoder.
    return this.withFallbacks(plain, [
      ...fallbacksFor(conjunction, 'const'),
      ...fallbacksFor(conjunction, 'enum'),
    ]);
  }

  #ofType(type: Type, conjunction: Conjunction): Expression {
    switch (type) {
      case 'object':
        return objectOf(conjunction, this);
      case 'array':
        return arrayOf(conjunction, this);
      case 'string':
        return stringOf(conjunction, this);
      case 'integer':
      case 'number':
        return numberOf(conjunction, type === 'integer');
      case 'boolean':
        return { code: 'd.boolean', type };
      case 'null':
        return constantsOf([null]);
    }
  }
}

/** True for a decoder that accepts every value of one JSON type. */
function isWholeType({ code }: Expression): boolean {
  return ['d.pojo', 'd.poja', 'd.string', 'd.number', 'd.boolean', 'd.null_'].includes(
    code as string,
  );
}
