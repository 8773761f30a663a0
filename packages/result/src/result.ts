/** A success, with its value. */
export type Ok<T> = { readonly ok: true; readonly value: T; readonly error?: never };

/** A failure, with its error. */
export type Err<E> = { readonly ok: false; readonly value?: never; readonly error: E };

/** A value or an error. Check `ok` to tell which. */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * Makes a successful result.
 *
 * @example
 * ok(1); // { ok: true, value: 1 }
 */
export function ok<T>(value: T): Ok<T> {
  return { ok: true, value };
}

/**
 * Makes a failed result.
 *
 * @example
 * err('Too late'); // { ok: false, error: 'Too late' }
 */
export function err<E>(error: E): Err<E> {
  return { ok: false, error };
}
