import type { Key } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { rebuilderOf } from '../engine/decoder.js';
import { memoize } from '../engine/memoize.js';
import type { DecoderNode, FieldNode } from '../engine/node.js';
import { unwrappedNodeOf } from './transparent.js';

/**
 * The value that a child decodes.
 *
 * - `same`: the parent's input. The parent may have cleaned it first, as `trimmed` does.
 * - `atKey`: the value at one key or index of the input.
 * - `rest`: each value of the input that no `atKey` child decodes.
 * - `key`: the keys of those values.
 * - `converted`: a value that was computed from the input, such as the output of another child.
 */
export type Role = 'same' | 'atKey' | 'rest' | 'key' | 'converted';

/** A decoder directly inside another. */
export interface Child {
  readonly role: Role;
  readonly decoder: Decoder<unknown>;
  /** For `atKey`: the key in the input. */
  readonly key?: Key;
  /** For `atKey`: the key in the output. */
  readonly name?: Key;
}

/** The type of input whose values a container hands to its children. */
export type ContainerType = 'object' | 'array';

interface Structure {
  readonly children: readonly Child[];
  readonly container?: ContainerType;
  /** True if the decoder may have more children, which only its `rebuild` knows. */
  readonly isPartial?: boolean;
}

/** The kinds that have no children. */
type LeafKind =
  | 'unknown'
  | 'ignored'
  | 'never'
  | 'string'
  | 'number'
  | 'boolean'
  | 'truthy'
  | 'bigint'
  | 'date'
  | 'flexDate'
  | 'utcDate'
  | 'url'
  | 'pojo'
  | 'poja'
  | 'json'
  | 'literal'
  | 'tag'
  | 'always'
  | 'instanceOf'
  | 'multi';

/** A decoder, or only its node. */
export type Described = Pick<Decoder<unknown>, 'node'>;

function inRole(role: Role, decoders: Iterable<Decoder<unknown> | undefined>): Child[] {
  return [...decoders].flatMap((decoder) => (decoder ? { role, decoder } : []));
}

function ofFields(fields: readonly FieldNode[]): Child[] {
  return fields.map(({ decoder, key, name }) => ({ role: 'atKey', decoder, key, name }));
}

function ofItems(items: readonly Decoder<unknown>[]): Child[] {
  return items.map((decoder, key) => ({ role: 'atKey', decoder, key, name: key }));
}

/** True if a decoder only checks the type of its input, and returns the input as it is. */
export function passesThrough(decoder: Described): boolean {
  const { kind } = unwrappedNodeOf(decoder);
  return kind === 'unknown' || kind === 'pojo' || kind === 'poja';
}

/** The one description of children, from which all walks are derived. */
function structureOf(node: DecoderNode): Structure {
  switch (node.kind) {
    // To list the child of a `lazy`, we would have to call a function that may not be ready yet.
    case 'lazy':
      return { children: [] };
    case 'optional':
    case 'prefault':
    case 'constraint':
    case 'refine':
    case 'transform':
    case 'convert':
    case 'describe':
    case 'meta':
    case 'messages':
    case 'secret':
    case 'clean':
    case 'fromText':
    case 'nullsAsAbsent':
      return { children: inRole('same', [node.inner]) };
    case 'prep':
    case 'jsonText':
    case 'separated':
      return { children: inRole('converted', [node.inner]) };
    case 'pipe': {
      const next = inRole(passesThrough(node.inner) ? 'same' : 'converted', [node.next]);
      return { children: [...inRole('same', [node.inner]), ...next] };
    }
    case 'either':
      return { children: inRole('same', node.branches) };
    case 'taggedUnion':
      return { children: inRole('same', new Set([...node.variants.values(), node.otherwise])) };
    case 'intersection':
      // The members of an intersection from `fromJsonSchema` describe its input, but it runs others.
      return {
        children: inRole('same', node['~members'] ?? node.members),
        isPartial: !node['~members'],
      };
    case 'object':
      return { container: 'object', children: ofFields(node.fields) };
    case 'objectWithRest':
      return {
        container: 'object',
        children: [...ofFields(node.fields), ...childrenOf(node.others)],
      };
    case 'record':
      return {
        container: 'object',
        children: [...inRole('key', [node.key]), ...inRole('rest', [node.value])],
      };
    case 'array':
      return { container: 'array', children: inRole('rest', [node.item]) };
    case 'tuple':
      return { container: 'array', children: ofItems(node.items) };
    case 'tupleWithRest':
      return {
        container: 'array',
        children: [...ofItems(node.items), ...inRole('rest', [node.rest])],
      };
    default:
      // At run time the node may also be from a later release. A leaf has no `rebuild` to ask.
      node.kind satisfies LeafKind | 'custom';
      return { children: [], isPartial: true };
  }
}

/** Finds the children that a node does not list. Nothing is known about the values that they get. */
const unlistedChildrenOf: (decoder: Described) => readonly Child[] = /* @__PURE__ */ memoize(
  (parent) => {
    const children: Child[] = [];
    rebuilderOf(parent)?.((decoder) => {
      children.push({ role: 'converted', decoder });
      return decoder;
    });
    return children;
  },
);

/** The decoders directly inside a decoder, each with its role. A `lazy` has none. */
export function childrenOf(decoder: Described): readonly Child[] {
  const { children, isPartial } = structureOf(decoder.node);
  return isPartial ? [...children, ...unlistedChildrenOf(decoder)] : children;
}

/** The type of input that a container takes, or `undefined` if the node is no container. */
export function containerOf(node: DecoderNode): ContainerType | undefined {
  return structureOf(node).container;
}
