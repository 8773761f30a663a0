/** Tells whether a value is a `Date` that holds a time. An invalid date is not one. */
export function isDate(value: unknown): value is Date {
  try {
    // Unlike `instanceof`, this knows a date from another realm, and an imitation.
    return typeof value === 'object' && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/** Tells whether a value is an object with a `then` method. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown>)?.then === 'function';
}
