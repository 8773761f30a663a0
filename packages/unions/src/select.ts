import type { Decoder, Infer, InferEncoded } from '@decant/core';
import { asDecoder, assertArgument, callUser, compose, runChosen } from '@decant/core/internal';

/**
 * Looks at the input with `scout`, and decodes that same input with the decoder that `choose`
 * picks. It is for unions that no single tag tells apart.
 *
 * @example
 * const v1 = object({ name: string });
 * const v2 = object({ names: array(string) });
 * const scout = object({ version: optional(number) });
 * const user = select(scout, ({ version }) => (version === 2 ? v2 : v1));
 * user.verify({ version: 2, names: ['Al'] }); // { names: ['Al'] }
 */
export function select<T, D extends Decoder<unknown>>(
  scout: Decoder<T>,
  choose: (scouted: T) => D,
): Decoder<Infer<D>, InferEncoded<D>, false> {
  assertArgument(choose, 'function', 'The second argument of select()');
  asDecoder(scout, 'The scout of select()');
  return compose([scout], (runScout) => (input, context) => {
    const scouted = runScout(input, context) as T;
    if (context.fault) return undefined;
    const chosen = callUser(context, choose, scouted);
    return runChosen(chosen, 'What the function of select() returns', input, context);
  }) as Decoder<Infer<D>, InferEncoded<D>, false>;
}
