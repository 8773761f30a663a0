import { Identities } from '@decant/collections/internal';
import { memoize, raise, tooDeep, type Context } from '@decant/core/internal';

/** Returns a number that only equal values share. A circular value sets a fault in the context. */
export type Identify = (value: unknown, context: Context) => number | undefined;

/** Numbers the values of each decode. A value that equals one of the `constants` gets its number. */
export function identifierOf(constants: Identities): Identify {
  const identitiesIn = memoize((_decode: Context) => new Identities(constants));
  return (value, context) =>
    identitiesIn(context).of(value) ?? raise(context, tooDeep(value, 'Must not contain itself'));
}
