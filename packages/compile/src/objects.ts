import type { Decoder } from '@decant/core';
import { extraKeysOf, hasKey, raise } from '@decant/core/internal';
import type { Context, FieldNode, NodeOf, Run } from '@decant/core/internal';
import { failsInPlace, isObjectCondition } from './conditions.js';
import type { Unit, Writer } from './unit.js';

/** How many properties the literals of one object may hold together. */
const MAX_PROPERTIES = 400;
/** With more keys than this, comparing each key of the input with all of them is too slow. */
const MAX_COMPARED = 16;

/** A property of the output. */
interface Property {
  readonly name: string;
  readonly variable: string;
  /** An expression for whether it is in the output, unless it always is. */
  readonly when: string | undefined;
}

/** Tells whether a decoder is sure never to return `undefined`. */
function isDefined({ node }: Decoder<unknown>): boolean {
  switch (node.kind) {
    case 'unknown':
    case 'always':
    case 'transform':
    case 'custom':
    case 'lazy':
      return false;
    case 'literal':
      return !node.values.includes(undefined);
    case 'tag':
      return node.value !== undefined;
    case 'optional':
      if (node.fallback.length === 0)
        return !node.accepts.includes(undefined) && isDefined(node.inner);
      return (
        !['undefined', 'function'].includes(typeof node.fallback[0]) &&
        (node.accepts.includes(undefined) || isDefined(node.inner))
      );
    case 'constraint':
    case 'refine':
    case 'describe':
    case 'meta':
    case 'prep':
      return isDefined(node.inner);
    case 'pipe':
      return isDefined(node.next);
    case 'either':
      return node.branches.every(isDefined);
    case 'taggedUnion':
      return [...node.variants.values()].every(isDefined);
    case 'never':
    case 'string':
    case 'number':
    case 'boolean':
    case 'truthy':
    case 'bigint':
    case 'date':
    case 'flexDate':
    case 'url':
    case 'pojo':
    case 'poja':
    case 'json':
    case 'convert':
    case 'object':
    case 'array':
    case 'tuple':
    case 'record':
    case 'multi':
      return true;
    default:
      return false;
  }
}

function literalOf(properties: readonly Property[]): string {
  return `{ ${properties.map(({ name, variable }) => `${name}: ${variable}`).join(', ')} }`;
}

/** An expression with a literal for each combination of the properties that may be absent. */
function everyLiteral(properties: readonly Property[]): string {
  const open = properties.find(({ when }) => when);
  if (!open) return literalOf(properties);
  const present = properties.map((each) => (each === open ? { ...each, when: undefined } : each));
  const absent = properties.filter((each) => each !== open);
  return `${open.when} ? ${everyLiteral(present)} : ${everyLiteral(absent)}`;
}

/** Statements that make the output `o`. A literal is several times faster than adding to an object. */
function outputOf(properties: readonly Property[]): string[] {
  const conditions = properties.flatMap(({ when }) => when ?? []);
  if (conditions.length === 0 || properties.length * 2 ** conditions.length <= MAX_PROPERTIES) {
    return [`const o = ${everyLiteral(properties)};`];
  }
  const fixed = properties.findIndex(({ when }) => when);
  return [
    `let o; if (${conditions.join(' && ')}) o = ${literalOf(properties)}; else {`,
    `o = ${literalOf(properties.slice(0, fixed))};`,
    ...properties
      .slice(fixed)
      .map(({ name, variable, when }) => `${when ? `if (${when}) ` : ''}o[${name}] = ${variable};`),
    '}',
  ];
}

function extraKeysCheck(unit: Unit, node: NodeOf<'object'>): string[] {
  if (node.extraKeys === 'drop') return [];
  const extraKeys = unit.ref(extraKeysOf(node.fields, node.extraKeys === 'keep'));
  const check = `const faults = ${extraKeys}(x, o); if (faults) return ${unit.ref(raise)}(c, faults);`;
  if (node.fields.length > MAX_COMPARED) return [check];
  const isExtra = ['true', ...node.fields.map(({ key }) => `key !== ${unit.literal(key)}`)];
  return [`for (const key in x) if (${isExtra.join(' && ')}) { ${check} break; }`];
}

/** An expression for whether `Object.prototype` has come to supply a key that it did not at first. */
export function isPollutedCondition(unit: Unit, keys: readonly string[]): string {
  const prototype = unit.ref(Object.prototype);
  return ['false', ...keys.map((key) => `${unit.literal(key)} in ${prototype}`)].join(' || ');
}

function fieldOf(writer: Writer, field: FieldNode, index: number): [string, Property] {
  const { unit } = writer;
  const key = unit.literal(field.key);
  const variable = `v${index}`;
  const decode = `if (${failsInPlace(writer, field.decoder, variable)}) break valid;`;
  const isInherited = field.key in Object.prototype;
  const has = isInherited ? `${unit.ref(hasKey)}(x, ${key})` : `${key} in x`;
  const value = isInherited ? `${has} ? x[${key}] : undefined` : `x[${key}]`;
  const read = `i = ${index}; let ${variable} = last = ${value};`;
  const isPresent = `${variable} !== undefined || ${has}`;
  const property = { name: unit.literal(field.name), variable };
  switch (field.presence) {
    case 'implicit': {
      const when = isDefined(field.decoder) ? undefined : `${variable} !== undefined`;
      return [`${read} ${decode}`, { ...property, when }];
    }
    case 'required':
      return [
        `${read} if (!(${isPresent})) break valid; ${decode}`,
        { ...property, when: undefined },
      ];
    case 'optional': {
      const when = `has${index}`;
      return [
        `${read} const ${when} = ${isPresent}; if (${when}) ${decode}`,
        { ...property, when },
      ];
    }
  }
}

/** Hands over to `run` at the field whose `value` failed, or at the start. */
function resumeOf({ fields }: NodeOf<'object'>, run: Run): unknown {
  return (input: object, context: Context, index: number | undefined, value: unknown): unknown => {
    const field = index === undefined || context.fault ? undefined : fields[index];
    if (
      field &&
      (field.presence === 'implicit' || value !== undefined || hasKey(input, field.key))
    ) {
      field.decoder['~run'](value, context);
    }
    return run(input, context, index);
  };
}

/**
 * The statements of an object's function. All failures leave it in one place, since V8 throws away
 * its optimised code whenever a call is first reached.
 */
export function objectBody(writer: Writer, node: NodeOf<'object'>, run: Run): string[] {
  const { unit } = writer;
  const keys = node.fields.map(({ key }) => key).filter((key) => !(key in Object.prototype));
  const fields = node.fields.map((field, index) => fieldOf(writer, field, index));
  return [
    'let i, last;',
    `valid: if (${isObjectCondition(unit)} && !(${isPollutedCondition(unit, keys)})) {`,
    ...fields.map(([statement]) => statement),
    ...outputOf(fields.map(([, property]) => property)),
    ...extraKeysCheck(unit, node),
    'return o;',
    '}',
    `return ${unit.ref(resumeOf(node, run))}(x, c, i, last);`,
  ];
}
