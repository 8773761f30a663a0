import { asDecoder } from '@decant/core/internal';
import type { Encodable, MaybeReadonly } from './encodable.js';
import { inverseOf } from './inverse.js';

/**
 * Turns a value back into its wire form: renamed keys get their names back, a `Date` becomes its
 * text, a `Set` an array. It throws a `DecodingError` with the path if the value does not fit.
 *
 * As in decoding, an `object` drops the keys that it does not know. An `either` takes the first
 * branch whose wire form decodes to the value again, or else the branch that loses least. So does a
 * `taggedUnion` whose outputs have no tag. In a recursive union, that choice takes time in proportion
 * to depth times size, unless the first branch that fits is right at every level. A check may run again
 * for an object while branches are compared.
 *
 * An `encoder` of yours never gets a default of `null` or `undefined`. What it returns for another
 * default is written only if that decodes to the default again. The `path` of a `refine` is reported as
 * you gave it.
 *
 * @example
 * const event = object({ at: field(isoDate, { renameFrom: 'created_at' }) });
 * encode(event, { at: new Date(0) }); // { created_at: '1970-01-01T00:00:00.000Z' }
 */
export function encode<Output, Input>(
  codec: Encodable<Output, Input>,
  value: NoInfer<MaybeReadonly<Output>>,
): Input {
  return inverseOf(asDecoder(codec, 'The first argument of encode()')).verify(value) as Input;
}
