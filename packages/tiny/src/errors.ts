import { faultAtPath, raise, type Context } from '@decant/core/internal';
import type { ReprOptions } from '@decant/format';
import { decoderErrorOf, expectationOf, layout } from '@decant/format/internal';
import type { DecoderError, WrittenMark } from '@decant/format/internal';
import type { Annotation } from '@decant/result';
import { customMark, faultAbout, faultOf, placeMarks } from '@decant/result/internal';
import type { OwnMark, PlacedMark } from '@decant/result/internal';
import type { DecoderResult } from './types.js';

/**
 * The mark of each error, which `format` needs to redact a message that quotes the input. It is not a
 * property, because an error must have exactly the properties that it has in `tiny-decoders`.
 */
const marks = /* @__PURE__ */ new WeakMap<DecoderError, OwnMark>();

/** A result that is a failure. */
export function failure(error: DecoderError, mark: OwnMark | undefined): DecoderResult<never> {
  if (mark) marks.set(error, mark);
  return { tag: 'DecoderError', error };
}

/** The first issue of a failed decode, as a result. */
export function failureOf(error: Annotation): DecoderResult<never> {
  const placed = placeMarks(faultOf(error), 1)[0] as PlacedMark;
  const { written } = placed.mark as WrittenMark;
  return failure(decoderErrorOf(placed), written ? marks.get(written) : placed.mark);
}

/** Ends a step with the `result` that the user's decoder gave for `value`, which came from `input`. */
export function settle(
  result: DecoderResult<unknown>,
  value: unknown,
  context: Context,
  input: unknown,
): unknown {
  if (result.tag === 'Valid') return result.value;
  const { error } = result;
  const message = error.tag === 'custom' ? error.message : expectationOf(error);
  const own =
    error.tag === 'custom'
      ? (faultAbout(value, message, value).marks[0] as OwnMark)
      : customMark(message);
  const mark: WrittenMark = { ...own, written: error };
  return raise(context, faultAtPath(input, error.path, mark));
}

/** Returns its argument, or throws if that is not a `DecoderResult`. */
export function asResult<T>(result: DecoderResult<T>): DecoderResult<T> {
  const { tag, error } = Object(result) as { tag?: unknown; error?: Partial<DecoderError> };
  if (tag === 'Valid' || (tag === 'DecoderError' && Array.isArray(error?.path))) return result;
  throw new TypeError(
    "A decoder must return { tag: 'Valid', value } or { tag: 'DecoderError', error } with a path, and cannot be async",
  );
}

/**
 * Gives an error as text. The options say how much of the value is shown, as for `repr`.
 *
 * @example
 * format({ tag: 'number', got: '33', path: ['age'] });
 * // At root["age"]:
 * // Expected a number
 * // Got: "33"
 */
export function format(error: DecoderError, options?: ReprOptions): string {
  return layout(error, options, marks.get(error));
}
