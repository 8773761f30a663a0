import type { Decoder } from '@decant/core';
import { allows, hasKey, isFatal, takeFault, traitsOf, valueTypeOf } from '@decant/core/internal';
import type { FieldNode, NodeOf, ValueType } from '@decant/core/internal';
import { conditionOf, isComparable, isObjectCondition } from './conditions.js';
import type { Unit, Writer } from './unit.js';

function typeCondition(unit: Unit, type: Exclude<ValueType, 'object'>): string {
  if (type === 'null') return 'x === null';
  if (type === 'array') return 'Array.isArray(x)';
  if (type === 'instance') return `${unit.ref(valueTypeOf)}(x) === 'instance'`;
  return `typeof x === '${type}'`;
}

/** An expression for whether the object `x` fits a field that takes only constants. */
function constantCondition(unit: Unit, field: FieldNode): string | undefined {
  const traits = traitsOf(field.decoder, 'input');
  if (!traits.values) return undefined;
  const key = unit.literal(field.key);
  const has = `${unit.ref(hasKey)}(x, ${key})`;
  const mayLack =
    field.presence === 'implicit' ? allows(traits, undefined) : field.presence === 'optional';
  const [only] = traits.values;
  return traits.values.length === 1 && isComparable(only) && !mayLack
    ? `x[${key}] === ${unit.literal(only)} && ${has}`
    : `(${has} ? ${unit.ref(allows)}(${unit.ref(traits)}, x[${key}]) : ${mayLack})`;
}

/**
 * An expression for whether `either` tries a branch that holds no `lazy`, which goes by the type of
 * `x` and by its constant fields. It must be exact, or other callbacks would run.
 */
function candidateCondition(unit: Unit, branch: Decoder<unknown>): string {
  const { types, fields = [] } = traitsOf(branch, 'input');
  const constants = fields.flatMap((field) => constantCondition(unit, field) ?? []);
  const fits = ['isObject', ...constants].join(' && ');
  if (!types) return `!isObject || ${fits}`;
  const each = types.map((type) => (type === 'object' ? fits : typeCondition(unit, type)));
  return ['false', ...each].join(' || ');
}

/** Statements that go through the branches. `attempt` gives those for one that is no mere condition. */
export function branchStatements(
  unit: Unit,
  { branches }: NodeOf<'either'>,
  accepted: string,
  attempt: (branch: Decoder<unknown>, index: number) => string,
): string[] {
  return [
    `const isObject = ${isObjectCondition(unit)};`,
    ...branches.map((branch, index) => {
      const condition = conditionOf(unit, branch, 'x');
      if (condition) return `if (${condition}) return ${accepted};`;
      return `if (${candidateCondition(unit, branch)}) { ${attempt(branch, index)} }`;
    }),
  ];
}

/** The statements of an `either`'s run. If all branches refuse, `own` gets the faults of those tried. */
export function eitherBody(writer: Writer, node: NodeOf<'either'>, own: string): string[] {
  const { unit } = writer;
  const attempt = (branch: Decoder<unknown>, index: number): string =>
    [
      `const v = ${writer.runOf(branch)}(x, c);`,
      `if (!c.fault || ${unit.ref(isFatal)}(c.fault)) return v;`,
      `(tried ??= [])[${index}] = ${unit.ref(takeFault)}(c);`,
    ].join(' ');
  return [
    'let tried;',
    ...branchStatements(unit, node, 'x', attempt),
    `return ${own}(x, c, tried);`,
  ];
}
