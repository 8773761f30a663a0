import type { Codec, Scalar } from '@decant/core';
import { createDecoder, fail, valueMark } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

/** A decoder of a list of primitives. */
type OneOf<Value> = Codec<Value, Value> & {
  /** The accepted values, for the options of a `<select>`. */
  readonly values: readonly Value[];
};

/**
 * Accepts any of these primitives. `NaN` matches itself.
 *
 * @example
 * oneOf(['open', 'closed']).verify('open'); // 'open'
 */
export function oneOf<const Value extends Scalar>(values: readonly Value[]): OneOf<Value> {
  const known = Array.isArray(values) ? [...(values as readonly Value[])] : [];
  if (known.length === 0 || known.some((value) => Object(value) === value)) {
    throw new TypeError('Pass a list of at least one primitive to choose from');
  }
  const accepted = new Set<unknown>(known);
  // `0` and `-0` match each other, and the output is the one that was listed.
  const zero = known.find((value) => value === 0);
  let mark: OwnMark | undefined;
  const decoder = createDecoder<Value, Value, true>(
    { kind: 'literal', values: known },
    (input, context) => {
      if (accepted.has(input)) return input === 0 ? zero : input;
      return fail(context, input, (mark ??= valueMark(known, 'oneOf')));
    },
  );
  return Object.assign(decoder, { values: Object.freeze([...known]) });
}

/** Another name for `oneOf`, whose type refuses a list that may be empty. */
export function primitiveUnion<const Values extends readonly [Scalar, ...Scalar[]]>(
  values: Values,
): OneOf<Values[number]> {
  return oneOf(values);
}

/**
 * Accepts the values, not the names, of a TypeScript enum or an `as const` object.
 *
 * @example
 * enum_({ Open: 'open', Closed: 'closed' } as const).verify('open'); // 'open'
 */
export function enum_<Enum extends Record<string, string | number>>(
  members: Enum,
): OneOf<Enum[keyof Enum]> {
  const entries = Object.entries(members);
  const numbers = entries.filter(([, value]) => typeof value === 'number');
  // A numeric enum also maps each number back to its name.
  const strings = entries.filter(
    ([key, value]) =>
      typeof value !== 'number' &&
      !(typeof members[value] === 'number' && String(members[value]) === key),
  );
  return oneOf([...numbers, ...strings].map(([, value]) => value as Enum[keyof Enum]));
}
