import type { Accept, Codec, Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { Meta } from '../engine/node.js';
import { fail, typeMark, type Run } from '../engine/run.js';
import { acceptStep, checked, pipeRun, runOf, transformStep } from '../engine/steps.js';

/** The run of a decoder that is all in the user's function. */
export function customRun(accept: Accept<unknown, unknown, Decoder<unknown>>): Run {
  const step = acceptStep(accept);
  return (input, context) => step(input, context, input);
}

/**
 * Makes a decoder from a function that returns `ok(value)` or `err(message)`. An exception in it is
 * a bug, and is not caught.
 *
 * @example
 * const even = define<number>((input, ok, err) =>
 *   typeof input === 'number' && input % 2 === 0 ? ok(input) : err('Must be even'),
 * );
 */
export function define<T>(accept: Accept<T>): Decoder<T, unknown, false> {
  return createDecoder({ kind: 'custom' }, customRun(accept as Accept<unknown>));
}

/**
 * Passes the input through `prepare` before `decoder` sees it. If `prepare` throws, decoding fails
 * with the exception's message.
 *
 * @example
 * prep((input) => String(input).trim(), email).verify(' a@example.com '); // 'a@example.com'
 */
export function prep<T>(
  prepare: (input: unknown) => unknown,
  decoder: Decoder<T>,
): Decoder<T, unknown, false> {
  const step = transformStep(prepare);
  return createDecoder(
    { kind: 'prep', inner: decoder, prepare },
    pipeRun((input, context) => step(input, context, input), runOf(decoder)),
  );
}

/**
 * Accepts instances of a class, and returns them as they are.
 *
 * @example
 * instanceOf(RegExp).verify(/a/); // /a/
 */
export function instanceOf<Class extends abstract new (...args: never) => unknown>(
  type: Class,
): Codec<Instance<Class>, Instance<Class>> {
  checked(type, 'function', 'The class of instanceOf()');
  const mark = typeMark(type.name, `Must be ${type.name} instance`);
  return createDecoder({ kind: 'instanceOf', class: type }, (input, context) =>
    input instanceof type ? input : fail(context, input, mark),
  );
}

type Instance<Class> = Class extends abstract new (...args: never) => infer T ? T : never;

/** Makes a decoder with another node and run, that has what else `decoder` has, such as `shape`. */
export function likeDecoder<D extends Decoder<unknown>>(decoder: D, node: D['node'], run: Run): D {
  const made = createDecoder(node, run);
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(decoder))) {
    if (!Object.hasOwn(made, key)) Object.defineProperty(made, key, property);
  }
  return made as D;
}

/**
 * Attaches a title, a description, examples or a name to a decoder, for `toJsonSchema` and other
 * tools. It changes nothing about decoding.
 *
 * @example
 * meta(email, { description: 'Where receipts go', examples: ['a@example.com'] });
 */
export function meta<D extends Decoder<unknown>>(decoder: D, data: Meta): D {
  const run = runOf(decoder);
  return likeDecoder(decoder, { kind: 'meta', inner: decoder, meta: { ...data } }, run);
}
