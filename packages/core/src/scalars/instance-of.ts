import type { OwnMark } from '@decant/result/internal';
import type { Codec } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import { assertArgument } from '../engine/arguments.js';
import { typeMark } from '../engine/marks.js';
import { fail } from '../engine/run.js';

/**
 * Accepts instances of a class, and returns them as they are.
 *
 * @example
 * instanceOf(RegExp).verify(/a/); // /a/
 */
export function instanceOf<Class extends abstract new (...args: never) => unknown>(
  type: Class,
): Codec<Instance<Class>, Instance<Class>> {
  assertArgument(type, 'function', 'The class of instanceOf()');
  return createInstanceOf(type, typeMark(type.name, `Must be ${type.name} instance`));
}

/** Makes a decoder of a class's instances, which fails with `mark`. */
export function createInstanceOf<T>(
  type: abstract new (...args: never) => unknown,
  mark: OwnMark,
): Codec<T, T> {
  return createDecoder({ kind: 'instanceOf', class: type }, (input, context) =>
    input instanceof type ? input : fail(context, input, mark),
  );
}

type Instance<Class> = Class extends abstract new (...args: never) => infer T ? T : never;
