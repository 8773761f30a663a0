import type { Decoder } from '@decant/core';
import { toJsonSchema } from '@decant/json-schema';
import { CommandError } from '../errors.js';
import { valuesAt } from './search.js';

function isLarge(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The first number past 2^53 in a `const` or an `enum`, at any depth of a document. */
function largeConstantIn(document: unknown): number | undefined {
  return [valuesAt(document, 'const'), valuesAt(document, 'enum')].flat(2).find(isLarge);
}

/** Throws if a schema lists a number past 2^53. Its neighbours would pass too, once rounded. */
export function assertExactConstants(decoder: Decoder<unknown>, documents: object): void {
  if (largeConstantIn(documents) === undefined) return;
  // The decoder may need only a part of the documents.
  const large = largeConstantIn(toJsonSchema(decoder));
  if (large === undefined) return;
  throw new CommandError(
    `The schema has a const or enum of about ${large}. A number past 2^53 cannot be compared exactly. Write a decoder with bigint for it.`,
  );
}
