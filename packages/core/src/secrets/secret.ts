import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { hooks } from '../engine/execute.js';
import type { Context } from '../engine/run.js';
import { conceal } from './conceal.js';

/** Tells a decode, and each that it is part of, about a secret that a callback may have hidden from walks. */
function note(context: Context | undefined, value: unknown): void {
  // These say nothing, and are in too many other places.
  if (!value || value === true) return;
  for (; context; context = context.outer) {
    context.conceal = conceal;
    (context.secrets ??= new Set()).add(value);
  }
}

/**
 * Declares a value that no message shows, whichever field is at fault: formatters print its type, and
 * a callback's message that may quote it becomes `Invalid value`, in the issues too. It is `writeOnly`
 * in the JSON Schema of an input. The output is the plain value.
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
    return value;
  });
}
