import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';

/** Accepts anything, and returns `undefined`. As a field, it makes its object leave a key alone. */
export const ignored: Decoder<undefined> = /* @__PURE__ */ createDecoder(
  { kind: 'ignored' },
  () => undefined,
);
