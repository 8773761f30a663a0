import { printable } from '@decant/format/internal';

/**
 * The limit on nested schemas, on a chain of references for one value, and on a constant's depth.
 */
export const MAX_SCHEMA_DEPTH = 200;

/** A message shows at most this many characters from the end of a place. */
const MAX_PLACE = 200;

/** Adds `key` to a JSON Pointer. */
export function pointerBelow(place: string, key: string | number): string {
  return `${place}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/**
 * Throws the error for an unreadable schema. `document` names a missing document, if that is the
 * cause.
 */
export function throwAt(place: string, reason: string, document?: string): never {
  const shown = place.length > MAX_PLACE ? `...${place.slice(-MAX_PLACE)}` : place;
  const error = new TypeError(printable(`Cannot read the JSON Schema at ${shown}: ${reason}`));
  throw document === undefined ? error : Object.assign(error, { document });
}
