import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, produce, raise, rebuild, widen, withRun } from '@decant/core/internal';
import type { NodeOf, Run } from '@decant/core/internal';
import { afterItem, takeoverRun, type Compilation } from './compilation.js';
import { conditionOf, decodeInPlace } from './conditions.js';
import { arrayBody, tupleBody } from './lists.js';
import { objectBody } from './objects.js';
import { Unit, type Writer } from './unit.js';
import { taggedUnionBody } from './variants.js';

function optionalBody(writer: Writer, node: NodeOf<'optional'>): string[] {
  const { unit } = writer;
  const isAbsent = node.accepts.map((value) => `v === ${unit.literal(value)}`).join(' || ');
  const fail = `return ${unit.ref(raise)}(c, ${unit.ref(widen)}(c.fault, ${unit.ref(node.accepts)}));`;
  const [fallback] = node.fallback;
  const made =
    Object(fallback) === fallback
      ? `${unit.ref(produce)}(${unit.ref(fallback)}, c)`
      : unit.literal(fallback as null);
  return [
    `let v = x; if (!(${isAbsent})) { ${decodeInPlace(writer, node.inner, 'v', fail)} }`,
    node.fallback.length > 0 ? `return ${isAbsent} ? ${made} : v;` : 'return v;',
  ];
}

/** What spends its time in its children is made again around their generated runs. */
function rebuilt(writer: Writer, decoder: Decoder<unknown>): string {
  const children = childrenOf(decoder);
  if (children.length === 0) return writer.unit.ref(decoder['~run']);
  const make = (runs: Run[]): Run => {
    let next = 0;
    return rebuild(decoder, (child) => withRun(child, runs[next++] as Run))['~run'];
  };
  const names = children.map((child) => writer.runOf(child));
  return writer.unit.addConstant(`${writer.unit.ref(make)}([${names.join(', ')}])`);
}

/**
 * Writes the function of a decoder, and returns its name. Generated code deals with valid input
 * only. At the first failure it hands over to the ordinary run, which goes on from that very
 * place, so the issues are the same and no callback runs twice.
 */
function write(writer: Writer, decoder: Decoder<unknown>, compilation: Compilation): string {
  const { unit } = writer;
  const node: DecoderNode = decoder.node;
  const own = unit.ref(decoder['~run']);
  const condition = conditionOf(unit, decoder, 'x');
  if (condition) return unit.addFunction([`return ${condition} ? x : ${own}(x, c);`]);
  const after = (inner: Decoder<unknown>, result: string): string =>
    unit.addFunction([
      `let v = x; ${decodeInPlace(writer, inner, 'v', 'return;')} return ${result};`,
    ]);

  switch (node.kind) {
    case 'object':
      // A check needs the valid fields of an object that has failed, which generated code drops.
      if (node['~checks']) return rebuilt(writer, decoder);
      return unit.addFunction(objectBody(writer, node, takeoverRun(decoder, compilation)));
    case 'array':
      return unit.addFunction(
        arrayBody(writer, node, unit.ref(afterItem(takeoverRun(decoder, compilation)))),
      );
    case 'tuple':
      return unit.addFunction(
        tupleBody(writer, node, unit.ref(afterItem(takeoverRun(decoder, compilation)))),
      );
    case 'taggedUnion':
      return unit.addFunction(taggedUnionBody(writer, node, own));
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
      return unit.ref(
        rebuild(decoder, (target) => withRun(target, compilation.later(target)))['~run'],
      );
    default:
      return rebuilt(writer, decoder);
  }
}

/** Generates the run of a decoder, and adds it and those of its children to the compilation. */
export function generate(root: Decoder<unknown>, compilation: Compilation): Run {
  const unit = new Unit();
  const { runs, recursive } = compilation;
  const parents: Decoder<unknown>[] = [];
  const writer: Writer = {
    unit,
    runOf(decoder) {
      parents.push(decoder);
      if (decoder.node.kind === 'lazy' || recursive.has(decoder)) {
        for (const parent of parents) recursive.add(parent);
      }
      const known = runs.get(decoder);
      const name = known
        ? unit.ref(known)
        : (unit.functions.get(decoder) ?? write(writer, decoder, compilation));
      unit.functions.set(decoder, name);
      parents.pop();
      return name;
    },
  };
  writer.runOf(root);
  for (const [decoder, run] of unit.link()) runs.set(decoder, run);
  return runs.get(root) as Run;
}
