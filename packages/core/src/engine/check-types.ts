import type { Finish } from '../objects/object-run.js';
import type { FieldNode, ObjectNode } from './node.js';
import type { Context, Step } from './run.js';
import type { Validate } from './standard.js';

/** One use of `check`. */
export interface Check {
  /** The names of the fields that it gets, or `undefined` if it gets the whole value. */
  readonly names: readonly string[] | undefined;
  readonly callback: (value: never, report: never, options: never) => unknown;
  /** Set by `checkAsync`. */
  readonly waiting?: WaitingCheck | undefined;
}

/** What `checkAsync` adds to a check. */
export interface WaitingCheck {
  readonly validate: Validate;
  /** Makes the decode wait for the promise that `start` returns, and go on with `resume`. */
  readonly wait: (
    context: Context,
    start: (options: object) => unknown,
    resume: (context: Context) => unknown,
  ) => undefined;
}

/**
 * The checks of a decoder, with the functions that run them. A program without checks does not
 * bundle those.
 */
export interface Checks {
  readonly list: readonly Check[];
  /** Runs the checks of an object, once its fields are decoded. */
  readonly finishOf: (fields: readonly FieldNode[], node?: ObjectNode) => Finish;
  /** Runs the checks on a valid value. */
  readonly step: Step;
}
