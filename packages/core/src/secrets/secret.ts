import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { hooks } from '../engine/execute.js';
import { raise, type Context } from '../engine/run.js';
import { atOrigin, rewriteFault } from '../messages/rewrite.js';
import { conceal, isDistinctive, withoutConstants } from './conceal.js';

/**
 * Records a secret in this decode, and in each decode around it. No walk finds a `secret` that is behind
 * a callback, such as that of `select`, so the error also hides these values wherever they are.
 */
function note(context: Context | undefined, value: unknown): void {
  if (!isDistinctive(value)) return;
  for (; context; context = context.outer) {
    context.conceal = conceal;
    (context.secrets ??= new Set()).add(value);
  }
}

/**
 * Declares a value that no error shows, whichever field is at fault. Formatters print its type. A
 * callback's message that quotes it becomes `Invalid value`, in the issues too, and so does a message
 * that lists the constants that `decoder` accepts, and each message of a `fromStandardSchema` in it.
 * Keys, bounds, prefixes and patterns are still shown.
 *
 * Another text of the input is hidden too if it quotes the value, or if it is too costly to search: it
 * has over 2,000 characters, or the secrets of the input have over a million.
 *
 * The value is `writeOnly` in the JSON Schema of an input. The output is the plain value. A `secret`
 * that a callback chooses, as in `select` or `define`, hides a value only once it has been given it.
 *
 * @example
 * const { error } = object({ pin: secret(string), age: number }).decode({ pin: '4711', age: '' });
 * if (error) formatInline(error).includes('4711'); // false
 */
export function secret<D extends Decoder<unknown>>(
  decoder: D,
): Decoder<D['~output'], D['~input'], D['~twoWay']> {
  hooks.conceal = conceal;
  return wrap({ kind: 'secret', inner: decoder }, ({ '~run': run }) => (input, context) => {
    note(context, input);
    const value = run(input, context);
    note(context, value);
    if (!context.fault) return value;
    return raise(context, rewriteFault(context.fault, atOrigin(withoutConstants)));
  });
}
