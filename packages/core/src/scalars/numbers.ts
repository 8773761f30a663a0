import type { Codec, Decoder, DecoderOf } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import { asDecoder } from '../engine/arguments.js';
import { formatMark, typeMark } from '../engine/marks.js';
import { fail } from '../engine/run.js';
import { constrain } from '../wrappers/constraint.js';

/** Accepts any number, `NaN` and the infinities too. */
export const anyNumber: Codec<number, number> = /* @__PURE__ */ createDecoder(
  { kind: 'number', finite: false },
  (input, context) =>
    typeof input === 'number' ? input : fail(context, input, typeMark('number')),
);

/** Accepts finite numbers. */
export const number: Codec<number, number> = /* @__PURE__ */ createDecoder(
  { kind: 'number', finite: true },
  (input, context) => {
    if (Number.isFinite(input)) return input;
    const isNumber = typeof input === 'number';
    return fail(
      context,
      input,
      isNumber ? formatMark('finite', 'Number must be finite') : typeMark('number'),
    );
  },
);

/** Accepts any `bigint`. */
export const bigint: Codec<bigint, bigint> = /* @__PURE__ */ createDecoder(
  { kind: 'bigint' },
  (input, context) =>
    typeof input === 'bigint' ? input : fail(context, input, typeMark('bigint')),
);

/** Accepts whole numbers. */
export const integer: Codec<number, number> = /* @__PURE__ */ constrain(
  number,
  { type: 'integer' },
  // A number past 2^53 fails if `parseJson` or another reader of text has rounded it.
  (value, context) =>
    Number.isSafeInteger(value) || (Number.isInteger(value) && !context?.numbers?.markOf(value)),
  (value, context) =>
    context.numbers?.markOf(value) ?? formatMark('integer', 'Number must be an integer'),
);

function nonNegative(decoder: Codec<number, number>): Codec<number, number> {
  return constrain(
    decoder,
    { type: 'range', min: 0 },
    (value) => value > 0 || Object.is(value, 0),
    () => ({ problem: { code: 'too_small', message: 'Number must be positive', min: 0 } }),
  );
}

/** Accepts finite numbers from 0 up. `-0` counts as negative. */
export const nonNegativeNumber: Codec<number, number> = /* @__PURE__ */ nonNegative(number);

/** Accepts whole numbers from 0 up. `-0` counts as negative. */
export const natural: Codec<number, number> = /* @__PURE__ */ nonNegative(integer);

/** Another name for `nonNegativeNumber`: as in `decoders`, it accepts 0. */
export const positiveNumber: Codec<number, number> = nonNegativeNumber;

/** Another name for `natural`: as in `decoders`, it accepts 0. */
export const positiveInteger: Codec<number, number> = natural;

/** A finite number's shortest decimal form, as digits times a power of ten. */
function decimalOf(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function isMultiple(value: number, factor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(factor)) return value % factor === 0;
  if (!Number.isFinite(value)) return false;
  const [digits, exponent] = decimalOf(value);
  const [factorDigits, factorExponent] = decimalOf(factor);
  const scale = 10n ** BigInt(Math.abs(exponent - factorExponent));
  return exponent > factorExponent
    ? (digits * scale) % factorDigits === 0n
    : digits % (factorDigits * scale) === 0n;
}

/**
 * Accepts whole multiples of `factor`, judged by their decimal digits: `0.3` is a multiple of `0.1`.
 * `decoder` is `number` by default.
 *
 * @example
 * multipleOf(0.01).verify(19.99); // 19.99
 */
export function multipleOf<Input = number, TwoWay extends boolean = true>(
  factor: number,
  decoder: DecoderOf<number, Input, TwoWay> = number as never,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  if (!(Number.isFinite(factor) && factor > 0)) {
    throw new TypeError('The factor of multipleOf() must be a finite number above 0');
  }
  return constrain(
    asDecoder(decoder),
    { type: 'multipleOf', factor },
    (value) => isMultiple(value, factor),
    () => formatMark('multipleOf', `Must be a multiple of ${factor}`, { expected: factor }),
  );
}
