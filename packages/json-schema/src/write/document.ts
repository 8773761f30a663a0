import type { Decoder } from '@decant/core';
import type { Side } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../schema.js';
import { isSameJson } from '../values.js';
import { nodeSchema } from './nodes.js';
import type { Walk } from './walk.js';

/** More lazy decoders than this inside each other are being made anew at each level. */
const MAX_LAZY_DEPTH = 200;

/** A decoder whose schema is being written, or has been written under a name. */
interface Visit {
  readonly isRoot: boolean;
  name: string | undefined;
}

/** What is the same for decoders that have one schema, even if each level makes its own. */
function identityOf({ node }: Decoder<unknown>): object {
  return node.kind === 'lazy' ? node.source : node;
}

function pointerTo(name: string): string {
  return `#/$defs/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
}

function placeOf(path: readonly Key[]): string {
  return path.length > 0 ? quote(path.join('.')) : 'the root';
}

/**
 * The draft 2020-12 schema of a decoder. What has an `id` or contains itself is defined once, in
 * `$defs`, and everything else is written in place.
 */
export function documentOf(root: Decoder<unknown>, side: Side, isStrict: boolean): JsonSchema {
  const visits = new Map<object, Visit>();
  const definitions = new Map<string, JsonSchema>();
  let unnamed = 0;

  function referenceTo(visit: Visit): JsonSchema {
    return { $ref: visit.isRoot ? '#' : pointerTo((visit.name ??= `schema${++unnamed}`)) };
  }

  function define(name: string, schema: JsonSchema, path: readonly Key[]): void {
    if (definitions.has(name) && !isSameJson(definitions.get(name), schema)) {
      throw new Error(`Two different decoders have the id ${quote(name)}, one at ${placeOf(path)}`);
    }
    definitions.set(name, schema);
  }

  function write(
    decoder: Decoder<unknown>,
    path: Key[],
    depth: number,
    strict: boolean,
  ): JsonSchema {
    const identity = identityOf(decoder);
    const known = visits.get(identity);
    if (known) return referenceTo(known);

    const { node } = decoder;
    if (node.kind === 'lazy' && ++depth > MAX_LAZY_DEPTH) {
      throw new TypeError(
        `The decoder never ends below ${placeOf(path.slice(0, 4))}: lazy() makes a new one at each ` +
          'level. Keep it in a constant, and refer to that.',
      );
    }
    const walk: Walk = {
      side,
      isStrict: strict,
      schemaOf: (child, key) =>
        write(child, key === undefined ? path : [...path, key], depth, strict),
      hintOf: (child) => write(child, path, depth, false),
      inexpressible(what) {
        if (!strict) return {};
        throw new TypeError(
          `JSON Schema cannot express ${what}, at ${placeOf(path)} of the ${side}. ` +
            "Pass unrepresentable: 'any' to allow any value there.",
        );
      },
    };
    const name = node.kind === 'meta' ? node.meta.id : undefined;
    const visit: Visit = { isRoot: visits.size === 0, name };
    visits.set(identity, visit);
    const schema = nodeSchema(decoder, walk);
    if (visit.isRoot || visit.name === undefined) {
      visits.delete(identity);
      return schema;
    }
    define(visit.name, schema, path);
    return referenceTo(visit);
  }

  const schema = write(root, [], 0, isStrict);
  return definitions.size > 0 ? { ...schema, $defs: Object.fromEntries(definitions) } : schema;
}
