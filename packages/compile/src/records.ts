import { addChild, type ContainerRun, type Context, type NodeOf } from '@decant/core/internal';
import { conditionOf, decodeInPlace, objectCondition } from './conditions.js';
import type { CodeBuilder, Writer } from './code-builder.js';

/** The head of a loop over the own keys of `x`, in the form that V8 optimises best. */
export const EACH_OWN_KEY =
  'for (const key in x) if (Object.prototype.hasOwnProperty.call(x, key))';

/** An expression that is true if a record accepts `key`. There is none if the record may change its keys. */
export function keyConditionOf(code: CodeBuilder, node: NodeOf<'record'>): string | undefined {
  const condition = node.key ? conditionOf(code, node.key, 'key') : 'true';
  return condition && `key !== '__proto__' && ${condition}`;
}

/** The statements of a record's run. The variable `i` counts the decoded entries. */
export function recordBody(writer: Writer, node: NodeOf<'record'>, run: ContainerRun): string[] {
  const { code } = writer;
  const afterEntry = (input: object, context: Context, index: number, key: string): unknown =>
    run(input, context, index + 1, addChild(undefined, input, key, context));
  const fail = `return ${code.ref(afterEntry)}(x, c, i, key);`;
  return [
    `if (!(${objectCondition(code)})) return ${code.ref(run)}(x, c);`,
    'const o = {}; let i = 0;',
    `${EACH_OWN_KEY} {`,
    `if (!(${keyConditionOf(code, node)})) return ${code.ref(run)}(x, c, i);`,
    `let v = x[key]; ${decodeInPlace(writer, node.value, 'v', fail)} o[key] = v; i++;`,
    '}',
    'return o;',
  ];
}
