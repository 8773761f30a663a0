import { ask, type Context } from './run.js';

/** Copies the containers in a value, so that changing one result cannot change the next. */
function copy(value: unknown): unknown {
  const type = (value as object | undefined)?.constructor;
  if (Array.isArray(value)) return value.map(copy);
  if (type === Map || type === Set)
    return new (type as SetConstructor)(copy([...(value as [])]) as []);
  if (type === Date) return new Date(value as Date);
  if (type !== Object) return value;
  return Object.fromEntries(copy(Object.entries(value as object)) as []);
}

/** Makes the value of a default: what a function returns, or a fresh copy of anything else. */
export function produce(fallback: unknown, context: Context): unknown {
  // The list keeps `ask` from refusing a promise, which is as good a default as any.
  return typeof fallback === 'function'
    ? ask(context, (make) => [make()], fallback as () => unknown)[0]
    : copy(fallback);
}
