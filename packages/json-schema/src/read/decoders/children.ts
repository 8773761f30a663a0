import { array } from '@decant/collections';
import type { Decoder } from '@decant/core';
import { faultAtPath, raise, typeMark, type Context, type Run } from '@decant/core/internal';
import { MAX_ISSUES, type Fault, type Key, type OwnMark } from '@decant/result/internal';
import { isDenseList } from '../document/keyword-values.js';
import { isSame, rule } from './rules.js';

/** An array or an object, read by key. */
export type Container = Readonly<Record<Key, unknown>>;

/** Returns the keys or indexes that a keyword applies to. It may set a fault in the context. */
export type Select = (input: unknown, context: Context) => readonly Key[] | undefined;

/** The mark of a value that JSON cannot hold. */
export const NOT_JSON: OwnMark = /* @__PURE__ */ typeMark('JSON', 'Must be valid JSON value');

/**
 * A copy of a container with new values at some keys. An object loses a key whose value is
 * `undefined`.
 */
export function withChanges(input: object, changes: ReadonlyMap<Key, unknown>): object {
  if (Array.isArray(input)) {
    return input.map((item: unknown, index) => (changes.has(index) ? changes.get(index) : item));
  }
  // `Object.fromEntries` makes `__proto__` an ordinary key. An assignment would set the prototype.
  const entries = [...new Map<Key, unknown>([...Object.entries(input), ...changes])];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * Returns the input if it is an array, for a keyword that reads every item. A hole is a fault,
 * because a sparse array can have any length.
 */
export function itemsIn(input: unknown, context: Context): readonly unknown[] | undefined {
  if (!Array.isArray(input)) return undefined;
  if (isDenseList(input)) return input;
  const hole = (input as unknown[]).findIndex((item) => item === undefined);
  return raise(context, faultAtPath(input, [hole], NOT_JSON));
}

function childrenRule(select: Select, list: Decoder<unknown>): Decoder<unknown> {
  const runList = list['~run'];
  const run: Run = (input, context) => {
    const keys = select(input, context);
    if (!keys?.length) return context.fault ? undefined : input;
    const parts = keys.map((key) => (input as Container)[key]);
    const outputs = runList(parts, context) as unknown[];
    if (context.fault) return raise(context, rekeyed(context.fault, input, keys));
    if (outputs.every((output, at) => isSame(output, parts[at]))) return input;
    return withChanges(input as object, new Map(keys.map((key, at) => [key, outputs[at]])));
  };
  return rule([], run, (mapChild) => childrenRule(select, mapChild(list)));
}

/** Moves the marks of a list of selected children to their keys in the container. */
function rekeyed(fault: Fault, input: unknown, keys: readonly Key[]): Fault {
  const marks = fault.marks.map((mark) =>
    mark.fault ? { ...mark, key: keys[mark.key as number] as Key } : mark,
  );
  return { ...fault, input, marks };
}

/**
 * Accepts a value if `part` accepts each selected child. The children are decoded as an `array`, so
 * that walks know that `part` does not get the whole value.
 */
export function eachChild(select: Select, part: Decoder<unknown>): Decoder<unknown> {
  return childrenRule(select, array(part));
}

/**
 * Fails with a mark for each key, up to the limit on issues. With no keys, it accepts the input.
 */
export function failAtKeys(
  input: unknown,
  keys: readonly string[],
  markOf: (key: string) => OwnMark,
  context: Context,
): unknown {
  if (keys.length === 0) return input;
  const marks = keys.slice(0, MAX_ISSUES).map(markOf);
  return raise(context, { input, marks, count: marks.length });
}
