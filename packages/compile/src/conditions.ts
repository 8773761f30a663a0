import { isPlainObject, type Decoder, type Scalar } from '@decant/core';
import { createContext, traitsOf, type NodeOf } from '@decant/core/internal';
import { ignoresValidInput } from './purity.js';
import type { CodeBuilder, Writer } from './code-builder.js';

/** A longer list of constants is looked up in a set. */
const MAX_COMPARED = 12;

/** True if `===` matches this constant and nothing else. It confuses `0` with `-0`, and misses `NaN`. */
export function isComparable(value: Scalar): boolean {
  return value !== 0 && !Number.isNaN(value);
}

/** The usual constraints are written out, because V8 cannot specialise a `~test` that all share. */
function constraintCondition(code: CodeBuilder, node: NodeOf<'constraint'>, value: string): string {
  const { constraint } = node;
  const test = code.ref(node['~test']);
  if (constraint.type === 'integer') {
    // Past 2^53, the test asks the context whether a parser has rounded the number. A guard may have none.
    const context = `c ?? ${code.ref(createContext)}()`;
    return `(Number.isSafeInteger(${value}) || ${test}(${value}, ${context}))`;
  }
  if (constraint.type === 'range' || constraint.type === 'size') {
    const type = traitsOf(node.inner, 'output', 0).types?.join();
    const [measuredType, measure] =
      constraint.type === 'range' ? ['number', value] : ['string', `${value}.length`];
    const { min = -Infinity, max = Infinity } = constraint;
    if (type === measuredType) {
      // The test decides at the bounds themselves: `nonNegativeNumber` takes `0`, but not `-0`.
      const isInside = `${measure} > ${code.literal(min)} && ${measure} < ${code.literal(max)}`;
      return `(${isInside} || ${test}(${value}))`;
    }
  }
  return `${test}(${value})`;
}

/**
 * An expression that is true exactly if `decoder` accepts the variable `value`. Only a decoder that
 * returns its input unchanged and calls none of the user's code can have such a condition.
 */
export function conditionOf(
  code: CodeBuilder,
  decoder: Decoder<unknown>,
  value: string,
): string | undefined {
  const { node } = decoder;
  if (ignoresValidInput(node)) return conditionOf(code, node.inner, value);
  const isAny = (values: readonly Scalar[]): string[] =>
    values.map((each) => `${value} === ${code.literal(each)}`);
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
      // `v - v` is NaN for NaN and for the infinities.
      return `typeof ${value} === 'number'${node.finite ? ` && ${value} - ${value} === 0` : ''}`;
    case 'literal':
      if (!node.values.every(isComparable)) return undefined;
      return node.values.length <= MAX_COMPARED
        ? anyOf(isAny(node.values))
        : `${code.ref(new Set(node.values))}.has(${value})`;
    case 'tag':
      return node.value === node.wire && isComparable(node.wire)
        ? isAny([node.wire])[0]
        : undefined;
    case 'optional':
      if (node.fallback.length > 0) return undefined;
      return anyOf([...isAny(node.accepts), conditionOf(code, node.inner, value)]);
    case 'either':
      return anyOf(node.branches.map((branch) => conditionOf(code, branch, value)));
    case 'constraint': {
      const inner = conditionOf(code, node.inner, value);
      return inner && `${inner} && ${constraintCondition(code, node, value)}`;
    }
    default:
      return undefined;
  }
}

/** An expression that is true exactly if `isPlainObject(x)` is. */
export function objectCondition(code: CodeBuilder): string {
  return `${code.ref(isPlainObject)}(x)`;
}

/**
 * An expression that replaces a variable with its decoded value, and is true if decoding fails. The
 * fault is then in `c`, unless the decoder has a condition: a failed condition leaves no fault.
 */
export function failsInPlace(writer: Writer, decoder: Decoder<unknown>, variable: string): string {
  const condition = conditionOf(writer.code, decoder, variable);
  if (condition) return `!(${condition})`;
  const call = `${writer.runOf(decoder)}(${variable}, c)`;
  return `(${variable} = ${call}) === undefined && c.fault !== undefined`;
}

/** A statement that decodes a variable in place. On failure, it leaves the fault in `c` and runs `orElse`. */
export function decodeInPlace(
  writer: Writer,
  decoder: Decoder<unknown>,
  variable: string,
  orElse: string,
): string {
  const explain = `if (!c.fault) ${writer.code.ref(decoder['~run'])}(${variable}, c);`;
  return `if (${failsInPlace(writer, decoder, variable)}) { ${explain} ${orElse} }`;
}
