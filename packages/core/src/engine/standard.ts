import type { DecodeResult } from '@decant/result';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { nodesOf } from './children.js';
import type { Decoder } from './decoder-type.js';
import { hooks } from './execute.js';

/** Validates as Standard Schema asks. An async step brings its own, which returns a promise. */
export type Validate = (
  decoder: Decoder<unknown>,
  input: unknown,
) => StandardSchemaV1.Result<unknown> | Promise<StandardSchemaV1.Result<unknown>>;

/** A result in the form of Standard Schema. */
export function standardResultOf({
  error,
  value,
}: DecodeResult<unknown>): StandardSchemaV1.Result<unknown> {
  return error ? { issues: error.issues } : { value };
}

/** Validates with a decoder that holds no async step. */
export const validateNow: Validate = (decoder, input) => standardResultOf(decoder.decode(input));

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
  hooks.validatorOf = validatorOf;
}
