import { fromJsonSchema, type JsonSchema } from '@decant/json-schema';
import { call, literal, print, type Code } from '../code.js';
import type { Names } from '../names.js';
import {
  hasOnly,
  isAnything,
  mapSubschemas,
  pick,
  referencesFrom,
  referencesIn,
} from '../schemas.js';
import type { Definitions, Keyword } from '../schemas.js';
import type { Conjunction } from './conjunction.js';
import { UNKNOWN, type Expression } from './expression.js';

/** Keywords that no plain decoder says, and the schema that checks them. */
export interface Fallback {
  readonly keywords: readonly Keyword[];
  readonly schema: JsonSchema;
}

/** A fallback for each part that has `keyword`, together with the keywords that modify it. */
export function fallbacksFor(
  { parts }: Conjunction,
  keyword: Keyword,
  modifiers: readonly Keyword[] = [],
): Fallback[] {
  return parts
    .filter((part) => part[keyword] !== undefined)
    .map((part) => ({ keywords: [keyword], schema: pick(part, [keyword, ...modifiers]) }));
}

/** One schema for what several say, merged into one object if that cannot change their meaning. */
function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const members = schemas.filter((schema) => !isAnything(schema));
  const [first = {}, second] = members;
  const isMerged = members.length === 2 && hasOnly(first, ['type']) && !second?.type;
  if (isMerged) return { ...first, ...second };
  return members.length > 1 ? { allOf: members } : first;
}

const OPTIONS = 'fallbackOptions';

/** Writes the calls of `fromJsonSchema`, and the definitions that their schemas refer to. */
export class Fallbacks {
  readonly #definitions: Definitions;
  readonly #names: ReadonlyMap<string, Names>;
  /** The schemas of the calls in the finished declarations. */
  readonly #schemas: JsonSchema[] = [];
  /** The calls in the current declaration. */
  #calls: Fallback[] = [];

  constructor(definitions: Definitions, names: ReadonlyMap<string, Names>) {
    this.#definitions = definitions;
    this.#names = names;
  }

  /** Checks the fallbacks first, and then decodes with `plain`, which gives the type. */
  before(plain: Expression, fallbacks: readonly Fallback[]): Expression {
    if (fallbacks.length === 0) return plain;
    const check = this.#call(fallbacks);
    const code = plain === UNKNOWN ? check : call([check, '.pipe'], plain.code);
    return { code, type: plain.type, needsParentheses: plain.needsParentheses };
  }

  /** Checks a value with fallbacks alone, and states its type. */
  instead({ type, needsParentheses }: Expression, fallbacks: readonly Fallback[]): Expression {
    return { code: [this.#call(fallbacks), '.refineType<', type, '>()'], type, needsParentheses };
  }

  /** Ends a declaration, and gives the keywords of each of its calls. */
  finish(): (readonly Keyword[])[] {
    const calls = this.#calls;
    this.#calls = [];
    for (const { schema } of calls) this.#schemas.push(schema);
    return calls.map(({ keywords }) => keywords);
  }

  /** Forgets the calls in the current declaration, whose code will not be used. */
  discard(): void {
    this.#calls = [];
  }

  /** The statements that must stand before the calls. */
  declarations(): string[] {
    const documents = this.#documentsFor(this.#schemas);
    if (!documents) return [];
    const options = print([`const ${OPTIONS} = `, literal({ formats: true, documents }), ';']);
    return [`// The schemas that the calls of fromJsonSchema refer to.\n${options}`];
  }

  /** Keeps the values that fit all these schemas. */
  filter<T>(values: readonly T[], schemas: readonly JsonSchema[]): T[] {
    const schema = { allOf: [...schemas] };
    const documents = this.#documentsFor([schema]);
    const decoder = fromJsonSchema(this.#exported(schema), { formats: true, documents });
    return values.filter((value) => decoder.decode(value).ok);
  }

  #call(fallbacks: readonly Fallback[]): Code {
    const schema = allOf(fallbacks.map((fallback) => fallback.schema));
    const keywords = [...new Set(fallbacks.flatMap((fallback) => fallback.keywords))];
    this.#calls.push({ keywords, schema });
    const exported = this.#exported(schema);
    const hasFormat = JSON.stringify(exported).includes('"format":');
    const options = referencesIn(schema).length > 0 ? OPTIONS : hasFormat && '{ formats: true }';
    return call('d.fromJsonSchema', literal(exported), ...(options ? [options] : []));
  }

  #nameOf(reference: string): string {
    return (this.#names.get(reference) as Names).decoder;
  }

  /** A schema without annotations, in which each `$ref` is the name of a document. */
  #exported(schema: JsonSchema): JsonSchema {
    const copy = mapSubschemas(schema, (subschema) => this.#exported(subschema));
    return copy.$ref === undefined ? copy : { ...copy, $ref: this.#nameOf(copy.$ref) };
  }

  #documentsFor(schemas: JsonSchema[]): Record<string, JsonSchema> | undefined {
    const entries = referencesFrom(schemas, this.#definitions).map((reference) => {
      const schema = this.#exported(this.#definitions.get(reference) as JsonSchema);
      return [this.#nameOf(reference), schema] as const;
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}
