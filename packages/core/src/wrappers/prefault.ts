import { asDecoder } from '../engine/arguments.js';
import type { Decoder, DecoderOf, DefaultedFor } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { defaultValueOf } from './default-value.js';

/**
 * Decodes `input` in the place of an absent value, so that the defaults inside `decoder` fill in. If
 * `decoder` refuses `input`, that is an issue like any other. A function is called each time, and an
 * array or object is copied each time.
 *
 * @example
 * const retry = prefault(object({ times: optional(natural, 3) }), {});
 * object({ retry }).verify({}); // { retry: { times: 3 } }
 */
export function prefault<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  input: NoInfer<Input | (() => Input)>,
): Decoder<T, Input | undefined, TwoWay> & DefaultedFor<Input> {
  const inner = asDecoder(decoder, 'The first argument of prefault()');
  if (input === undefined) throw new TypeError('The input of prefault() must not be undefined');
  return wrap(
    { kind: 'prefault', inner, input },
    ({ '~run': run }) =>
      (given, context) =>
        run(given === undefined ? defaultValueOf(input, context) : given, context),
  ) as never;
}
