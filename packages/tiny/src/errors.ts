import { faultBelow, raise, type Context } from '@decant/core/internal';
import type { ReprOptions } from '@decant/format';
import { decoderErrorOf, expectationOf, layout } from '@decant/format/internal';
import type { DecoderError, WrittenMark } from '@decant/format/internal';
import type { Annotation } from '@decant/result';
import { faultAbout, faultOf, placeMarks, type PlacedMark } from '@decant/result/internal';
import type { DecoderResult } from './types.js';

/**
 * What `format` says in place of a message that quotes the input, where values are hidden. It is
 * kept apart so that an error has the properties that it has in `tiny-decoders`, and no others.
 */
const discreetly = /* @__PURE__ */ new WeakMap<DecoderError, string>();

/** A result that is a failure. `discreet` stands in for the message where values are hidden. */
export function failure(error: DecoderError, discreet: string | undefined): DecoderResult<never> {
  if (discreet) discreetly.set(error, discreet);
  return { tag: 'DecoderError', error };
}

/** The first issue of a failed decode, as a result. */
export function failureOf(error: Annotation): DecoderResult<never> {
  const placed = placeMarks(faultOf(error), 1)[0] as PlacedMark;
  const { written, discreet } = placed.mark as WrittenMark;
  return failure(decoderErrorOf(placed), written ? discreetly.get(written) : discreet);
}

/** Goes on from the `result` that the user's decoder gave for `value`, which came from `input`. */
export function settle(
  result: DecoderResult<unknown>,
  value: unknown,
  context: Context,
  input: unknown,
): unknown {
  if (result.tag === 'Valid') return result.value;
  const { error } = result;
  const message = error.tag === 'custom' ? error.message : expectationOf(error);
  const fault = faultAbout(value, message);
  const mark: WrittenMark = {
    problem: { code: 'custom', message },
    discreet: error.tag === 'custom' ? (fault.marks[0] as WrittenMark).discreet : undefined,
    written: error,
  };
  return raise(context, faultBelow(input, error.path, mark));
}

/** Lets a result through, and throws for what is none. */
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
  return layout(error, options, discreetly.get(error));
}
