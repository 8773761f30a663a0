import { printable } from '@decant/format/internal';

/** How deep schemas may be nested or refer on for one value, and how deep a constant may be. */
export const MAX_SCHEMA_DEPTH = 200;

/** The longest that a place gets in a message. Its end says the most. */
const MAX_PLACE = 200;

/** The place of what is under `key`, as a JSON Pointer. */
export function pointerBelow(place: string, key: string | number): string {
  return `${place}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** Ends the reading of a schema, because of what is at `place`. */
export function throwAt(place: string, reason: string, document?: string): never {
  const shown = place.length > MAX_PLACE ? `...${place.slice(-MAX_PLACE)}` : place;
  const error = new TypeError(printable(`Cannot read the JSON Schema at ${shown}: ${reason}`));
  throw document === undefined ? error : Object.assign(error, { document });
}
