import { isPlainObject } from '@decant/core';
import { DocumentError } from '../tree/errors.js';
import { setKey, type Entry, type Tree } from '../tree/tree.js';

/** A node of a YAML document. */
export interface YamlTree extends Tree {
  /** The number of values, with the aliases expanded. */
  readonly size: number;
  /** The levels of nesting, with the aliases expanded. */
  readonly height: number;
  /** The text of a scalar. A key is always this text, so that `1.10` does not become `1.1`. */
  readonly text: string | undefined;
}

/** True for `<<`. In quotes, it is an ordinary key. */
function isMergeKey({ text, start, end }: YamlTree): boolean {
  return text === '<<' && end - start === text.length;
}

/** Adds what a `<<` key stands for. The object's own keys win, and then those of the first mapping. */
function merge(own: object, key: YamlTree, merged: unknown): object {
  const mappings: unknown[] = Array.isArray(merged) ? merged : [merged];
  if (!mappings.every(isPlainObject)) {
    throw new DocumentError(key, "The value of '<<' must be a mapping, or a list of mappings");
  }
  return Object.fromEntries([own, ...mappings].reverse().flatMap((each) => Object.entries(each)));
}

/** Makes the object of a mapping, whose keys and values alternate in `children`. */
export function objectOf(children: readonly YamlTree[]): object {
  const object: Record<string, unknown> = {};
  let merging: [key: YamlTree, value: unknown] | undefined;
  for (let index = 0; index < children.length; index += 2) {
    const key = children[index] as YamlTree;
    const { value } = children[index + 1] as YamlTree;
    if (key.text === undefined) {
      const advice = "if this is text that starts with '{' or '[', put it in quotes";
      throw new DocumentError(key, `A key must not be a mapping or a list; ${advice}`);
    }
    const isMerge = isMergeKey(key);
    if (isMerge ? merging : Object.hasOwn(object, key.text))
      throw new DocumentError(key, 'Duplicate key');
    if (isMerge) merging = [key, value];
    else setKey(object, key.text, value);
  }
  return merging ? merge(object, ...merging) : object;
}

/** The entries of a mapping that `objectOf` has accepted. Of two for one key, the one that wins is last. */
export function entriesOfMapping(children: readonly YamlTree[]): Entry[] {
  let merged: readonly Tree[] = [];
  const own: Entry[] = [];
  for (let index = 0; index < children.length; index += 2) {
    const keySpan = children[index] as YamlTree;
    const tree = children[index + 1] as YamlTree;
    if (!isMergeKey(keySpan)) own.push({ key: keySpan.text as string, keySpan, tree });
    else if (!Array.isArray(tree.value)) merged = [tree];
    else merged = (tree.entries ?? []).map((item) => item.tree).reverse();
  }
  return merged.flatMap(({ entries = [] }) => entries).concat(own);
}

/** The entries of a list. */
export function entriesOfList(items: readonly Tree[]): Entry[] {
  return items.map((tree, key) => ({ key, tree }));
}
