import type { Decoder } from '@decant/core';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import { adopt } from '../document/adopt.js';
import { Definitions } from '../document/definitions.js';
import { nodeSchema } from './nodes.js';
import { placeOf, report, type Unrepresentable, type Settings } from '../options.js';
import { redacted } from './secrets.js';
import type { SelfDescribed, Walk } from './walk.js';

/**
 * After this many nested lazy decoders that are new at each level, the definition counts as
 * endless.
 */
const MAX_FRESH_LEVELS = 200;

/**
 * Deeper than this, a decoder that can be a definition is written later, to keep the stack small.
 */
const MAX_DEPTH = 200;

const ADVICE =
  "Pass unrepresentable: 'any' to allow any value there, or describe it with meta(decoder, { jsonSchema }).";

/** Where the walk is. */
interface Place {
  readonly path: readonly Key[];
  readonly depth: number;
  readonly freshLevels: number;
  /** True if named decoders are inlined. This holds until the walk goes into a child value. */
  readonly isInlined: boolean;
  /** The label of a named decoder that only wraps this one. A reference to this one can use it. */
  readonly alias?: string | undefined;
}

/**
 * A schema, with the first unrepresentable part of the value itself and of its children. Their
 * paths start at this value, since a decoder may be used in many places.
 */
interface Written {
  schema: JsonSchema;
  unrepresentable?: Unrepresentable | undefined;
  unrepresentableBelow?: Unrepresentable | undefined;
}

/** A decoder that the walk has reached. It has a label if it is named or recursive. */
interface Visit {
  label: string | undefined;
  readonly alias: string | undefined;
  written?: Written;
}

/** An object that identifies a decoder. Lazy decoders of the same function share it. */
function identityOf({ node }: Decoder<unknown>): object {
  return node.kind === 'lazy' ? node.source : node;
}

/** True if a decoder has the schema of its only child, apart from annotations. */
function isSameAsChild({ node }: Decoder<unknown>): boolean {
  if ('~jsonSchema' in node) return false;
  return node.kind === 'meta' ? !node.meta.jsonSchema : node.kind === 'lazy';
}

function below(place: Place, key: Key | undefined): Place {
  return key === undefined ? place : { ...place, path: [...place.path, key], isInlined: false };
}

function under(
  path: readonly Key[],
  unrepresentable: Unrepresentable | undefined,
): Unrepresentable | undefined {
  return unrepresentable && { ...unrepresentable, path: [...path, ...unrepresentable.path] };
}

/** Keeps a secret constant, such as `1n`, out of the error message. */
function withoutConstant(part: Unrepresentable | undefined): Unrepresentable | undefined {
  return part?.what.startsWith('the constant ') ? { ...part, what: 'a constant' } : part;
}

function countFreshLevels({ node }: Decoder<unknown>, { path, freshLevels }: Place): number {
  if (node.kind !== 'lazy' || node['~resolve']().isKept) return freshLevels;
  if (freshLevels < MAX_FRESH_LEVELS) return freshLevels + 1;
  throw new TypeError(
    `The decoder never ends below ${placeOf(path.slice(0, 4))}: lazy() makes a new one at each ` +
      'level. Keep it in a constant, and refer to that.',
  );
}

/**
 * Writes each decoder once, in draft 2020-12. A named or recursive decoder becomes a definition.
 * Any other schema is one object, shared by all places that use it.
 */
