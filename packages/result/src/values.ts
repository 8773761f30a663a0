/** The name that `Object.prototype.toString` gives a value, which is the same in every realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/**
 * True for an object that only holds keys: a literal, an object without a prototype or an instance
 * of an ordinary class. False for arrays, maps, dates and promises.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === '[object Object]';
}

/** Cuts a text to `length` characters, never in the middle of a surrogate pair. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 3).replace(/\p{Cs}$/u, '')}...` : text;
}
