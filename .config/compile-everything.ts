// Makes every `decode`, `verify`, `value` and `encode` of a test run go through generated code.
import { vi } from 'vitest';
import type { Decoder } from '../packages/core/src/index.js';

type Module = typeof import('../packages/core/src/engine/execute.js');

const hook = vi.hoisted(() => ({ compiled: (decoder: Decoder<unknown>) => decoder }));

vi.mock('../packages/core/src/engine/execute.js', async (original) => {
  const module = await original<Module>();
  const execute = (...[decoder, input, context]: Parameters<Module['execute']>): unknown =>
    module.execute(hook.compiled(decoder as Decoder<unknown>), input, context);
  return { ...module, execute };
});

const { compile } = await import('../packages/compile/src/index.js');
const cache = new WeakMap<Decoder<unknown>, Decoder<unknown>>();

hook.compiled = (decoder) => {
  const compiled = cache.get(decoder) ?? compile(decoder, { strict: true });
  cache.set(decoder, compiled);
  return compiled;
};
