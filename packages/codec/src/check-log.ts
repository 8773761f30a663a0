import type { Decoder } from '@decant/core';
import { createObject, memoize, redefine, withStep } from '@decant/core/internal';
import type { Context, Step } from '@decant/core/internal';
import { isObject, isSame, type Comparisons } from './compare.js';

// `encode` sometimes decodes what it has written. A `refine` or `check` of the user's may be slow, or
// remember what it has seen. So that decode skips a check for a value that has already passed it.

/** The values that have passed one check. */
class Passed {
  readonly #primitives = new Set<unknown>();
  readonly #objects: object[] = [];
  #next: number = 0;

  add(value: unknown): void {
    if (isObject(value)) this.#objects.push(value);
    else this.#primitives.add(value);
  }

  /**
   * True if an equal value has passed. A search through all objects would take quadratic time, so this
   * tries the next one in order and the latest one. After a miss the check runs again, which is safe.
   */
  has(value: unknown, comparisons: Comparisons): boolean {
    if (!isObject(value)) return this.#primitives.has(value);
    const { length } = this.#objects;
    const index = [this.#next, length - 1].find((at) =>
      isSame(this.#objects[at], value, comparisons),
    );
    this.#next = Math.min((index ?? this.#next) + 1, length);
    return index !== undefined;
  }
}

/** What one encode knows about its checks. */
interface CheckLog {
  readonly passed: Map<Step, Passed>;
  readonly comparisons: Comparisons;
  isDecoding: boolean;
}

const logOf: (context: Context) => CheckLog = /* @__PURE__ */ memoize((): CheckLog => ({
  passed: new Map(),
  comparisons: new Map(),
  isDecoding: false,
}));

/** Calls `decode`, which decodes a wire form that the encode with this context has written. */
export function whileDecoding<T>(context: Context, decode: () => T): T {
  const log = logOf(context);
  const { isDecoding } = log;
  log.isDecoding = true;
  const result = decode();
  log.isDecoding = isDecoding;
  return result;
}

function loggedStep(check: Step): Step {
  return (value, context, input, source) => {
    // A decode that has a context of its own uses the log of the encode around it.
    const { outer } = context;
    const log = logOf(outer && logOf(outer).isDecoding ? outer : context);
    const passed = log.passed.get(check) ?? new Passed();
    if (log.isDecoding && passed.has(value, log.comparisons)) return value;
    check(value, context, input, source);
    if (context.fault) return undefined;
    if (!log.isDecoding) {
      passed.add(value);
      log.passed.set(check, passed);
    }
    return value;
  };
}

function withLoggedCheck(inner: Decoder<unknown>, check: Step<never>): Decoder<unknown> {
  return withStep(withLoggedChecks(inner), 'refine', loggedStep(check as Step));
}

/** The same decoder, in which every check of the user's is a `refine` that uses the log. */
export const withLoggedChecks: (decoder: Decoder<unknown>) => Decoder<unknown> =
  /* @__PURE__ */ memoize((decoder) => {
    const { node } = decoder;
    if (node.kind === 'refine') return withLoggedCheck(node.inner, node['~step']);
    if (!('fields' in node && node['~checks'])) return redefine(decoder, withLoggedChecks);
    return withLoggedCheck(createObject({ ...node, '~checks': undefined }), node['~checks'].step);
  });
