import { nodesOf } from './children.js';
import type { Decoder } from '../engine/decoder-type.js';
import { hooks } from '../engine/execute.js';
import type { Validate } from '../engine/standard.js';

const validators = /* @__PURE__ */ new WeakMap<Decoder<unknown>, Validate | undefined>();

/** The `validate` that an async step of a definition has brought along, if it has one. */
function validatorOf(decoder: Decoder<unknown>): Validate | undefined {
  if (!validators.has(decoder)) {
    const found = nodesOf(decoder).map((node) => ('~async' in node ? node['~async'] : undefined));
    validators.set(
      decoder,
      found.find((validate) => validate),
    );
  }
  return validators.get(decoder);
}

/** From now on, `~standard.validate` looks for async steps. */
export function expectAsyncSteps(): void {
  hooks.validate ??= (decoder, input) => validatorOf(decoder)?.(decoder, input);
}
