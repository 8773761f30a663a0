import type { FieldNode } from '../engine/node.js';
import { hasKey } from '../objects/keys.js';
import { allows, type Traits } from './algebra.js';
import { traitsOf } from './traits.js';

/** A field whose value can rule an object decoder out before it is tried. */
export interface Discriminator {
  readonly field: FieldNode;
  readonly traits: Traits;
}

/** What a field tells of the objects that have it. */
export function discriminatorOf(field: FieldNode): Discriminator {
  return { field, traits: traitsOf(field.decoder, 'input') };
}

/** Tells whether an object leaves room for a field. If not, the field is sure to fail. */
export function matches({ field, traits }: Discriminator, input: unknown): boolean {
  if (hasKey(input as object, field.key)) {
    return allows(traits, (input as Record<string, unknown>)[field.key]);
  }
  return field.presence === 'implicit' ? allows(traits, undefined) : field.presence === 'optional';
}
