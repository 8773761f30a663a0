type Options = { readonly signal: AbortSignal };

const idleSignals = /* @__PURE__ */ new WeakMap<object, AbortSignal>();

/** One getter serves all options. A new one for each would make each a slow dictionary. */
const IDLE_SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: object): AbortSignal {
    const signal = idleSignals.get(this) ?? new AbortController().signal;
    idleSignals.set(this, signal);
    return signal;
  },
};

/** Makes the second argument of callbacks. Making a signal takes longer than a small decode, so it waits until read. */
export function optionsWith(signal: AbortSignal | undefined): Options {
  return signal ? { signal } : (Object.defineProperty({}, 'signal', IDLE_SIGNAL) as Options);
}
