import { callUser } from '../engine/callbacks.js';
import type { Context } from '../engine/run.js';

/** Copies the containers in a value, so that changing one result cannot change the next. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (Object(value) !== value) return value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const type = (prototype?.constructor ?? Object) as new (contents: unknown) => object;
  if (type === Map || type === Set) return new type(copy([...(value as Iterable<unknown>)]));
  if (type === Date || type === URL) return new type(value);
  if (type !== Object) return value;
  const entries = copy(Object.entries(value as object)) as [string, unknown][];
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype);
}

/** Makes the value of a default: what a function returns, or a fresh copy of anything else. */
export function defaultValueOf(fallback: unknown, context: Context): unknown {
  if (typeof fallback !== 'function') return copy(fallback);
  // `callUser` refuses a promise, but a promise is a valid default. So the value travels in a list.
  return callUser(context, (make) => [make()], fallback as () => unknown)[0];
}
