import { formatMark, valueAt } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { faultAt, type Fault } from '@decant/result/internal';
import { unparsed } from '../source/source.js';

// The runtime reads a `.env` file before we see it. This file repairs or reports what it gets
// wrong.

/** A runtime puts this character in the place of each byte that is not UTF-8. */
const REPLACEMENT = '\ufffd';

/**
 * The name that a `.env` file meant. Node's `--env-file` can put what comes before a name into the
 * name: a byte-order mark, a line of spaces, and the comments or the `export` after these.
 */
function intendedName(name: string): string {
  return (name.split(/[\n\r]/).at(-1) as string).trim().replace(/^export\s+/, '');
}

/**
 * Makes the function that returns the value of a variable. It reads the value of no other variable.
 */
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

/** Returns a fault if variables come from a file that is not UTF-8, and so are damaged or lost. */
export function encodingFault(
  env: object,
  declared: readonly (readonly [name: string, value: unknown])[],
): Fault | undefined {
  const key = declared.find(
    ([, value]) => typeof value === 'string' && value.includes(REPLACEMENT),
  )?.[0];
  if (key !== undefined) {
    const message = `The value of ${quote(key)} is not valid UTF-8; save the file that sets it as UTF-8`;
    return faultAt(unparsed(), { ...formatMark('utf8', message), key });
  }
  // From a UTF-16 file, Node keeps only one name, which starts with the two bytes of the byte-order
  // mark.
  const isLost =
    declared.some(([, value]) => value === undefined) &&
    Object.keys(env).some((name) => name.startsWith(REPLACEMENT.repeat(2)));
  if (!isLost) return undefined;
  const message = 'A .env file is saved as UTF-16, so its variables are lost; save it as UTF-8';
  return faultAt(unparsed(), formatMark('utf8', message));
}
