import { MAX_RESERVED, type NodeOf } from '@decant/core/internal';
import { decodeInPlace } from './conditions.js';
import type { Unit, Writer } from './unit.js';

/** An expression for whether `x` is no array, or one of the wrong length. */
export function misfitCondition(unit: Unit, { min, max }: NodeOf<'array'>): string {
  return [
    '!Array.isArray(x)',
    ...(min === undefined ? [] : [`x.length < ${unit.literal(min)}`]),
    ...(max === undefined ? [] : [`x.length > ${unit.literal(max)}`]),
  ].join(' || ');
}

/** The statements of an array's function. `own` names the run that takes over after a failure. */
export function arrayBody(writer: Writer, node: NodeOf<'array'>, own: string): string[] {
  return [
    `if (${misfitCondition(writer.unit, node)}) return ${own}(x, c);`,
    'const { length } = x;',
    'if (length === 0) return [];',
    `const o = length > ${MAX_RESERVED} ? [] : new Array(length);`,
    'for (let i = 0; i < length; i++) {',
    `let v = x[i]; ${decodeInPlace(writer, node.item, 'v', `return ${own}(x, c, i);`)} o[i] = v;`,
    '}',
    'return o;',
  ];
}

/** The statements of a tuple's function. */
export function tupleBody(writer: Writer, { items }: NodeOf<'tuple'>, own: string): string[] {
  return [
    `if (!Array.isArray(x) || x.length !== ${items.length}) return ${own}(x, c);`,
    ...items.map(
      (item, at) =>
        `let v${at} = x[${at}]; ${decodeInPlace(writer, item, `v${at}`, `return ${own}(x, c, ${at});`)}`,
    ),
    `return [${items.map((_, at) => `v${at}`).join(', ')}];`,
  ];
}
