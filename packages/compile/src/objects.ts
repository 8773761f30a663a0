import type { Decoder } from '@decant/core';
import {
  addMark,
  allows,
  fieldMark,
  finishOf,
  hasKey,
  missingField,
  raise,
  traitsOf,
} from '@decant/core/internal';
import type { ContainerRun, Context, FieldNode, NodeOf } from '@decant/core/internal';
import type { Mark } from '@decant/result/internal';
import { failsInPlace, isSurveyedObjectCondition } from './conditions.js';
import { accessOf, isPollutedCondition, isUndeclaredCondition } from './keys.js';
import { Survey } from './survey.js';
import type { Unit, Writer } from './unit.js';

/** How many properties the literals of one object may hold together. */
const MAX_PROPERTIES = 400;

/** A property of the output. */
interface Property {
  readonly name: string;
  readonly variable: string;
  /** An expression for whether it is in the output, unless it always is. */
  readonly when: string | undefined;
}

/** Tells whether a decoder is sure never to return `undefined`. */
function isDefined(decoder: Decoder<unknown>): boolean {
  return !allows(traitsOf(decoder, 'output', 0), undefined);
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
  const finish = finishOf(node);
  if (!finish) return [];
  const check = `const open = ${unit.ref(finish)}(x, o, undefined, c); if (open) return ${unit.ref(raise)}(c, open);`;
  const isExtra = isUndeclaredCondition(
    unit,
    node.fields.map(({ key }) => key),
  );
  return [`for (const key in x) if (${isExtra}) { ${check} break; }`];
}

function fieldOf(writer: Writer, field: FieldNode, index: number): [string, Property] {
  const { unit } = writer;
  const variable = `v${index}`;
  const decode = `if (${failsInPlace(writer, field.decoder, variable)}) break valid;`;
  const { has, value } = accessOf(unit, field.key);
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

/** Hands over to `run` after the field whose `value` failed, or at the start. */
function resumeOf({ fields }: NodeOf<'object'>, run: ContainerRun): unknown {
  const markOf = (input: object, field: FieldNode, value: unknown, context: Context): Mark => {
    if (!context.fault) {
      const isAbsent =
        value === undefined && field.presence !== 'implicit' && !hasKey(input, field.key);
      if (isAbsent) return missingField(fields, field, context);
      // It was a condition that failed, which leaves no fault.
      field.decoder['~run'](value, context);
    }
    return fieldMark(fields, field, value, context);
  };
  return (input: object, context: Context, index: number | undefined, value: unknown): unknown => {
    if (index === undefined) return run(input, context);
    const mark = markOf(input, fields[index] as FieldNode, value, context);
    return run(input, context, index + 1, addMark(undefined, input, mark));
  };
}

/**
 * The statements of an object's function. All failures leave it in one place, since V8 throws away
 * its optimised code whenever a call is first reached.
 */
export function objectBody(writer: Writer, node: NodeOf<'object'>, run: ContainerRun): string[] {
  const { unit } = writer;
  const keys = node.fields.map(({ key }) => key);
  const fields = node.fields.map((field, index) => fieldOf(writer, field, index));
  const survey = unit.ref(new Survey(keys.length));
  const isObject = isSurveyedObjectCondition(unit, survey);
  return [
    'let i, last;',
    `valid: if (${isObject} && !(${survey}.isScattered || ${isPollutedCondition(unit, keys)})) {`,
    ...fields.map(([statement]) => statement),
    ...outputOf(fields.map(([, property]) => property)),
    ...extraKeysCheck(unit, node),
    'return o;',
    '}',
    `return ${unit.ref(resumeOf(node, run))}(x, c, i, last);`,
  ];
}
