import { constantText, primitiveText } from '@decant/format/internal';
import type { Choice, OwnMark } from '@decant/result/internal';
import type { Codec } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { Scalar } from '../engine/node.js';
import { fail } from '../engine/run.js';

/** A constant as an issue lists it. One that JSON cannot hold, such as `1n`, becomes text. */
function choiceOf(value: Scalar): Choice {
  const isJson = value === null || ['string', 'boolean'].includes(typeof value);
  return isJson || Number.isFinite(value) ? (value as Choice) : primitiveText(value);
}

/** The mark of a value that is none of the `known` constants. */
export function valueMark(
  known: readonly Scalar[],
  origin: 'tag' | 'oneOf' | 'taggedUnion',
): OwnMark {
  const message = `Must be ${origin === 'tag' ? '' : 'one of '}${known.map(constantText).join(', ')}`;
  // Every failure of the decoder shares this list.
  const expected = Object.freeze(known.map(choiceOf));
  return { problem: { code: 'value', message, expected }, known, origin };
}

/** Makes a decoder that accepts only `wire`, and returns `value` for it. */
export function createConstant<Value extends Scalar, Wire extends Scalar>(
  value: Value,
  wire: Wire,
  kind: 'literal' | 'tag',
): Codec<Value, Wire> {
  if (Object(value) === value || Object(wire) === wire) {
    throw new TypeError(`A ${kind === 'tag' ? kind : 'constant'} must be a primitive`);
  }
  const isNaN = Number.isNaN(wire);
  let mark: OwnMark | undefined;
  return createDecoder(
    kind === 'tag' ? { kind, value, wire } : { kind, values: [value] },
    (input, context) =>
      input === wire || (isNaN && Number.isNaN(input))
        ? value
        : fail(context, input, (mark ??= valueMark([wire], 'tag'))),
  );
}

/**
 * Accepts one primitive, and returns it. `NaN` matches itself.
 *
 * @example
 * constant('draft').verify('draft'); // 'draft'
 */
export function constant<Value extends Scalar>(value: Value): Codec<Value, Value> {
  return createConstant(value, value, 'literal');
}

/** Accepts only `null`. */
export const null_: Codec<null, null> = /* @__PURE__ */ constant(null);

/** Accepts only `undefined`. */
export const undefined_: Codec<undefined, undefined> = /* @__PURE__ */ constant(undefined);
