import type { Key } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { hooks } from '../engine/execute.js';
import type { Scalar } from '../engine/node.js';
import { childrenOf, type Child, type Described } from './children.js';
import { sameInputChildrenOf } from './leaves.js';

/** The value that a callback checks, with the input and the decoder that it came from. */
export interface Subject {
  readonly value: unknown;
  readonly input: unknown;
  readonly source: Pick<Decoder<unknown>, 'node'> | undefined;
}

const inputKeys = /* @__PURE__ */ new WeakMap<object, readonly Key[]>();

/**
 * Records the input's key for each item of a list that a decoder returns. A form's `rows[2]` and
 * `rows[7]` become the items 0 and 1, but a check's issue on item 1 must have the key 7.
 */
export function noteInputKeys(output: object, keys: readonly Key[]): void {
  expectRenames();
  inputKeys.set(output, keys);
}

/** Makes `refine` look up the keys of its path from now on. Without a rename, it need not. */
export function expectRenames(): void {
  hooks.inputPath ??= (path, value, _, input, source) =>
    inputPathOf({ value, input, source }, path, 'key');
}

function partOf(value: unknown, key: Key): unknown {
  return Object(value) === value ? (value as Record<Key, unknown>)[key] : undefined;
}

/** The variant that the input's tag selects, or else all the children. */
function childrenFor(decoder: Described, input: unknown): readonly Child[] {
  const { node } = decoder;
  const tag = node.kind === 'taggedUnion' ? partOf(input, node.key) : undefined;
  if (node.kind === 'taggedUnion' && Object(tag) !== tag) {
    const variant = node.variants.get(node.byText ? String(tag) : (tag as Scalar));
    if (variant) return [{ role: 'same', decoder: variant }];
  }
  return childrenOf(decoder);
}

/** The children of each container that may have had a part in the output of these decoders. */
function entriesOf(roots: readonly Described[], input: unknown): Child[] {
  const decoders = new Set(roots);
  const seen = new Set<object>();
  const entries: Child[] = [];
  for (const decoder of decoders) {
    const { node } = decoder;
    if (node.kind === 'lazy')
      for (const inner of sameInputChildrenOf(decoder, seen)) decoders.add(inner);
    for (const child of childrenFor(decoder, input)) {
      if (child.role === 'same' || child.role === 'converted') decoders.add(child.decoder);
      else entries.push(child);
    }
  }
  return entries;
}

/**
 * Turns the path that a callback gave into the path that a built-in issue would have there. For a
 * field `zipCode` that is renamed from `zip_code`, both `['zipCode']` and `['zip_code']` give
 * `['zip_code']`. If a key is the name of one field and the input's key of another, `first` decides.
 */
export function inputPathOf(
  { source, value, input }: Subject,
  path: readonly Key[],
  first: 'name' | 'key',
): Key[] {
  // A value that is being encoded has no source, and its issues have the output's names.
  let decoders: readonly Described[] = source ? [source] : [];
  return path.map((given) => {
    const entries = entriesOf(decoders, input);
    const at = (side: 'name' | 'key'): Child[] => entries.filter((child) => child[side] === given);
    const found = [at(first), at(first === 'name' ? 'key' : 'name')].find((all) => all.length > 0);
    // In a union, the branch that has read the input is the one whose key is there.
    const field = found?.find(({ key }) => partOf(input, key as Key) !== undefined) ?? found?.[0];
    const key = inputKeys.get(value as object)?.[given as number] ?? field?.key ?? given;

    const rests = entries.filter(({ role }) => role === 'rest');
    decoders = (found?.filter((child) => child.key === field?.key) ?? rests).map(
      (child) => child.decoder,
    );
    value = partOf(value, field?.name ?? given);
    input = partOf(input, key);
    return key;
  });
}
