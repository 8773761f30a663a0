/**
 * A schema in no library's terms. Each workload has one, and each library prints it as its own
 * source code, so that all check the same things.
 */
export type Schema =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'date' | Format | Bounded }
  | { readonly kind: 'literal'; readonly value: string }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'array' | 'record' | 'nullable' | 'optional'; readonly inner: Schema }
  | ObjectSchema
  | { readonly kind: 'union'; readonly key: string; readonly variants: readonly ObjectSchema[] }
  | { readonly kind: 'recursive'; readonly inner: ObjectSchema }
  | { readonly kind: 'self' };

export type Format = 'email' | 'uuid' | 'url' | 'timestamp';

/** A `name` is a string of 1 to 100 characters, and a `count` an integer from 0 to 1,000. */
export type Bounded = 'name' | 'count';

export interface ObjectSchema {
  readonly kind: 'object';
  readonly fields: Readonly<Record<string, Schema>>;
  /** Whether extra keys are rejected. Otherwise they are dropped. */
  readonly exact: boolean;
}

export const string: Schema = { kind: 'string' };
export const number: Schema = { kind: 'number' };
export const boolean: Schema = { kind: 'boolean' };
export const array = (inner: Schema): Schema => ({ kind: 'array', inner });
export const record = (inner: Schema): Schema => ({ kind: 'record', inner });
export const optional = (inner: Schema): Schema => ({ kind: 'optional', inner });
export const nullable = (inner: Schema): Schema => ({ kind: 'nullable', inner });
export const oneOf = (values: readonly string[]): Schema => ({ kind: 'enum', values });
export const object = (fields: ObjectSchema['fields'], exact = false): ObjectSchema => ({
  kind: 'object',
  fields,
  exact,
});
