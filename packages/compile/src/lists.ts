import { MAX_RESERVED, type NodeOf } from '@decant/core/internal';
import { decodeInPlace } from './conditions.js';
import type { Writer } from './unit.js';

/** The statements of an array's function. `own` names the run that takes over after a failure. */
export function arrayBody(writer: Writer, node: NodeOf<'array'>, own: string): string[] {
  const { unit } = writer;
  const misfits = [
    '!Array.isArray(x)',
    ...(node.min === undefined ? [] : [`x.length < ${unit.literal(node.min)}`]),
    ...(node.max === undefined ? [] : [`x.length > ${unit.literal(node.max)}`]),
  ];
  return [
    `if (${misfits.join(' || ')}) return ${own}(x, c);`,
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
