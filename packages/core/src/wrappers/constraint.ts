import type { OwnMark } from '@decant/result/internal';
import type { Constraint } from '../engine/constraint-type.js';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { fail, type Context, type Step } from '../engine/run.js';

/** Adds a built-in condition to a decoder. `test` must be free of side effects. */
export function constrain<T, Input, TwoWay extends boolean>(
  inner: Decoder<T, Input, TwoWay>,
  constraint: Constraint,
  test: (value: T, context?: Context) => boolean,
  markOf: (value: T, context: Context) => OwnMark,
): Decoder<T, Input, TwoWay> {
  const step: Step<T> = (value, context, input) =>
    test(value, context) ? value : fail(context, input, markOf(value, context));
  return wrap(
    { kind: 'constraint', inner, constraint, '~test': test, '~step': step },
    // The run does not call `step`, which would make each constraint a tenth slower.
    ({ '~run': run }) =>
      (input, context) => {
        const value = run(input, context) as T;
        if (context.fault) return undefined;
        return test(value, context) ? value : fail(context, input, markOf(value, context));
      },
  );
}

/** Inclusive bounds. */
export interface Bounds {
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** True if a number is within bounds. `NaN` is within any bounds. */
export function isWithin(value: number, { min = value, max = value }: Bounds): boolean {
  const isOutside = value < min || value > max;
  return !isOutside;
}
