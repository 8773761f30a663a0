import type { Decoder } from '../engine/decoder-type.js';
import { hooks } from '../engine/execute.js';
import { memoize } from '../engine/memoize.js';
import type { Validate } from '../engine/standard.js';
import { nodesOf } from './descendants.js';

/** The `validate` function of a definition's first async step, if it has such a step. */
const validatorOf: (decoder: Decoder<unknown>) => Validate | undefined = /* @__PURE__ */ memoize(
  (decoder) =>
    nodesOf(decoder)
      .map((node) => ('~async' in node ? node['~async'] : undefined))
      .find((validate) => validate),
);

/** Makes `~standard.validate` look for async steps from now on. */
export function expectAsyncSteps(): void {
  hooks.validate ??= (decoder, input) => validatorOf(decoder)?.(decoder, input);
}
