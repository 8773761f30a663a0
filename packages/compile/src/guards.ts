import type { Decoder, DecoderNode } from '@decant/core';
import { createContext, takeFault } from '@decant/core/internal';
import type { Context, FieldNode, NodeOf, Run } from '@decant/core/internal';
import { branchStatements } from './branches.js';
import type { Compilation } from './compilation.js';
import { conditionOf, isObjectCondition, isSurveyedObjectCondition } from './conditions.js';
import { accessOf, isPollutedCondition, isUndeclaredCondition } from './keys.js';
import { lazyFunction } from './lazy.js';
import { misfitCondition } from './lists.js';
import { isInert, isPure } from './purity.js';
import { EACH_OWN_KEY, keyConditionOf } from './records.js';
import { Survey } from './survey.js';
import type { Writer } from './unit.js';
import { taggedUnionBody } from './variants.js';

/** Makes a guard that asks a run. The guard of a pure decoder may be called without a context. */
function asking(run: Run): (input: unknown, context?: Context) => boolean {
  return (input: unknown, context: Context = createContext()): boolean => {
    run(input, context);
    return !takeFault(context);
  };
}

/** An expression for whether `decoder` accepts a variable. */
function accepts(writer: Writer, decoder: Decoder<unknown>, variable: string): string {
  const condition = conditionOf(writer.unit, decoder, variable);
  return condition ? `(${condition})` : `${writer.guardOf(decoder)}(${variable}, c)`;
}

function fieldGuard(writer: Writer, field: FieldNode): string {
  const { has, value } = accessOf(writer.unit, field.key);
  const isAbsent = `v === undefined && !(${has})`;
  const isValid = accepts(writer, field.decoder, 'v');
  const conditions = {
    implicit: isValid,
    required: `!(${isAbsent}) && ${isValid}`,
    optional: `${isAbsent} || ${isValid}`,
  };
  return `v = ${value}; if (!(${conditions[field.presence]})) return false;`;
}

/** What is unusual about an object is left to `ask`, before any callback has run. */
function objectGuard(writer: Writer, node: NodeOf<'object'>, ask: string): string[] {
  const { unit } = writer;
  const keys = node.fields.map(({ key }) => key);
  const isUnusual = {
    drop: undefined,
    reject: isUndeclaredCondition(unit, keys),
    keep: [`key === '__proto__'`, ...renamedNames(writer, node)].join(' || '),
  }[node.extraKeys];
  const survey = unit.ref(new Survey(keys.length));
  return [
    `if (!(${isSurveyedObjectCondition(unit, survey)})) return false;`,
    `if (${survey}.isScattered || ${isPollutedCondition(unit, keys)}) return ${ask}(x, c);`,
    ...(isUnusual ? [`for (const key in x) if (${isUnusual}) return ${ask}(x, c);`] : []),
    'let v;',
    ...node.fields.map((field) => fieldGuard(writer, field)),
    'return true;',
  ];
}

/** Conditions for `key` being what a renamed field goes by in the output. */
function renamedNames({ unit }: Writer, { fields }: NodeOf<'object'>): string[] {
  return fields.flatMap(({ name, key }) => (name === key ? [] : `key === ${unit.literal(name)}`));
}

/** The statements of a guard, or nothing if the verdict depends on an output. */
function guardBody(writer: Writer, decoder: Decoder<unknown>): string[] | undefined {
  const { unit } = writer;
  const node: DecoderNode = decoder.node;
  const condition = conditionOf(unit, decoder, 'x');
  if (condition) return [`return ${condition};`];
  if (isInert(node)) return [`return ${accepts(writer, node.inner, 'x')};`];
  const ask = unit.ref(asking(decoder['~run']));

  switch (node.kind) {
    case 'object':
      return node['~checks'] ? undefined : objectGuard(writer, node, ask);
    case 'array':
      return [
        `if (${misfitCondition(unit, node)}) return false;`,
        'for (let i = 0, { length } = x; i < length; i++) {',
        `const v = x[i]; if (!${accepts(writer, node.item, 'v')}) return false;`,
        '}',
        'return true;',
      ];
    case 'tuple':
      return [
        `if (!Array.isArray(x) || x.length !== ${node.items.length}) return false;`,
        'let v;',
        ...node.items.map(
          (item, at) => `v = x[${at}]; if (!${accepts(writer, item, 'v')}) return false;`,
        ),
        'return true;',
      ];
    case 'record': {
      const isKey = keyConditionOf(unit, node);
      if (!isKey) return undefined;
      return [
        `if (!(${isObjectCondition(unit)})) return false;`,
        `${EACH_OWN_KEY} {`,
        `const v = x[key]; if (!(${isKey} && ${accepts(writer, node.value, 'v')})) return false;`,
        '}',
        'return true;',
      ];
    }
    case 'either': {
      if (!isPure(decoder)) return undefined;
      // A decode reads on where a guard stops, and a getter that throws there ends it.
      const again = askingGenerated(writer, decoder);
      const attempt = (branch: Decoder<unknown>): string =>
        `return ${accepts(writer, branch, 'x')} || ${again}(x, c);`;
      return [...branchStatements(unit, node, 'true', attempt), 'return false;'];
    }
    case 'taggedUnion':
      return taggedUnionBody(unit, node, (variant) => writer.guardOf(variant), ask);
    case 'optional': {
      if (typeof node.fallback[0] === 'function') return undefined;
      const isAbsent = node.accepts.map((value) => `x === ${unit.literal(value)}`);
      return [`return ${[...isAbsent, accepts(writer, node.inner, 'x')].join(' || ')};`];
    }
    default:
      return undefined;
  }
}

function askingGenerated(writer: Writer, decoder: Decoder<unknown>): string {
  return writer.unit.addConstant(`${writer.unit.ref(asking)}(${writer.runOf(decoder)})`);
}

/** Writes the guard of a decoder, and returns its name. A guard stops at the first failure. */
export function writeGuard(
  writer: Writer,
  decoder: Decoder<unknown>,
  compilation: Compilation,
): string {
  const { node } = decoder;
  if (node.kind === 'lazy') {
    return writer.unit.ref(lazyFunction(node, 'guards', asking(decoder['~run']), compilation));
  }
  const body = guardBody(writer, decoder);
  return body ? writer.unit.addFunction(body) : askingGenerated(writer, decoder);
}
