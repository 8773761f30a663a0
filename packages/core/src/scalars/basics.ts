import type { Codec, Decoder, Defaulted } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import { messageMark, typeMark } from '../engine/marks.js';
import type { Scalar } from '../engine/node.js';
import { fail } from '../engine/run.js';
import { defaultValueOf } from '../wrappers/default-value.js';

/** Accepts anything, and returns it as it is. */
export const unknown: Codec<unknown> = /* @__PURE__ */ createDecoder(
  { kind: 'unknown' },
  (input) => input,
);

/** Another name for `unknown`. */
export const anything: Codec<unknown> = unknown;

/** Accepts `true` and `false`. */
export const boolean: Codec<boolean, boolean> = /* @__PURE__ */ createDecoder(
  { kind: 'boolean' },
  (input, context) =>
    typeof input === 'boolean' ? input : fail(context, input, typeMark('boolean')),
);

/** Accepts anything, and returns whether it is truthy. */
export const truthy: Codec<boolean> = /* @__PURE__ */ createDecoder(
  { kind: 'truthy' },
  (input) => !!input,
);

/**
 * Accepts anything, and returns `value` instead. Use it to add a field to an object.
 *
 * @example
 * object({ version: always(2) }).verify({}); // { version: 2 }
 */
export function always<Value extends Scalar>(value: Value): Codec<Value> & Defaulted;
/** Accepts anything, and returns what a function makes, or a fresh copy of any other value. */
export function always<T>(value: (() => T) | T): Decoder<T, unknown, false> & Defaulted;
export function always(value: unknown): Decoder<unknown> {
  return createDecoder({ kind: 'always', value }, (_, context) => defaultValueOf(value, context));
}

/**
 * Refuses everything, with this message.
 *
 * @example
 * object({ role: optional(never('Cannot be set here')) });
 */
export function never(message: string): Codec<never, never> {
  const mark = messageMark(message);
  return createDecoder({ kind: 'never' }, (input, context) => fail(context, input, mark));
}
