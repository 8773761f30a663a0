import { isPlainObject, type Decoder, type Scalar } from '@decant/core';
import type { NodeOf } from '@decant/core/internal';
import { isInert } from './purity.js';
import type { Unit, Writer } from './unit.js';

/** A longer list of constants is looked up in a set. */
const MAX_COMPARED = 12;

/** Tells whether `===` finds this constant, and nothing that differs from it, as `-0` does from `0`. */
export function isComparable(value: Scalar): boolean {
  return value !== 0 && !Number.isNaN(value);
}

function constraintCondition(unit: Unit, node: NodeOf<'constraint'>, value: string): string {
  const test = unit.ref(node['~test']);
  if (node.constraint.type !== 'integer') return `${test}(${value})`;
  // Past 2^53, the test asks the context whether a parser has rounded the number.
  return `(Number.isSafeInteger(${value}) || ${test}(${value}, c))`;
}

/**
 * An expression that holds exactly if `decoder` accepts `value`, for a decoder that returns its
 * input and calls none of the user's code. Any other has none.
 */
export function conditionOf(
  unit: Unit,
  decoder: Decoder<unknown>,
  value: string,
): string | undefined {
  const { node } = decoder;
  if (isInert(node)) return conditionOf(unit, node.inner, value);
  const isAny = (values: readonly Scalar[]): string[] =>
    values.map((each) => `${value} === ${unit.literal(each)}`);
  const anyOf = (conditions: (string | undefined)[]): string | undefined =>
    conditions.includes(undefined) ? undefined : `(${conditions.join(' || ')})`;
  switch (node.kind) {
    case 'unknown':
      return 'true';
    case 'string':
    case 'boolean':
    case 'bigint':
      return `typeof ${value} === '${node.kind}'`;
    case 'number':
      // The difference is NaN for NaN and the infinities.
      return `typeof ${value} === 'number'${node.finite ? ` && ${value} - ${value} === 0` : ''}`;
    case 'literal':
      if (!node.values.every(isComparable)) return undefined;
      return node.values.length <= MAX_COMPARED
        ? anyOf(isAny(node.values))
        : `${unit.ref(new Set(node.values))}.has(${value})`;
    case 'tag':
      return node.value === node.wire && isComparable(node.wire)
        ? isAny([node.wire])[0]
        : undefined;
    case 'optional':
      if (node.fallback.length > 0) return undefined;
      return anyOf([...isAny(node.accepts), conditionOf(unit, node.inner, value)]);
    case 'either':
      return anyOf(node.branches.map((branch) => conditionOf(unit, branch, value)));
    case 'constraint': {
      const inner = conditionOf(unit, node.inner, value);
      return inner && `${inner} && ${constraintCondition(unit, node, value)}`;
    }
    default:
      return undefined;
  }
}

/** An expression that holds exactly if `x` is what `isPlainObject` accepts. */
export function isObjectCondition(unit: Unit): string {
  return `${unit.ref(isPlainObject)}(x)`;
}

/** Is `isObjectCondition` for the inputs that the `Survey` of this name looks at. */
export function isSurveyedObjectCondition(unit: Unit, survey: string): string {
  // An engine that knows the layout of `x` settles this without looking at it.
  const [tag, iterator] = [unit.ref(Symbol.toStringTag), unit.ref(Symbol.iterator)];
  const isLiteral = `x.constructor === Object && x[${tag}] === undefined && x[${iterator}] === undefined`;
  return `typeof x === 'object' && x !== null && (${survey}.isUniform && ${isLiteral} || ${survey}.admits(x))`;
}

/**
 * An expression that decodes a variable in place, and holds if that fails. The fault is then in `c`,
 * unless it was a condition that failed, whose decoder must still be run for it.
 */
export function failsInPlace(writer: Writer, decoder: Decoder<unknown>, variable: string): string {
  const condition = conditionOf(writer.unit, decoder, variable);
  if (condition) return `!(${condition})`;
  const call = `${writer.runOf(decoder)}(${variable}, c)`;
  return `(${variable} = ${call}) === undefined && c.fault !== undefined`;
}

/** A statement that decodes a variable in place, or else leaves its fault in `c` and runs `orElse`. */
export function decodeInPlace(
  writer: Writer,
  decoder: Decoder<unknown>,
  variable: string,
  orElse: string,
): string {
  const explain = `if (!c.fault) ${writer.unit.ref(decoder['~run'])}(${variable}, c);`;
  return `if (${failsInPlace(writer, decoder, variable)}) { ${explain} ${orElse} }`;
}
