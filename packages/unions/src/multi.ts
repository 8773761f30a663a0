import type { Codec } from '@decant/core';
import {
  checkedList,
  createDecoder,
  fail,
  typeMark,
  typeNameOf,
  VALUE_TYPES,
} from '@decant/core/internal';
import type { TypeName } from '@decant/core/internal';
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
  const types: TypeName[] = [...checkedList(names, 'The argument of multi()')];
  const known: readonly string[] = VALUE_TYPES.filter((type) => type !== 'instance');
  if (types.length === 0 || !types.every((type) => known.includes(type))) {
    throw new TypeError(`Pass at least one of these names to multi(): ${known.join(', ')}`);
  }
  const mark: OwnMark = {
    ...typeMark(types.join(' | '), `Must be one of these types: ${types.join(', ')}`),
    known: types,
    origin: 'multi',
  };
  return createDecoder({ kind: 'multi', types }, (value, context) => {
    const type = typeNameOf(value);
    return types.includes(type) ? { type, value } : fail(context, value, mark);
  });
}
