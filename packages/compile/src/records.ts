import { addChild, type ContainerRun, type Context, type NodeOf } from '@decant/core/internal';
import { conditionOf, decodeInPlace, isObjectCondition } from './conditions.js';
import type { Unit, Writer } from './unit.js';

/** The head of a loop over the own keys of `x`, in the form that engines know best. */
export const EACH_OWN_KEY =
  'for (const key in x) if (Object.prototype.hasOwnProperty.call(x, key))';

/** An expression for whether a record takes `key` as it is, unless its decoder may change keys. */
export function keyConditionOf(unit: Unit, node: NodeOf<'record'>): string | undefined {
  const condition = node.key ? conditionOf(unit, node.key, 'key') : 'true';
  return condition && `key !== '__proto__' && ${condition}`;
}

/** The statements of a record's run. `i` counts the entries that are done. */
export function recordBody(writer: Writer, node: NodeOf<'record'>, run: ContainerRun): string[] {
  const { unit } = writer;
  const afterEntry = (input: object, context: Context, index: number, key: string): unknown =>
    run(input, context, index + 1, addChild(undefined, input, key, context));
  const fail = `return ${unit.ref(afterEntry)}(x, c, i, key);`;
  return [
    `if (!(${isObjectCondition(unit)})) return ${unit.ref(run)}(x, c);`,
    'const o = {}; let i = 0;',
    `${EACH_OWN_KEY} {`,
    `if (!(${keyConditionOf(unit, node)})) return ${unit.ref(run)}(x, c, i);`,
    `let v = x[key]; ${decodeInPlace(writer, node.value, 'v', fail)} o[key] = v; i++;`,
    '}',
    'return o;',
  ];
}
