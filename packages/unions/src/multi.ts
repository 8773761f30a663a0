import type { Codec } from '@decant/core';
import { assertArray, createDecoder, fail, typeMark, type TypeName } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

type Types = {
  undefined: undefined;
  null: null;
  boolean: boolean;
  number: number;
  bigint: bigint;
  string: string;
  symbol: symbol;
  function: Function;
  array: unknown[];
  object: Record<string, unknown>;
};

const TYPE_NAMES: readonly TypeName[] = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'array',
  'object',
];

type Typed<Name extends keyof Types> = Name extends unknown
  ? { type: Name; value: Types[Name] }
  : never;

/**
 * Accepts a value of any of these types, and returns it with the name of its type.
 *
 * @example
 * multi(['string', 'array']).verify('a'); // { type: 'string', value: 'a' }
 */
export function multi<Names extends readonly [keyof Types, ...(keyof Types)[]]>(
  names: Names,
): Codec<Typed<Names[number]>, Types[Names[number]]> {
  const types: TypeName[] = [...assertArray(names, 'The argument of multi()')];
  if (types.length === 0 || !types.every((type) => TYPE_NAMES.includes(type))) {
    throw new TypeError(`Pass at least one of these names to multi(): ${TYPE_NAMES.join(', ')}`);
  }
  const mark: OwnMark = {
    ...typeMark(types.join(' | '), `Must be one of these types: ${types.join(', ')}`),
    known: types,
    origin: 'multi',
  };
  return createDecoder({ kind: 'multi', types }, (value, context) => {
    const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
    return types.includes(type) ? { type, value } : fail(context, value, mark);
  });
}
