import type { Decoder, Infer, InferEncoded } from '@decant/core';
import {
  callUser,
  assertArgument,
  createDecoder,
  runChosen,
  runOf,
  thenRun,
} from '@decant/core/internal';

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
  const run = thenRun(runOf(scout, 'The scout of select()'), (scouted, context, input) =>
    runChosen(
      callUser(context, choose, scouted),
      'What the function of select() returns',
      input,
      context,
    ),
  );
  return createDecoder({ kind: 'custom' }, run, (mapChild) =>
    select(mapChild(scout) as Decoder<T>, choose),
  );
}
