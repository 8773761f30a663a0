import {
  anyNumber,
  anything,
  bigint as anyBigint,
  boolean as anyBoolean,
  string as anyString,
} from '@decant/core';
import type { Infer } from '@decant/core';
import { multi as multiOf, oneOf } from '@decant/unions';
import { codecOf, writerOf } from './bridge.js';
import type { Primitive, TinyCodec } from './types.js';

/** Accepts anything, and returns it as it is. */
export const unknown: TinyCodec<unknown> = /* @__PURE__ */ codecOf(anything);

/** Accepts `true` and `false`. */
export const boolean: TinyCodec<boolean, boolean> = /* @__PURE__ */ codecOf(anyBoolean);

/** Accepts any number, `NaN` and the infinities too. */
export const number: TinyCodec<number, number> = /* @__PURE__ */ codecOf(anyNumber);

/** Accepts any `bigint`. */
export const bigint: TinyCodec<bigint, bigint> = /* @__PURE__ */ codecOf(anyBigint);

/** Accepts any string. */
export const string: TinyCodec<string, string> = /* @__PURE__ */ codecOf(anyString);

/**
 * Accepts any of these primitives.
 *
 * @example
 * primitiveUnion(['open', 'closed']).decoder('open'); // { tag: 'Valid', value: 'open' }
 */
export function primitiveUnion<const Variants extends readonly [Primitive, ...Primitive[]]>(
  variants: Variants,
): TinyCodec<Variants[number], Variants[number]> {
  return codecOf(oneOf(variants));
}

/** Each value of `multi`: `{ type: 'string', value: string }` and so on. */
type Typed = Infer<ReturnType<typeof multiOf>>;

type Named<Name> = Extract<Typed, { type: Name }>;

/**
 * Accepts a value of any of these types, and returns it with the name of its type.
 *
 * @example
 * multi(['string', 'array']).decoder('a'); // { tag: 'Valid', value: { type: 'string', value: 'a' } }
 */
export function multi<Names extends readonly [Typed['type'], ...Typed['type'][]]>(
  types: Names,
): TinyCodec<Named<Names[number]>, Named<Names[number]>['value']> {
  return codecOf(
    multiOf(types),
    writerOf((typed: { value: unknown }) => typed.value),
  );
}
