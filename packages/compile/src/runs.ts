import type { Decoder, DecoderNode } from '@decant/core';
import {
  childrenOf,
  defaultValueOf,
  raise,
  rebuild,
  withAlternatives,
  withRun,
} from '@decant/core/internal';
import type { NodeOf, Run } from '@decant/core/internal';
import { eitherBody } from './branches.js';
import { afterItem, stackOf, takeoverRun, type Compilation } from './compilation.js';
import { conditionOf, decodeInPlace } from './conditions.js';
import { lazyFunction } from './lazy.js';
import { arrayBody, tupleBody } from './lists.js';
import { objectBody } from './objects.js';
import { keyConditionOf, recordBody } from './records.js';
import type { Writer } from './unit.js';
import { taggedUnionBody } from './variants.js';

function optionalBody(writer: Writer, node: NodeOf<'optional'>): string[] {
  const { unit } = writer;
  const isAbsent = node.accepts.map((value) => `v === ${unit.literal(value)}`).join(' || ');
  const fail = `return ${unit.ref(raise)}(c, ${unit.ref(withAlternatives)}(c.fault, ${unit.ref(node.accepts)}));`;
  const [fallback] = node.fallback;
  const made =
    Object(fallback) === fallback
      ? `${unit.ref(defaultValueOf)}(${unit.ref(fallback)}, c)`
      : unit.literal(fallback as null);
  return [
    `let v = x; if (!(${isAbsent})) { ${decodeInPlace(writer, node.inner, 'v', fail)} }`,
    node.fallback.length > 0 ? `return ${isAbsent} ? ${made} : v;` : 'return v;',
  ];
}

/** What spends its time in its children is made again around their generated runs. */
function rebuilt(writer: Writer, decoder: Decoder<unknown>): string {
  const children: Decoder<unknown>[] = [];
  rebuild(decoder, (child) => {
    children.push(child);
    return child;
  });
  if (children.length === 0) return writer.unit.ref(decoder['~run']);
  const make = (runs: Run[]): Run => {
    let next = 0;
    return rebuild(decoder, (child) => withRun(child, runs[next++] as Run))['~run'];
  };
  const names = children.map((child) => writer.runOf(child));
  return writer.unit.addConstant(`${writer.unit.ref(make)}([${names.join(', ')}])`);
}

/**
 * Writes the run of a decoder, and returns its name. Generated code deals with valid input only. At
 * the first failure it hands over to the ordinary run, which goes on from that very place, so the
 * issues are the same and no callback runs twice.
 */
export function writeRun(
  writer: Writer,
  decoder: Decoder<unknown>,
  compilation: Compilation,
): string {
  const { unit } = writer;
  const node: DecoderNode = decoder.node;
  const own = unit.ref(decoder['~run']);
  const condition = conditionOf(unit, decoder, 'x');
  if (condition) return unit.addFunction([`return ${condition} ? x : ${own}(x, c);`]);
  const takeover = takeoverRun(decoder, compilation);
  const after = (inner: Decoder<unknown>, result: string): string =>
    unit.addFunction([
      `let v = x; ${decodeInPlace(writer, inner, 'v', 'return;')} return ${result};`,
    ]);

  switch (node.kind) {
    case 'object':
      // A check needs the valid fields of an object that has failed, which generated code drops.
      if (node['~checks']) return rebuilt(writer, decoder);
      return unit.addFunction(objectBody(writer, node, takeover));
    case 'array':
      return unit.addFunction(arrayBody(writer, node, unit.ref(afterItem(takeover))));
    case 'tuple':
      return unit.addFunction(tupleBody(writer, node, unit.ref(afterItem(takeover))));
    case 'record':
      // Keys that are changed may collide, and only the output so far would tell.
      if (!keyConditionOf(unit, node)) return rebuilt(writer, decoder);
      return unit.addFunction(recordBody(writer, node, takeover));
    case 'either':
      // What a recursive branch takes is not known before its first use.
      if (stackOf(decoder, compilation) > 0) return rebuilt(writer, decoder);
      return unit.addFunction(eitherBody(writer, node, unit.ref(takeover)));
    case 'taggedUnion':
      // The run that takes over finds these, such as `otherwise`, in the compilation.
      for (const child of childrenOf(decoder)) writer.runOf(child.decoder);
      return unit.addFunction(
        taggedUnionBody(unit, node, (variant) => writer.runOf(variant), unit.ref(takeover)),
      );
    case 'optional':
      return unit.addFunction(optionalBody(writer, node));
    case 'tag':
      return unit.addFunction([
        `return x === ${unit.literal(node.wire)} ? ${unit.literal(node.value)} : ${own}(x, c);`,
      ]);
    case 'constraint':
    case 'refine':
    case 'transform':
    case 'convert':
      return after(node.inner, `${unit.ref(node['~step'])}(v, c, x)`);
    case 'pipe':
      return after(node.inner, `${writer.runOf(node.next)}(v, c)`);
    case 'lazy':
      return unit.ref(lazyFunction(node, 'runs', decoder['~run'], compilation));
    case 'jsonText':
      // It chooses by the text how to read large integers, and so which decoder runs inside.
      return own;
    default:
      return rebuilt(writer, decoder);
  }
}
