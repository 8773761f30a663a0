import type { Decoder } from '@decant/core';
import type { NodeOf } from '@decant/core/internal';
import type { CodeBuilder } from './code-builder.js';
import { objectCondition } from './conditions.js';
import { pollutedCondition, valueAtKey } from './keys.js';

/** A `switch` compares case after case. With more tags than this, a map finds the case's number first. */
const MAX_CASES = 32;

/**
 * The statements of a tagged union's run or guard. `nameOf` gives the function of a variant. The
 * function `otherwise` gets each input for which no case is found.
 */
export function taggedUnionBody(
  code: CodeBuilder,
  node: NodeOf<'taggedUnion'>,
  nameOf: (variant: Decoder<unknown>) => string,
  otherwise: string,
): string[] {
  // The tag `undefined` is left out, because an absent key also reads as `undefined`.
  const cases = [...node.variants].filter(([tag]) => tag !== undefined);
  // An object variant fails on a non-object just as the union does, and its own check is faster.
  const variantsCheck = cases.every(([, variant]) => variant.node.kind === 'object');
  const isObject = variantsCheck ? "typeof x === 'object' && x !== null" : objectCondition(code);
  const isNumbered = cases.length > MAX_CASES;
  const numbers = new Map(cases.map(([tag], index) => [tag, index]));
  return [
    `if (${isObject} && !(${pollutedCondition(code, [node.key])})) {`,
    `let tag = ${valueAtKey(code, node.key)};`,
    node.byText ? "if (typeof tag === 'number' || typeof tag === 'boolean') tag = `${tag}`;" : '',
    `switch (${isNumbered ? `${code.ref(numbers)}.get(tag)` : 'tag'}) {`,
    ...cases.map(
      ([tag, variant], index) =>
        `case ${isNumbered ? index : code.literal(tag)}: return ${nameOf(variant)}(x, c);`,
    ),
    '} }',
    `return ${otherwise}(x, c);`,
  ];
}
