/** The name that `Object.prototype.toString` gives a value, which holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/**
 * Tells whether a value is an object with nothing but its keys to it: a literal, an object without
 * a prototype or an instance of an ordinary class. Arrays, maps, dates and promises are not.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === '[object Object]';
}

/** Cuts a text to `length` characters, never in the middle of a surrogate pair. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 3).replace(/\p{Cs}$/u, '')}...` : text;
}
