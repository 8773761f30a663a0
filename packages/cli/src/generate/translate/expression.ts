import type { JsonSchema } from '@decant/json-schema';
import { arrayLiteral, call, literal, unionType, type Code } from '../code.js';

export type Primitive = string | number | boolean | null;

/** A key of an object, and the schemas that its value must fit. */
export interface Property {
  readonly schemas: readonly JsonSchema[];
  readonly isRequired: boolean;
}

/** The code of a decoder, and what other code needs to know about it. */
export interface Expression {
  readonly code: Code;
  /** The type of its output. It is printed only where TypeScript cannot infer it. */
  readonly type: Code;
  /** True if the type is a union or an intersection. */
  readonly needsParentheses?: boolean | undefined;
  /** Its values, if it is written as a list of constants. */
  readonly constants?: readonly Primitive[] | undefined;
  /** Its properties, if it is a call of `object`, `exact` or `inexact`, and so has a `shape`. */
  readonly shape?: ReadonlyMap<string, Property> | undefined;
  /** The expression that `nullable` is called with, if it is such a call. */
  readonly nonNull?: Expression | undefined;
}

export const UNKNOWN: Expression = { code: 'd.unknown', type: 'unknown' };
export const NEVER: Expression = { code: "d.never('No value is allowed here')", type: 'never' };
const NULL: Expression = { code: 'd.null_', type: 'null', constants: [null] };

/** A type in parentheses if it needs them before `[]`, `?` or `&`. */
export function operandType({ type, needsParentheses }: Expression): Code {
  return needsParentheses ? ['(', type, ')'] : type;
}

/** A decoder that accepts what one of its members accepts. */
export function withUnionType(code: Code, members: readonly Expression[]): Expression {
  return { code, type: unionType(members.map(({ type }) => type)), needsParentheses: true };
}

function nullable(inner: Expression): Expression {
  if (inner === NEVER) return NULL;
  const type = unionType([inner.type, 'null']);
  const constants = inner.constants && [...inner.constants, null];
  return {
    code: call('d.nullable', inner.code),
    type,
    needsParentheses: true,
    constants,
    nonNull: inner,
  };
}

export function constantsOf(values: readonly Primitive[]): Expression {
  const constants = [...new Set(values)];
  const others = constants.filter((value) => value !== null);
  if (others.length < constants.length) return nullable(constantsOf(others));
  const literals = constants.map(literal);
  const [first] = literals;
  if (first === undefined) return NEVER;
  if (literals.length === 1) return { code: call('d.constant', first), type: first, constants };
  const code = call('d.oneOf', arrayLiteral(literals));
  return { code, type: unionType(literals), needsParentheses: true, constants };
}

/** The simplest decoder that accepts what one of these accepts. */
export function either(branches: readonly Expression[]): Expression {
  if (branches.includes(UNKNOWN)) return UNKNOWN;
  const constants = branches.flatMap((branch) => branch.constants ?? []);
  const acceptsNull = constants.includes(null) || branches.some(({ nonNull }) => nonNull);
  const members = [
    constantsOf(constants.filter((value) => value !== null)),
    ...branches.filter((branch) => !branch.constants).map((branch) => branch.nonNull ?? branch),
  ].filter((member) => member !== NEVER);
  const codes = members.map(({ code }) => code);
  const result =
    members.length > 1 ? withUnionType(call('d.either', ...codes), members) : members[0];
  return acceptsNull ? nullable(result ?? NEVER) : (result ?? NEVER);
}
