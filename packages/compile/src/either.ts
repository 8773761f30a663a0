import type { Decoder } from '@decant/core';
import { allows, hasKey, isFatal, takeFault, traitsOf, valueTypeOf } from '@decant/core/internal';
import type { FieldNode, NodeOf, ValueType } from '@decant/core/internal';
import { conditionOf, isComparable, objectCondition } from './conditions.js';
import type { CodeBuilder, Writer } from './code-builder.js';

function typeCondition(code: CodeBuilder, type: Exclude<ValueType, 'object'>): string {
  if (type === 'null') return 'x === null';
  if (type === 'array') return 'Array.isArray(x)';
  if (type === 'instance') return `${code.ref(valueTypeOf)}(x) === 'instance'`;
  return `typeof x === '${type}'`;
}

/** An expression that is true if the object `x` fits a field, for a field that takes only constants. */
function constantCondition(code: CodeBuilder, field: FieldNode): string | undefined {
  const traits = traitsOf(field.decoder, 'input');
  if (!traits.values) return undefined;
  const key = code.literal(field.key);
  const has = `${code.ref(hasKey)}(x, ${key})`;
  const mayBeAbsent =
    field.presence === 'implicit' ? allows(traits, undefined) : field.presence === 'optional';
  const [only] = traits.values;
  return traits.values.length === 1 && isComparable(only) && !mayBeAbsent
    ? `x[${key}] === ${code.literal(only)} && ${has}`
    : `(${has} ? ${code.ref(allows)}(${code.ref(traits)}, x[${key}]) : ${mayBeAbsent})`;
}

/**
 * An expression that is true if the ordinary `either` would try a branch without `lazy`. That depends
 * on the type of `x` and on its constant fields. Any difference would change which callbacks run.
 */
function candidateCondition(code: CodeBuilder, branch: Decoder<unknown>): string {
  const { types, fields = [] } = traitsOf(branch, 'input');
  const constants = fields.flatMap((field) => constantCondition(code, field) ?? []);
  const fits = ['isObject', ...constants].join(' && ');
  if (!types) return `!isObject || ${fits}`;
  const each = types.map((type) => (type === 'object' ? fits : typeCondition(code, type)));
  return ['false', ...each].join(' || ');
}

/**
 * Statements that try the branches in order. They return `accepted` if a branch's condition is true.
 * `attempt` gives the statements for a branch that has no condition.
 */
export function branchStatements(
  code: CodeBuilder,
  { branches }: NodeOf<'either'>,
  accepted: string,
  attempt: (branch: Decoder<unknown>, index: number) => string,
): string[] {
  return [
    `const isObject = ${objectCondition(code)};`,
    ...branches.map((branch, index) => {
      const condition = conditionOf(code, branch, 'x');
      if (condition) return `if (${condition}) return ${accepted};`;
      return `if (${candidateCondition(code, branch)}) { ${attempt(branch, index)} }`;
    }),
  ];
}

/** The statements of an `either`'s run. If all branches fail, `handover` gets their faults. */
export function eitherBody(writer: Writer, node: NodeOf<'either'>, handover: string): string[] {
  const { code } = writer;
  const attempt = (branch: Decoder<unknown>, index: number): string =>
    [
      `const v = ${writer.runOf(branch)}(x, c);`,
      `if (!c.fault || ${code.ref(isFatal)}(c.fault)) return v;`,
      `(tried ??= [])[${index}] = ${code.ref(takeFault)}(c);`,
    ].join(' ');
  return [
    'let tried;',
    ...branchStatements(code, node, 'x', attempt),
    `return ${handover}(x, c, tried);`,
  ];
}
