import { valueAt } from '@decant/core/internal';

/**
 * The name that a `.env` file meant. Node's `--env-file` can put what comes before a name into the
 * name: a byte-order mark, a line of spaces, and the comments or the `export` after these.
 */
function intendedName(name: string): string {
  return (name.split(/[\n\r]/).at(-1) as string).trim().replace(/^export\s+/, '');
}

/** Makes the function that returns the value of a variable. It reads the value of no other variable. */
export function variableGetterOf(env: object): (name: string) => unknown {
  // Deno's environment has a `get` method, and no keys.
  const { get } = env as { get?: unknown };
  if (typeof get === 'function') return (name) => get.call(env, name) as unknown;
  let actualNames: Map<string, string> | undefined;
  return (name) => {
    const value = valueAt(env, name);
    if (value !== undefined) return value;
    actualNames ??= new Map(Object.keys(env).map((actual) => [intendedName(actual), actual]));
    return valueAt(env, actualNames.get(name) ?? name);
  };
}
