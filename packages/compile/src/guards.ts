import type { Decoder, DecoderNode } from '@decant/core';
import { createContext, takeFault } from '@decant/core/internal';
import type { Context, FieldNode, NodeOf, ObjectNode, Run } from '@decant/core/internal';
import { arrayPartsOf, wrongArrayCondition, type ArrayParts } from './arrays.js';
import type { Writer } from './code-builder.js';
import type { Compilation } from './compilation.js';
import { conditionOf, objectCondition } from './conditions.js';
import { branchStatements } from './either.js';
import { hasKeyCondition, pollutedCondition } from './keys.js';
import { reservedCondition, undeclaredCondition } from './keys.js';
import { writeLazy } from './lazy.js';
import { extraKeysOf, fieldValue } from './objects.js';
import { ignoresValidInput, isPure } from './purity.js';
import { EACH_OWN_KEY, keyConditionOf } from './records.js';
import { profiledObjectCondition } from './shape-profile.js';
import { taggedUnionBody } from './tagged-unions.js';

/** Makes a guard that calls a run. The guard of a pure decoder may be called without a context. */
function guardFromRun(run: Run): (input: unknown, context?: Context) => boolean {
  return (input: unknown, context: Context = createContext()): boolean => {
    run(input, context);
    return !takeFault(context);
  };
}

/** Writes a guard that calls the decoder's generated run. This is right for every kind. */
function writeGuardFromRun(writer: Writer, decoder: Decoder<unknown>): string {
  return writer.code.addConstant(`${writer.code.ref(guardFromRun)}(${writer.runOf(decoder)})`);
}

/** An expression that is true if `decoder` accepts a variable. */
function accepts(writer: Writer, decoder: Decoder<unknown>, variable: string): string {
  const condition = conditionOf(writer.code, decoder, variable);
  return condition ? `(${condition})` : `${writer.guardOf(decoder)}(${variable}, c)`;
}

function fieldGuard(writer: Writer, field: FieldNode): string {
  const isAbsent = `v === undefined && !(${hasKeyCondition(writer.code, field.key)})`;
  const isValid = accepts(writer, field.decoder, 'v');
  const conditions = {
    implicit: isValid,
    required: `!(${isAbsent}) && ${isValid}`,
    optional: `${isAbsent} || ${isValid}`,
  };
  return `v = ${fieldValue(writer.code, field)}; if (!(${conditions[field.presence]})) return false;`;
}

/** An object with a key that needs the run goes to `byRun`, before any callback has been called. */
function objectGuard(writer: Writer, node: ObjectNode, byRun: string): string[] {
  const { code } = writer;
  const keys = node.fields.map(({ key }) => key);
  const needsRun = {
    drop: undefined,
    keep: reservedCondition(code, node.fields),
    other: undeclaredCondition(code, node.fields),
  }[extraKeysOf(node)];
  return [
    'let shapes, v;',
    `if (!(${profiledObjectCondition(code)})) return false;`,
    `if (${pollutedCondition(code, keys)}) return ${byRun}(x, c);`,
    ...(needsRun ? [`for (const key in x) if (${needsRun}) return ${byRun}(x, c);`] : []),
    ...node.fields.map((field) => fieldGuard(writer, field)),
    'return true;',
  ];
}

function arrayGuard(writer: Writer, parts: ArrayParts): string[] {
  const { items, rest } = parts;
  const check = (item: Decoder<unknown>, index: number | 'i'): string =>
    `{ const v = x[${index}]; if (!${accepts(writer, item, 'v')}) return false; }`;
  const loop = `for (let i = ${items.length}, { length } = x; i < length; i++)`;
  return [
    `if (${wrongArrayCondition(writer.code, parts)}) return false;`,
    ...items.map(check),
    ...(rest ? [`${loop} ${check(rest, 'i')}`] : []),
    'return true;',
  ];
}

function recordGuard(writer: Writer, node: NodeOf<'record'>): string[] | undefined {
  const isKey = keyConditionOf(writer.code, node);
  if (!isKey) return undefined;
  return [
    `if (!(${objectCondition(writer.code)})) return false;`,
    `${EACH_OWN_KEY} {`,
    `const v = x[key]; if (!(${isKey} && ${accepts(writer, node.value, 'v')})) return false;`,
    '}',
    'return true;',
  ];
}

/**
 * If the first candidate branch fails, the run decides. A guard stops at the first failure, but a run
 * reads on, and may meet a getter that throws. Then `decode` fails without trying the next branch.
 */
function eitherGuard(writer: Writer, node: NodeOf<'either'>, byRun: string): string[] {
  const attempt = (branch: Decoder<unknown>): string =>
    `return ${accepts(writer, branch, 'x')} || ${byRun}(x, c);`;
  return [...branchStatements(writer.code, node, 'true', attempt), 'return false;'];
}

/** The statements of a guard, or `undefined` if the verdict needs the decoder's run. */
function guardBody(writer: Writer, decoder: Decoder<unknown>): string[] | undefined {
  const { code } = writer;
  const node: DecoderNode = decoder.node;
  const condition = conditionOf(code, decoder, 'x');
  if (condition) return [`return ${condition};`];
  if (ignoresValidInput(node)) return [`return ${accepts(writer, node.inner, 'x')};`];
  const byOrdinaryRun = code.ref(guardFromRun(decoder['~run']));

  switch (node.kind) {
    case 'object':
      return node['~checks'] ? undefined : objectGuard(writer, node, byOrdinaryRun);
    case 'array':
    case 'tuple':
    case 'tupleWithRest': {
      const parts = arrayPartsOf(node);
      return parts && arrayGuard(writer, parts);
    }
    case 'record':
      return recordGuard(writer, node);
    case 'either':
      // A branch may be tried twice, so it must call no callback.
      if (!isPure(decoder)) return undefined;
      return eitherGuard(writer, node, writeGuardFromRun(writer, decoder));
    case 'taggedUnion':
      return taggedUnionBody(code, node, (variant) => writer.guardOf(variant), byOrdinaryRun);
    case 'optional': {
      if (typeof node.fallback[0] === 'function') return undefined;
      const isAbsent = node.accepts.map((value) => `x === ${code.literal(value)}`);
      return [`return ${[...isAbsent, accepts(writer, node.inner, 'x')].join(' || ')};`];
    }
    default:
      return undefined;
  }
}

/** Writes the guard of a decoder, and returns its name. A guard stops at the first failure. */
export function writeGuard(
  writer: Writer,
  decoder: Decoder<unknown>,
  compilation: Compilation,
): string {
  if (decoder.node.kind === 'lazy') {
    return writeLazy(writer.code, decoder, {
      generated: (target) => compilation.generateLater('guards', target),
      ordinary: (target) => guardFromRun(target['~run']),
    });
  }
  const body = guardBody(writer, decoder);
  return body ? writer.code.addFunction(body) : writeGuardFromRun(writer, decoder);
}
