import type { Span, Visitor } from '@decant/io/internal';
import type { Key } from '@decant/result/internal';

/** A parsed value, and where it is written. YAML, TOML and CSV are all read into this tree. */
export interface Tree extends Span {
  readonly value: unknown;
  /** The children of an object or an array. If a key occurs twice, the last entry counts. */
  readonly entries?: readonly Entry[] | undefined;
}

/** A child of an object or an array. */
export interface Entry {
  readonly key: Key;
  readonly keySpan?: Span | undefined;
  readonly tree: Tree;
}

/** Sets a key of a parsed object. As in `JSON.parse`, `__proto__` is a key like any other. */
export function setKey(object: Record<string, unknown>, key: string, value: unknown): void {
  // Assigning such a key would call a setter, or throw if `Object.prototype` is frozen.
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else object[key] = value;
}

/** Visits a tree, and returns the state of the child that is written last in the text. */
export function walkTree<State>(root: Tree, visitor: Visitor<State>): State {
  let last = { offset: -1, state: visitor.root };
  function visit(tree: Tree, state: State): void {
    if (!tree.entries) visitor.scalar?.(state, tree, tree.value);
    for (const { key, keySpan, tree: child } of tree.entries ?? []) {
      const childState = visitor.enter(state, key, keySpan);
      const offset = (keySpan ?? child).start;
      if (offset >= last.offset) last = { offset, state: childState };
      visit(child, childState);
    }
    visitor.leave?.(state, tree);
  }
  visit(root, visitor.root);
  return last.state;
}