export class Writer {
  readonly definitions: Definitions = new Definitions();
  readonly #settings: Settings;
  readonly #names = new Map<object, string>();
  readonly #visits = new Map<object, Visit>();
  readonly #inlined = new Map<object, Written | undefined>();
  readonly #postponed: (() => void)[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Makes a decoder a definition with this name, unless it already has a name. */
  name(decoder: Decoder<unknown>, name: string): void {
    if (!this.#names.has(identityOf(decoder))) this.#names.set(identityOf(decoder), name);
  }

  /**
   * The schema of a decoder. Throws for an unrepresentable part, unless the settings allow that.
   */
  write(decoder: Decoder<unknown>, path: readonly Key[]): JsonSchema {
    const written = this.#visit(decoder, { path, depth: 0, freshLevels: 0, isInlined: false });
    this.#check(written, path);
    for (const job of this.#postponed) job();
    this.#postponed.length = 0;
    return written.schema;
  }

  #check({ unrepresentable, unrepresentableBelow }: Written, path: readonly Key[]): void {
    const first = under(path, unrepresentable ?? unrepresentableBelow);
    if (first) report(first, this.#settings);
  }

  #visit(decoder: Decoder<unknown>, place: Place): Written {
    const identity = identityOf(decoder);
    const inlined = place.isInlined && this.#inline(decoder, place);
    if (inlined) return inlined;
    const known = this.#visits.get(identity);
    if (known) return known.written ?? this.#referenceBackTo(known);

    const { node } = decoder;
    const name = this.#names.get(identity) ?? (node.kind === 'meta' ? node.meta.id : undefined);
    const label = name === undefined ? name : this.definitions.labelOf(name);
    const visit: Visit = { label, alias: place.alias };
    this.#visits.set(identity, visit);
    const start = { ...place, isInlined: false, alias: label ?? place.alias };
    const canWait = name !== undefined || (node.kind === 'lazy' && node['~resolve']().isKept);
    if (place.depth < MAX_DEPTH || !canWait) return this.#complete(visit, decoder, start);
    this.#postponed.push(() => {
      this.#check(this.#complete(visit, decoder, { ...start, depth: 0 }), place.path);
    });
    return this.#referenceTo(visit);
  }

  #referenceBackTo(visit: Visit): Written {
    const label = visit.label ?? visit.alias;
    return label === undefined ? this.#referenceTo(visit) : { schema: { $ref: label } };
  }

  #referenceTo(visit: Visit): Written {
    return { schema: { $ref: (visit.label ??= this.definitions.newLabel()) } };
  }

  #complete(visit: Visit, decoder: Decoder<unknown>, place: Place): Written {
    const written = this.#writeNode(decoder, place);
    if (visit.label === undefined) return (visit.written = written);
    this.definitions.add(visit.label, { schema: written.schema, path: place.path });
    return (visit.written = { ...written, schema: { $ref: visit.label } });
  }

  /** Returns `undefined` for a decoder that is being inlined already. That needs a reference. */
  #inline(decoder: Decoder<unknown>, place: Place): Written | undefined {
    const identity = identityOf(decoder);
    if (!this.#inlined.has(identity) && place.depth < 2 * MAX_DEPTH) {
      this.#inlined.set(identity, undefined);
      this.#inlined.set(identity, this.#writeNode(decoder, place));
    }
    return this.#inlined.get(identity);
  }

  #writeNode(decoder: Decoder<unknown>, outer: Place): Written {
    const describe = (decoder.node as SelfDescribed)['~jsonSchema'];
    const place: Place = {
      path: outer.path,
      depth: outer.depth + 1,
      freshLevels: countFreshLevels(decoder, outer),
      isInlined: outer.isInlined && !describe,
      alias: isSameAsChild(decoder) ? outer.alias : undefined,
    };
    const written: Written = { schema: {} };
    const walk = this.#walkAt(place, written);
    written.schema = describe ? describe(walk) : nodeSchema(decoder, walk);
    return written;
  }

  /** Makes the walk for one node. It records unrepresentable parts in `own`. */
  #walkAt(place: Place, own: Written): Walk {
    const take = (
      { schema, unrepresentable, unrepresentableBelow }: Written,
      key: Key | undefined,
    ): JsonSchema => {
      if (key === undefined) own.unrepresentable ??= unrepresentable;
      own.unrepresentableBelow ??=
        key === undefined
          ? unrepresentableBelow
          : under([key], unrepresentable ?? unrepresentableBelow);
      return schema;
    };
    return {
      ...this.#settings,
      schemaOf: (child, key) => take(this.#visit(child, below(place, key)), key),
      inlined: (child, key) =>
        take(this.#visit(child, { ...below(place, key), isInlined: true }), key),
      lenientSchemaOf: (child) => this.#visit(child, place).schema,
      baseSchemaOf: (child) =>
        take({ ...this.#visit(child, place), unrepresentable: undefined }, undefined),
      redactedSchemaOf: (child) => {
        const { schema, unrepresentable, unrepresentableBelow } = this.#visit(child, place);
        own.unrepresentable ??= withoutConstant(unrepresentable);
        own.unrepresentableBelow ??= withoutConstant(unrepresentableBelow);
        return redacted(schema, this.definitions);
      },
      redact: (schema) => redacted(schema, this.definitions),
      adopt: (document) => adopt(document, this.definitions, place.path),
      unrepresentable(what) {
        own.unrepresentable ??= { format: 'JSON Schema', what, path: [], advice: ADVICE };
        return {};
      },
    };
  }
}
