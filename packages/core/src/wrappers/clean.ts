import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import type { NodeOf } from '../engine/node.js';

/** Many texts become the same constant when they are cleaned, so the input is any string. */
type Unclean<Input> = Input extends string ? string : Input;

type Cleaning<D extends Decoder<unknown>> = Decoder<
  D['~output'],
  Unclean<D['~input']>,
  D['~twoWay']
>;

function cleaning<D extends Decoder<unknown>>(inner: D, how: NodeOf<'clean'>['how']): Cleaning<D> {
  return wrap(
    { kind: 'clean', inner, how },
    ({ '~run': run }) =>
      (input, context) =>
        run(typeof input === 'string' ? input[how]() : input, context),
  );
}

/**
 * Removes the white space around a string before `decoder` sees it. The JSON Schema and the encoding
 * are those of `decoder`.
 *
 * @example
 * trimmed(email).verify(' a@example.com '); // 'a@example.com'
 */
export function trimmed<D extends Decoder<unknown>>(decoder: D): Cleaning<D> {
  return cleaning(decoder, 'trim');
}

/**
 * Puts a string in lower case before `decoder` sees it, whatever the locale.
 *
 * @example
 * lowercased(oneOf(['open', 'closed'])).verify('Open'); // 'open'
 */
export function lowercased<D extends Decoder<unknown>>(decoder: D): Cleaning<D> {
  return cleaning(decoder, 'toLowerCase');
}

/** Puts a string in upper case before `decoder` sees it, whatever the locale. */
export function uppercased<D extends Decoder<unknown>>(decoder: D): Cleaning<D> {
  return cleaning(decoder, 'toUpperCase');
}
