import type { Decoder } from '@decant/core';
import { spelledAs, type NodeOf } from '@decant/core/internal';
import { isObjectCondition } from './conditions.js';
import { accessOf, isPollutedCondition } from './keys.js';
import type { Unit } from './unit.js';

/** A `switch` compares one case after another, so more tags than this are numbered by a map first. */
const MAX_CASES = 32;

/**
 * The statements of a tagged union's run or guard, which call `nameOf` a variant. Any tag that no case
 * finds is left to `own`.
 */
export function taggedUnionBody(
  unit: Unit,
  node: NodeOf<'taggedUnion'>,
  nameOf: (variant: Decoder<unknown>) => string,
  own: string,
): string[] {
  const cases = [...node.variants]
    .flatMap(([tag, variant]) =>
      (node.byText ? spelledAs(tag as string) : [tag]).map((each) => ({ tag: each, variant })),
    )
    // Reading gives `undefined` for an absent key too.
    .filter(({ tag }) => tag !== undefined);
  // An object variant refuses what is no object as the union would, and knows its input's shape.
  const isChecked = cases.every(({ variant }) => variant.node.kind === 'object');
  const isObject = isChecked ? "typeof x === 'object' && x !== null" : isObjectCondition(unit);
  const isNumbered = cases.length > MAX_CASES;
  const read = accessOf(unit, node.key).value;
  const numbers = new Map(cases.map(({ tag }, at) => [tag, at]));
  return [
    `if (${isObject} && !(${isPollutedCondition(unit, [node.key])})) {`,
    `switch (${isNumbered ? `${unit.ref(numbers)}.get(${read})` : read}) {`,
    ...cases.map(
      ({ tag, variant }, at) =>
        `case ${isNumbered ? at : unit.literal(tag)}: return ${nameOf(variant)}(x, c);`,
    ),
    '} }',
    `return ${own}(x, c);`,
  ];
}
