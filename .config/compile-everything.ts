// Makes every `decode`, `verify`, `value` and `encode` of a test run go through generated code.
import { compile } from '../packages/compile/src/index.js';
import type { Decoder } from '../packages/core/src/index.js';
import { hooks } from '../packages/core/src/internal.js';

const cache = new WeakMap<Decoder<unknown>, Decoder<unknown>>();

hooks.decoder = (decoder) => {
  if (!('node' in decoder)) return decoder;
  const compiled = cache.get(decoder) ?? compile(decoder, { strict: true });
  cache.set(decoder, compiled);
  return compiled;
};
