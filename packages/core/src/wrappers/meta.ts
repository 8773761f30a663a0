import { withExtrasOf } from '../engine/copies.js';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import type { Meta } from '../engine/node.js';

/**
 * Attaches a title, a description, examples or a name to a decoder, for `toJsonSchema` and other
 * tools. It changes nothing about decoding.
 *
 * @example
 * meta(email, { description: 'Where receipts go', examples: ['a@example.com'] });
 */
export function meta<D extends Decoder<unknown>>(decoder: D, data: Meta): D {
  return withExtrasOf(
    decoder,
    wrap({ kind: 'meta', inner: decoder, meta: { ...data } }, (inner) => inner['~run']),
  );
}
