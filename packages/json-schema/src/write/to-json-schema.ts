import type { Decoder } from '@decant/core';
import { runOf } from '@decant/core/internal';
import { primitiveText, quote } from '@decant/format/internal';
import type { JsonSchema } from '../schema.js';
import { documentOf } from './document.js';
import { DRAFT_07 } from './draft-07.js';
import { OPENAPI_30 } from './openapi.js';
import { inDialect, type Dialect } from './targets.js';

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** The dialect to write: `'draft-2020-12'` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Whether to describe what the decoder accepts, which is the default, or what it returns. */
  readonly io?: 'input' | 'output' | undefined;
  /** What becomes of a type that JSON lacks, such as `Date`: an error by default, or any value. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

/** The value of an option, which is the first choice unless one is given. */
function choose<const Choice extends string>(
  name: string,
  given: Choice | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (given === undefined || choices.includes(given)) return given ?? choices[0];
  const known = choices.map((choice) => quote(choice)).join(', ');
  const text = Object(given) === given ? typeof given : primitiveText(given);
  throw new TypeError(`The option ${name} must be one of ${known}, not ${text}`);
}

/**
 * Describes the JSON that a decoder accepts or, with `io: 'output'`, returns. What JSON Schema has
 * no keyword for, such as a `refine`, is left out. A type that it cannot express, such as a `Date`,
 * is a `TypeError` that names its path.
 *
 * @example
 * toJsonSchema(object({ age: natural }), { target: 'openapi-3.0' });
 * // { type: 'object', properties: { age: { type: 'integer', minimum: 0 } }, required: ['age'] }
 */
export function toJsonSchema(
  decoder: Decoder<unknown>,
  options: JsonSchemaOptions = {},
): JsonSchema {
  runOf(decoder, 'The first argument of toJsonSchema()');
  const target = choose('target', options.target, ['draft-2020-12', 'draft-07', 'openapi-3.0']);
  const side = choose('io', options.io, ['input', 'output']);
  const unrepresentable = choose('unrepresentable', options.unrepresentable, ['throw', 'any']);
  const schema = documentOf(decoder, side, unrepresentable === 'throw');
  const rewritten = (dialect: Dialect): JsonSchema => ({
    ...inDialect([{ schema, path: [] }], dialect, (subject, what, path) => {
      if (unrepresentable === 'any') return;
      throw new TypeError(
        `${subject} cannot express ${what}, at ${quote(path.join('.'))} of the ${side}.`,
      );
    })[0],
  });
  switch (target) {
    case 'draft-2020-12':
      return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema };
    case 'draft-07':
      return { $schema: 'http://json-schema.org/draft-07/schema#', ...rewritten(DRAFT_07) };
    case 'openapi-3.0':
      return rewritten(OPENAPI_30);
  }
}
