import { memoize } from '@decant/core/internal';

/** What an async callback gets besides the value. */
export interface CallbackOptions {
  /** The signal that `decodeAsync` was given, or else one that is never aborted. */
  readonly signal: AbortSignal;
}

/** A signal that is never aborted. Each decode has its own, so that listeners do not pile up. */
const idleSignalOf: (options: object) => AbortSignal = /* @__PURE__ */ memoize(
  () => new AbortController().signal,
);

/** All options share this getter. With a new getter each, V8 would store them as slow dictionaries. */
const IDLE_SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: object): AbortSignal {
    return idleSignalOf(this);
  },
};

/** Makes the options of callbacks. A signal takes longer to make than a small decode, so it is made when read. */
export function optionsWith(signal: AbortSignal | undefined): CallbackOptions {
  return signal
    ? { signal }
    : (Object.defineProperty({}, 'signal', IDLE_SIGNAL) as CallbackOptions);
}
