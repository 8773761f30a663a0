import type { FieldNode } from '../engine/node.js';
import { hasKey } from '../objects/keys.js';
import { allows, type Traits } from './algebra.js';
import { traitsOf } from './traits.js';

/** A field whose value can show that an object decoder will fail, without running the decoder. */
export interface Discriminator {
  readonly field: FieldNode;
  readonly traits: Traits;
  /** False if the field is sure to fail on this object. */
  readonly matches: (input: unknown) => boolean;
}

/** Makes the discriminator of a field. */
export function discriminatorOf(field: FieldNode): Discriminator {
  const { key, presence, decoder } = field;
  const traits = traitsOf(decoder, 'input');
  const mayBeAbsent = presence === 'implicit' ? allows(traits, undefined) : presence === 'optional';
  const matches = (input: unknown): boolean =>
    hasKey(input as object, key)
      ? allows(traits, (input as Record<string, unknown>)[key])
      : mayBeAbsent;
  return { field, traits, matches };
}
