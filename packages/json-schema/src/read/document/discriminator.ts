import { isPlainObject } from '@decant/core';

/**
 * OpenAPI's `discriminator`. It selects the branch whose issues are reported, and changes no
 * verdict.
 */
export interface Discriminator {
  readonly key: string;
  /** The index of the branch for each tag. */
  readonly branches: ReadonlyMap<unknown, number>;
}

function lastSegmentOf(reference: string): string {
  return reference.slice(reference.lastIndexOf('/') + 1);
}

/** Reads the `discriminator` beside the `oneOf` or `anyOf` that has these branches. */
export function readDiscriminator(given: unknown, branches: unknown): Discriminator | undefined {
  if (!isPlainObject(given) || !Array.isArray(branches)) return undefined;
  const { propertyName: key, mapping } = given;
  if (typeof key !== 'string') return undefined;
  // A tag may be the reference of a branch, or the name of the schema that it refers to.
  const named = new Map<unknown, number>();
  branches.forEach((branch: unknown, index) => {
    const reference = isPlainObject(branch) ? branch['$ref'] : undefined;
    if (typeof reference === 'string')
      named.set(reference, index).set(lastSegmentOf(reference), index);
  });
  const tagged = new Map(named);
  for (const [tag, name] of Object.entries(isPlainObject(mapping) ? mapping : {})) {
    const index = named.get(name);
    if (index !== undefined) tagged.set(tag, index);
  }
  return { key, branches: tagged };
}
