import {
  above,
  below,
  between,
  constant,
  integer,
  max,
  min,
  multipleOf,
  number,
  string,
} from '@decant/core';
import type { Decoder, Scalar } from '@decant/core';
import {
  constrain,
  createDecoder,
  fail,
  formatMark,
  rebuild,
  sizeMark,
  typeMark,
  withRun,
} from '@decant/core/internal';
import type { Run } from '@decant/core/internal';
import { printable } from '@decant/format/internal';
import { clip, type Choice, type OwnMark } from '@decant/result/internal';
import { oneOf } from '@decant/unions';
import { hasAny, type JsonSchema } from '../../keywords.js';
import { isWithin } from '../../values.js';
import { stringFormatOf, withFormat } from './formats.js';
import { assertion } from './rules.js';
import type { BuildContext } from './build-context.js';

/** Like `integer`, but says "Must be integer" for a value that is not a number. */
function integerType(): Decoder<number> {
  const runNumber = number['~run'];
  const mark = typeMark('integer');
  const run: Run = (input, context) =>
    typeof input === 'number' ? runNumber(input, context) : fail(context, input, mark);
  return rebuild(integer, () => withRun(number, run)) as Decoder<number>;
}

/** Accepts the finite numbers that fit a schema. */
export function numberDecoder(schema: JsonSchema, isWhole: boolean): Decoder<unknown> {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf: factor } = schema;
  let decoder: Decoder<number> = isWhole ? integerType() : number;
  if (minimum !== undefined && maximum !== undefined) decoder = between(minimum, maximum, decoder);
  else if (minimum !== undefined) decoder = min(minimum, decoder);
  else if (maximum !== undefined) decoder = max(maximum, decoder);
  if (typeof exclusiveMinimum === 'number') decoder = above(exclusiveMinimum, decoder);
  if (typeof exclusiveMaximum === 'number') decoder = below(exclusiveMaximum, decoder);
  return factor === undefined ? decoder : multipleOf(factor, decoder);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1) {
    count++;
  }
  return count;
}

/** Bounds the number of code points. `sized` would count UTF-16 units. */
function ofLength(inner: Decoder<string>, { minLength, maxLength }: JsonSchema): Decoder<string> {
  const bounds = { min: minLength, max: maxLength };
  // A code point takes one or two units, so `length` often decides without counting.
  const isSurelyWithin = ({ length }: string): boolean =>
    isWithin(length, 0, maxLength) && isWithin(Math.ceil(length / 2), minLength);
  return constrain(
    inner,
    { type: 'format', format: 'codePoints' },
    (text) => isSurelyWithin(text) || isWithin(countCodePoints(text), minLength, maxLength),
    (text) => {
      const count = countCodePoints(text);
      const lead = count < (minLength ?? 0) ? 'Too short, must be' : 'Too long, must be';
      return sizeMark(count, bounds, 'char', lead);
    },
  );
}

/** Accepts the strings that fit a schema. */
export function stringDecoder(schema: JsonSchema, build: BuildContext): Decoder<unknown> {
  const { pattern } = schema;
  let decoder: Decoder<string> = string;
  if (hasAny(schema, ['minLength', 'maxLength'])) decoder = ofLength(decoder, schema);
  const format = build.checksFormats ? stringFormatOf(schema.format) : undefined;
  if (format) decoder = withFormat(decoder, format);
  if (pattern === undefined) return decoder;
  // `regex` would not do: `localize` treats its message as the user's own, and keeps it.
  return constrain(
    decoder,
    { type: 'format', format: 'pattern' },
    build.parsed.patterns.matcherOf(pattern),
    () =>
      formatMark('pattern', `Must match /${printable(clip(pattern, 80))}/`, { expected: pattern }),
  );
}

/** Accepts nothing. `never` would not do: `localize` treats its message as the user's own. */
export function noValue(): Decoder<unknown> {
  const mark = typeMark('never', 'No value is allowed here');
  return createDecoder({ kind: 'never' }, (input, context) => fail(context, input, mark));
}

/** Accepts a value that equals one of these JSON values. */
export function constantsDecoder(
  values: readonly unknown[],
  build: BuildContext,
): Decoder<unknown> {
  if (values.length === 0) return noValue();
  if (values.every((value) => Object(value) !== value)) {
    return values.length > 1 ? oneOf(values as Scalar[]) : constant(values[0] as Scalar);
  }
  const accepted = new Set(values.map((value) => build.constants.of(value)));
  let mark: OwnMark | undefined;
  return assertion((input, context) => {
    const identity = build.identify(input, context);
    if (context.fault) return undefined;
    return accepted.has(identity) ? input : fail(context, input, (mark ??= constantsMark(values)));
  });
}

/**
 * The start of a value's JSON text. The whole text could be huge, if the value shares its parts.
 */
function shortJson(value: unknown): string {
  let left = 100;
  const text = JSON.stringify(value, (_key, part: unknown) => (left-- > 0 ? part : undefined));
  return printable(clip(text, 80));
}

/** The mark of a value that is none of these. An array or an object is listed as its JSON text. */
function constantsMark(values: readonly unknown[]): OwnMark {
  const texts = values.map(shortJson);
  const expected = values.map((value, at) => (Object(value) === value ? texts[at] : value));
  const message = `Must be ${values.length > 1 ? 'one of ' : ''}${texts.join(', ')}`;
  return { problem: { code: 'value', message, expected: Object.freeze(expected as Choice[]) } };
}
