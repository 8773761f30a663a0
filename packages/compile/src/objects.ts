import type { Decoder } from '@decant/core';
import { allows, childrenOf, memoize, traitsOf } from '@decant/core/internal';
import type { ContainerRun, Context, FieldNode, ObjectNode } from '@decant/core/internal';
import type { CodeBuilder, Writer } from './code-builder.js';
import { failsInPlace } from './conditions.js';
import { hasKeyCondition, pollutedCondition, reservedCondition } from './keys.js';
import { undeclaredCondition, valueAtKey } from './keys.js';
import { outputStatements, type Property } from './outputs.js';
import { profiledObjectCondition, profiledRead } from './shape-profile.js';

/**
 * What happens to the keys that no field reads. With `other`, only the ordinary run knows: it rejects
 * them, or gives them to a child that is not a field.
 */
export function extraKeysOf(node: ObjectNode): 'drop' | 'keep' | 'other' {
  const hasOnlyFields = childrenOf({ node }).length === node.fields.length;
  return hasOnlyFields && node.kind === 'object' && node.extraKeys !== 'reject'
    ? node.extraKeys
    : 'other';
}

const mayAcceptUndefined: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize(
  (decoder) => allows(traitsOf(decoder, 'input', 0), undefined),
);

const mayReturnUndefined: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize(
  (decoder) => allows(traitsOf(decoder, 'output', 0), undefined),
);

/** An expression for the value of `x` at a field's key. It needs the variable `shapes`. */
export function fieldValue(code: CodeBuilder, { key, presence, decoder }: FieldNode): string {
  const mayBeAbsent = presence === 'optional' || mayAcceptUndefined(decoder);
  return mayBeAbsent && !(key in Object.prototype)
    ? profiledRead(code, key)
    : valueAtKey(code, key);
}

/** The statements that decode a field into a variable, and the field's property in the output. */
function writeField(writer: Writer, field: FieldNode, index: number): [string, Property] {
  const { code } = writer;
  const variable = `v${index}`;
  const read = `i = ${index}; let ${variable} = last = ${fieldValue(code, field)};`;
  const decode = `if (${failsInPlace(writer, field.decoder, variable)}) break valid;`;
  const isPresent = `${variable} !== undefined || ${hasKeyCondition(code, field.key)}`;
  const property = { name: code.literal(field.name), variable, when: undefined };
  switch (field.presence) {
    case 'implicit': {
      const when = mayReturnUndefined(field.decoder) ? `${variable} !== undefined` : undefined;
      return [`${read} ${decode}`, { ...property, when }];
    }
    case 'required':
      return [`${read} if (!(${isPresent})) break valid; ${decode}`, property];
    case 'optional': {
      const when = `has${index}`;
      return [
        `${read} const ${when} = ${isPresent}; if (${when}) ${decode}`,
        { ...property, when },
      ];
    }
  }
}

/** Statements that deal with the undeclared keys of `x`, once `o` holds the fields. */
function extraKeysStatements(
  code: CodeBuilder,
  node: ObjectNode,
  handover: ContainerRun,
): string[] {
  const { fields } = node;
  const extraKeys = extraKeysOf(node);
  if (extraKeys === 'drop') return [];
  // Started after the last field, the ordinary run returns only what it makes of the other keys.
  const addOthers = (input: object, context: Context, output: object): unknown => {
    const others = handover(input, context, fields.length);
    return context.fault ? undefined : Object.assign(output, others);
  };
  const isOwn = 'Object.prototype.hasOwnProperty.call(x, key)';
  const copy = `if (${isOwn} && !(${reservedCondition(code, fields)})) o[key] = x[key]; else`;
  return [
    `for (const key in x) if (${undeclaredCondition(code, fields)}) {`,
    `${extraKeys === 'keep' ? copy : ''} return ${code.ref(addOthers)}(x, c, o);`,
    '}',
  ];
}

/** Makes the function that hands over at the field whose `value` failed. Without an index, it starts at 0. */
function resumeAtField({ fields }: ObjectNode, handover: ContainerRun): unknown {
  return (input: object, context: Context, index: number | undefined, value: unknown): unknown => {
    if (index === undefined) return handover(input, context);
    // A condition that fails leaves no fault, so the field's decoder must say what is wrong.
    if (!context.fault && value !== undefined) fields[index]?.decoder['~run'](value, context);
    const hasFailed = !!context.fault;
    handover(input, context, index);
    // The field was absent, but a getter has now given a value. The earlier fields must be read again.
    return hasFailed || context.fault ? undefined : handover(input, context);
  };
}

/**
 * The statements of an object's run. All failures leave through one call, because V8 discards
 * optimised code each time it reaches a call for the first time.
 */
export function objectBody(writer: Writer, node: ObjectNode, handover: ContainerRun): string[] {
  const { code } = writer;
  const keys = node.fields.map(({ key }) => key);
  const fields = node.fields.map((field, index) => writeField(writer, field, index));
  return [
    'let shapes, i, last;',
    `valid: if (${profiledObjectCondition(code)} && !(${pollutedCondition(code, keys)})) {`,
    ...fields.map(([statements]) => statements),
    ...outputStatements(
      code,
      fields.map(([, property]) => property),
    ),
    ...extraKeysStatements(code, node, handover),
    'return o;',
    '}',
    `return ${code.ref(resumeAtField(node, handover))}(x, c, i, last);`,
  ];
}
