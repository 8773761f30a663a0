import type { Side } from '@decant/core/internal';
import { primitiveText, quote } from '@decant/format/internal';
import type { Key } from '@decant/result/internal';

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /**
   * The kind of schema to write: `'draft-2020-12'` by default. Two are for language models. `'strict'`
   * is the subset that OpenAI enforces. `'portable'` is the part of it that Anthropic and Gemini
   * enforce too: it has no recursion, and it states bounds in the `description`.
   */
  readonly target?:
    'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'strict' | 'portable' | undefined;
  /** Whether to describe what the decoder accepts, which is the default, or what it returns. */
  readonly io?: 'input' | 'output' | undefined;
  /**
   * What a type that JSON lacks, such as `Date`, gives: an error by default, or the schema `{}`.
   */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

/** The kind of schema to write. */
export type Target = NonNullable<JsonSchemaOptions['target']>;

/** The options, checked and with their defaults. */
export interface Settings {
  readonly target: Target;
  readonly side: Side;
  /** True if an unrepresentable part is an error. */
  readonly throws: boolean;
  /** True if the schema is known to go into an OpenAPI document, of version 3.0 or 3.1. */
  readonly isOpenApi: boolean;
}

/** A part of a decoder or a schema that `format` cannot express. */
export interface Unrepresentable {
  readonly format: string;
  readonly what: string;
  readonly path: readonly Key[];
  /** What to do instead, as a sentence. */
  readonly advice: string;
}

/** Checks the value of an option. The first choice is the default. */
export function choose<const Choice extends string>(
  name: string,
  given: Choice | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (given === undefined || choices.includes(given)) return given ?? choices[0];
  const known = choices.map((choice) => quote(choice)).join(', ');
  const text = Object(given) === given ? typeof given : primitiveText(given);
  throw new TypeError(`The option ${name} must be one of ${known}, not ${text}`);
}

/** Checks options, and fills in their defaults. */
export function settingsOf({ target, io, unrepresentable }: JsonSchemaOptions): Settings {
  return {
    target: choose('target', target, [
      'draft-2020-12',
      'draft-07',
      'openapi-3.0',
      'strict',
      'portable',
    ]),
    side: choose('io', io, ['input', 'output']),
    throws: choose('unrepresentable', unrepresentable, ['throw', 'any']) === 'throw',
    isOpenApi: target === 'openapi-3.0',
  };
}

/** True for the targets for language models, in which every object is closed and every key required. */
export function isForModels(target: Target | undefined): boolean {
  return target === 'strict' || target === 'portable';
}

/** Formats a path for a message. */
export function placeOf(path: readonly Key[]): string {
  return path.length > 0 ? quote(path.join('.')) : 'the root';
}

/** Throws the error for an unrepresentable part, unless `unrepresentable` is `'any'`. */
export function report(
  { format, what, path, advice }: Unrepresentable,
  { side, throws }: Settings,
): void {
  if (!throws) return;
  throw new TypeError(
    `${format} cannot express ${what}, at ${placeOf(path)} of the ${side}. ${advice}`,
  );
}
