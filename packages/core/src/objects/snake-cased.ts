import { isPlainObject, type Key } from '@decant/result/internal';
import { asDecoder, isDecoder } from '../engine/arguments.js';
import { withExtrasOf } from '../engine/copies.js';
import type { Decoder } from '../engine/decoder-type.js';
import { memoize } from '../engine/memoize.js';
import type { FieldNode, NodeOf, ObjectNode } from '../engine/node.js';
import { traitsOf } from '../traits/traits.js';
import { allLeavesOf, decodersAt } from '../walks/leaves.js';
import { rebuild, redefine } from '../walks/rebuild.js';
import { prefault } from '../wrappers/prefault.js';
import { createObject } from './create-object.js';
import type { Field, Shape } from './object-types.js';
import { field, fieldsOf } from './objects.js';
import { toSnakeCase } from './snake-case.js';
import type { SnakeCased } from './snake-cased-types.js';
import { createTaggedUnion } from './tagged-union.js';

function snakeObject(node: ObjectNode, before: Shape): Decoder<unknown> {
  const entries = Object.entries(before).map(([name, entry]): [string, Field] => {
    const { decoder, optional, renameFrom } = isDecoder(entry) ? field(entry) : entry;
    return [
      name,
      field(snakeOf(decoder), { optional, renameFrom: renameFrom ?? toSnakeCase(name) }),
    ];
  });
  const shape: Shape = Object.fromEntries(entries);
  const others = 'others' in node && { others: snakeOf(node.others) };
  const fields = fieldsOf(shape, node.presence);
  return Object.assign(createObject({ ...node, fields, ...others }), { shape });
}

function fieldsIn(decoder: Decoder<unknown>): FieldNode[] {
  return allLeavesOf(decoder).flatMap((leaf) => ('fields' in leaf ? leaf.fields : []));
}

function snakeUnion(decoder: Decoder<unknown>, { key }: NodeOf<'taggedUnion'>): Decoder<unknown> {
  const node = rebuild(decoder, snakeOf).node as NodeOf<'taggedUnion'>;
  // The key stays if a variant still reads it, which means that it comes from a `renameFrom`.
  const isKept = [...node.variants.values()].some((variant) =>
    traitsOf(variant, 'input', 0).fields?.some((each) => each.key === key),
  );
  return createTaggedUnion({ ...node, key: isKept ? key : toSnakeCase(key) });
}

/** Replaces each number of a JSON text. */
function mapNumbers(text: string, map: (literal: string) => unknown): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi, (token, number?: string) =>
    number ? String(map(number)) : token,
  );
}

/** Rewrites the keys of a JSON text. An index stands for each number meanwhile, so that none is rounded. */
function snakeJson(decoder: Decoder<unknown>, text: string): string {
  const numbers: string[] = [];
  let value: unknown;
  try {
    value = JSON.parse(mapNumbers(text, (literal) => numbers.push(literal) - 1));
  } catch {
    // `jsonText` will report the syntax error.
    return text;
  }
  return mapNumbers(JSON.stringify(snakeInput([decoder], value)), (at) => numbers[Number(at)]);
}

/** Rewrites an input of `decoders`, such as that of a `prefault`, with the keys in snake case. */
function snakeInput(decoders: readonly Decoder<unknown>[], input: unknown): unknown {
  const partOf = (value: unknown, key: Key): unknown =>
    snakeInput(decodersAt(decoders, key), value);
  if (Array.isArray(input)) return input.map(partOf);
  const leaves = decoders.flatMap((decoder) => allLeavesOf(decoder));
  const [leaf] = leaves;
  if (typeof input === 'string' && leaves.length === 1 && leaf?.kind === 'jsonText') {
    return snakeJson(leaf.inner, input);
  }
  if (!isPlainObject(input) || Object.getPrototypeOf(input) !== Object.prototype) return input;
  const [before, after] = [
    decoders.flatMap(fieldsIn),
    decoders.map((decoder) => snakeOf(decoder)).flatMap(fieldsIn),
  ];
  const isTag = (key: string): boolean =>
    leaves.some((each) => each.kind === 'taggedUnion' && each.key === key);
  const keyOf = (key: string): string => {
    const name = before.find((each) => each.key === key)?.name;
    return after.find((each) => each.name === name)?.key ?? (isTag(key) ? toSnakeCase(key) : key);
  };
  return Object.fromEntries(
    Object.entries(input).map(([key, value]) => [keyOf(key), partOf(value, key)]),
  );
}

const snakeOf: (decoder: Decoder<unknown>) => Decoder<unknown> = /* @__PURE__ */ memoize(
  (decoder) => {
    const { node, shape } = decoder as Decoder<unknown> & { shape?: Shape };
    // An object without a shape comes from `fromJsonSchema`, and has the keys that its schema says.
    if ('fields' in node) return shape ? snakeObject(node, shape) : decoder;
    switch (node.kind) {
      case 'custom':
        return decoder;
      case 'taggedUnion':
        return snakeUnion(decoder, node);
      case 'prefault': {
        const { inner, input } = node;
        const snaked =
          typeof input === 'function'
            ? (): unknown => snakeInput([inner], (input as () => unknown)())
            : snakeInput([inner], input);
        return prefault(snakeOf(inner), snaked);
      }
      case 'pipe': {
        // `next` reads the wire only if `inner` returns its input as it is.
        const readsWire = traitsOf(node.inner, 'input', 0).keeps === 'value';
        return snakeOf(node.inner).pipe(readsWire ? snakeOf(node.next) : node.next);
      }
      default: {
        const snaked = redefine(decoder, snakeOf);
        // `meta` and a strict schema have the shape of the object inside them.
        return shape && 'inner' in node ? withExtrasOf(snakeOf(node.inner), snaked) : snaked;
      }
    }
  },
);

/**
 * Reads and writes `user_id` for the field `userId`, in objects at every depth and in the keys of tags.
 * A `renameFrom` wins, and the keys of a record stay. It throws if two fields get the same key.
 *
 * It does not change a decoder that a callback picks, as in `select`, or one that a `pipe` gives a
 * converted value. Call it on such a decoder too.
 *
 * The input's type cannot tell a `record` of constant keys, or a class, from an object. So it has their
 * keys in snake case too, though the decoder leaves them alone.
 *
 * @example
 * snakeCased(object({ userId: number })).verify({ user_id: 7 }); // { userId: 7 }
 */
export function snakeCased<D extends Decoder<unknown>>(decoder: D): SnakeCased<D> {
  return snakeOf(asDecoder(decoder, 'The argument of snakeCased()')) as SnakeCased<D>;
}
