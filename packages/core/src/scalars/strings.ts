import { quote } from '@decant/format/internal';
import type { Codec } from '../engine/decoder-type.js';
import { createDecoder, withStep } from '../engine/decoder.js';
import { assertArgument } from '../engine/arguments.js';
import { formatMark, typeMark } from '../engine/marks.js';
import { fail, type Step } from '../engine/run.js';
import { constrain } from '../wrappers/constraint.js';
import { sized, type SizeOptions } from '../wrappers/sized.js';

/** Accepts any string. */
export const string: Codec<string, string> = /* @__PURE__ */ createDecoder(
  { kind: 'string' },
  (input, context) =>
    typeof input === 'string' ? input : fail(context, input, typeMark('string')),
);

/** Makes the decoder of a string format that a pattern defines. */
export function matching(
  format: string,
  pattern: RegExp,
  message: string,
  inner: Codec<string, string> = string,
): Codec<string, string> {
  return constrain(
    inner,
    { type: 'format', format, pattern },
    (value) => pattern.test(value),
    () => formatMark(format, message),
  );
}

/**
 * Accepts strings in which `pattern` finds a match. A slow pattern stays slow on hostile input.
 *
 * @example
 * regex(/^[A-Z]{2}$/, 'Must be a country code').verify('NL'); // 'NL'
 */
export function regex(pattern: RegExp, message: string): Codec<string, string> {
  if (typeof pattern?.exec !== 'function')
    throw new TypeError('The pattern of regex() must be a RegExp');
  assertArgument(message, 'string', 'The message');
  const own = new RegExp(pattern.source, pattern.flags);
  return constrain(
    string,
    { type: 'format', format: 'regex', pattern },
    (value) => {
      // A global or sticky pattern keeps lastIndex between calls.
      own.lastIndex = 0;
      return own.test(value);
    },
    () => formatMark('regex', message, { expected: String(pattern) }),
  );
}

function affixed<T extends string>(type: 'startsWith' | 'endsWith', text: string): Codec<T, T> {
  assertArgument(text, 'string');
  return constrain(
    string,
    { type, text },
    type === 'startsWith' ? (value) => value.startsWith(text) : (value) => value.endsWith(text),
    () =>
      formatMark(type, `Must ${type === 'startsWith' ? 'start' : 'end'} with ${quote(text)}`, {
        expected: text,
      }),
  ) as Codec<T, T>;
}

/** Accepts strings that start with `prefix`. The output has a template-literal type. */
export function startsWith<Prefix extends string>(
  prefix: Prefix,
): Codec<`${Prefix}${string}`, `${Prefix}${string}`> {
  return affixed('startsWith', prefix);
}

/** Accepts strings that end with `suffix`. The output has a template-literal type. */
export function endsWith<Suffix extends string>(
  suffix: Suffix,
): Codec<`${string}${Suffix}`, `${string}${Suffix}`> {
  return affixed('endsWith', suffix);
}

/** Accepts strings with at least one character that is not white space. It does not trim them. */
export const nonEmptyString: Codec<string, string> = /* @__PURE__ */ matching(
  'nonEmptyString',
  /\S/,
  'Must be non-empty string',
);

/** Accepts ASCII letters, digits and `_`, not starting with a digit. */
export const identifier: Codec<string, string> = /* @__PURE__ */ matching(
  'identifier',
  /^[A-Za-z_]\w*$/,
  'Must be valid identifier',
);

/** Accepts one or more of the digits `0` to `9`, without sign or point, and keeps them as text. */
export const decimal: Codec<string, string> = /* @__PURE__ */ matching(
  'decimal',
  /^\d+$/,
  'Must only contain digits',
);

/** Accepts one or more hexadecimal digits in either case, without `0x`. */
export const hexadecimal: Codec<string, string> = /* @__PURE__ */ matching(
  'hexadecimal',
  /^[\dA-Fa-f]+$/,
  'Must only contain hexadecimal digits',
);

const toNumber: Step<string> = (digits, context, input) => {
  const value = Number(digits);
  const max = Number.MAX_SAFE_INTEGER;
  if (value <= max) return value;
  const message = `Too high, must be at most ${max}`;
  return fail(context, input, { problem: { code: 'too_big', message, max } });
};

/**
 * Accepts what `decimal` accepts, and returns it as a number. It refuses anything above
 * `Number.MAX_SAFE_INTEGER`, which would be rounded.
 *
 * @example
 * numeric.verify('007'); // 7
 */
export const numeric: Codec<number, string> = /* @__PURE__ */ withStep(
  decimal,
  'convert',
  toNumber,
  {
    to: 'number',
  },
);

/**
 * Accepts base 64 as in section 4 of RFC 4648: the alphabet with `+` and `/`, padded with `=` to a
 * multiple of four characters, without white space. The empty string is the encoding of no bytes.
 */
export const base64: Codec<string, string> = /* @__PURE__ */ constrain(
  string,
  {
    type: 'format',
    format: 'base64',
    pattern: /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/,
  },
  // This accepts the same strings as the pattern, which would overflow the stack on a long string.
  (value) => value.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(value),
  () => formatMark('base64', 'Must be base64'),
);

/** Accepts a Nano ID: ASCII letters, digits, `_` and `-`; 21 of them unless `size` says otherwise. */
export function nanoid(size: SizeOptions = { size: 21 }): Codec<string, string> {
  return sized(matching('nanoid', /^[\w-]+$/, 'Must be nano ID'), size);
}
