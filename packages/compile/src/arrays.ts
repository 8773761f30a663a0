import type { Decoder } from '@decant/core';
import { childrenOf, type NodeOf } from '@decant/core/internal';
import type { CodeBuilder, Writer } from './code-builder.js';
import { decodeInPlace } from './conditions.js';

/** An output is allocated at its full length up to this. A sparse input can claim any length. */
const MAX_PREALLOCATED = 1_000_000;

/** An array, a tuple, or a tuple with a rest. */
export interface ArrayParts {
  /** The decoders of the first items. */
  readonly items: readonly Decoder<unknown>[];
  /** The decoder of each further item. */
  readonly rest: Decoder<unknown> | undefined;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** The parts of an array's node, or `undefined` if it has a child in any other role. */
export function arrayPartsOf(
  node: NodeOf<'array' | 'tuple' | 'tupleWithRest'>,
): ArrayParts | undefined {
  const children = childrenOf({ node });
  const items = children.filter(({ role }) => role === 'atKey').map(({ decoder }) => decoder);
  const rest = children.find(({ role }) => role === 'rest')?.decoder;
  if (children.length !== items.length + (rest ? 1 : 0)) return undefined;
  if (node.kind === 'array') return { items, rest, min: node.min, max: node.max };
  return { items, rest, min: items.length, max: rest ? undefined : items.length };
}

/** An expression that is true if `x` is not an array, or has a wrong length. */
export function wrongArrayCondition(code: CodeBuilder, { min, max }: ArrayParts): string {
  return [
    '!Array.isArray(x)',
    ...(min === undefined ? [] : [`x.length < ${code.literal(min)}`]),
    ...(max === undefined ? [] : [`x.length > ${code.literal(max)}`]),
  ].join(' || ');
}

/** The statements of an array's or a tuple's run. `resume` is the name of an `afterItem` run. */
export function arrayBody(writer: Writer, parts: ArrayParts, resume: string): string[] {
  const { items, rest } = parts;
  const decodeItem = (item: Decoder<unknown>, variable: string, index: number | 'i'): string =>
    `let ${variable} = x[${index}]; ${decodeInPlace(writer, item, variable, `return ${resume}(x, c, ${index});`)}`;
  const start = [
    `if (${wrongArrayCondition(writer.code, parts)}) return ${resume}(x, c);`,
    ...items.map((item, index) => decodeItem(item, `v${index}`, index)),
  ];
  const first = `[${items.map((_, index) => `v${index}`).join(', ')}]`;
  if (!rest) return [...start, `return ${first};`];
  const allocate =
    items.length > 0
      ? [`const o = ${first};`]
      : [
          'if (length === 0) return [];',
          `const o = length > ${MAX_PREALLOCATED} ? [] : new Array(length);`,
        ];
  return [
    ...start,
    'const { length } = x;',
    ...allocate,
    `for (let i = ${items.length}; i < length; i++) { ${decodeItem(rest, 'v', 'i')} o[i] = v; }`,
    'return o;',
  ];
}
