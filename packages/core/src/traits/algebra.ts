import type { FieldNode, Scalar } from '../engine/node.js';
import { typeNameOf, VALUE_TYPES, valueTypeOf, type ValueType } from './value-types.js';

/**
 * What is known about a decoder's input or output without running the decoder. A value that
 * contradicts the traits is never accepted, or never returned. A missing property means "unknown".
 */
export interface Traits {
  /** The types that a value may have. */
  readonly types?: readonly ValueType[] | undefined;
  /** The constants that a value may be, if it can be nothing else. */
  readonly values?: readonly Scalar[] | undefined;
  /** Fields that hold for every value of the type `object`. */
  readonly fields?: readonly FieldNode[] | undefined;
  /**
   * What the output keeps of the input. `value`: all of it. `measure`: only what a built-in
   * condition tests, such as the length of a list or the text of a URL.
   */
  readonly keeps?: 'value' | 'measure' | undefined;
}

/** The traits that say nothing. */
export const UNKNOWN: Traits = {};

/** The traits of a value of any of these types. */
export function ofTypes(...types: ValueType[]): Traits {
  return { types };
}

/** The traits of any of these constants. */
export function ofValues(values: readonly Scalar[]): Traits {
  return { types: [...new Set(values.map(typeNameOf))], values };
}

/** Adds that the output equals the input. */
export function unchanged(traits: Traits): Traits {
  return { ...traits, keeps: 'value' };
}

/** Removes what was known about how the output equals the input. */
export function changed(traits: Traits): Traits {
  return { ...traits, keeps: undefined };
}

/** The traits of a value that is none of these. */
export function without(traits: Traits, absent: readonly (null | undefined)[]): Traits {
  const types: readonly ValueType[] = absent.map(typeNameOf);
  return {
    ...traits,
    types: (traits.types ?? VALUE_TYPES).filter((type) => !types.includes(type)),
    values: traits.values?.filter((value) => !types.includes(typeNameOf(value))),
  };
}

/** The traits of what a default or `always` gives. */
export function ofFallback(value: unknown): Traits {
  if (typeof value === 'function') return UNKNOWN;
  return Object(value) === value ? ofTypes(valueTypeOf(value)) : ofValues([value as Scalar]);
}

/** The `keeps` that holds for all of these traits. */
export function keptByAll(all: readonly Traits[]): Traits['keeps'] {
  if (all.every(({ keeps }) => keeps === 'value')) return 'value';
  return all.every(({ keeps }) => keeps) ? 'measure' : undefined;
}

function joined<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat() as T[])];
}

/** The traits of a value that has any of these. */
export function anyOf(all: readonly Traits[]): Traits {
  const objects = all.filter(({ types }) => types?.includes('object') ?? true);
  return {
    types: joined(all.map(({ types }) => types)),
    values: joined(all.map(({ values }) => values)),
    fields: objects.length === 1 ? objects[0]?.fields : undefined,
    keeps: keptByAll(all),
  };
}

function common<T>(
  first: readonly T[] | undefined,
  second: readonly T[] | undefined,
): readonly T[] | undefined {
  return first && second ? first.filter((each) => second.includes(each)) : (first ?? second);
}

/** The traits of a value that has both of these. */
export function both(first: Traits, second: Traits): Traits {
  return {
    types: common(first.types, second.types),
    values: common(first.values, second.values),
    fields: (first.fields ?? second.fields) && [...(first.fields ?? []), ...(second.fields ?? [])],
    keeps: keptByAll([first, second]),
  };
}

/** False if the traits rule a value out: the decoder never accepts it, or never returns it. */
export function allows({ types, values }: Traits, value: unknown): boolean {
  if (values) return values.includes(value as Scalar);
  return types?.includes(valueTypeOf(value)) ?? true;
}
