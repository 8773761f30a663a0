import type { Decoder, DecoderNode } from '@decant/core';
import {
  ask,
  likeDecoder,
  produce,
  raise,
  rebuild,
  recursiveRun,
  reword,
  transformStep,
  widen,
  type NodeOf,
  type Run,
} from '@decant/core/internal';
import { takeoverRun, type Compilation } from './compilation.js';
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

/** A record or an `either` spends its time in its children, so it is made again around theirs. */
function rebuilt(
  writer: Writer,
  decoder: Decoder<unknown>,
  children: readonly Decoder<unknown>[],
): string {
  const make = (runs: Run[]): Run =>
    rebuild(decoder, (child) =>
      likeDecoder(child, child.node, runs[children.indexOf(child)] as Run),
    )['~run'];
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
  const after = (inner: Decoder<unknown>, result: string, orElse: string = 'return;'): string =>
    unit.addFunction([`let v = x; ${decodeInPlace(writer, inner, 'v', orElse)} return ${result};`]);

  switch (node.kind) {
    case 'object':
      return unit.addFunction(objectBody(writer, node, takeoverRun(decoder, compilation)));
    case 'array':
      return unit.addFunction(arrayBody(writer, node, unit.ref(takeoverRun(decoder, compilation))));
    case 'tuple':
      return unit.addFunction(tupleBody(writer, node, unit.ref(takeoverRun(decoder, compilation))));
    case 'taggedUnion':
      return unit.addFunction(taggedUnionBody(writer, node, own));
    case 'optional':
      return unit.addFunction(optionalBody(writer, node));
    case 'record':
      return rebuilt(writer, decoder, node.key ? [node.key, node.value] : [node.value]);
    case 'either':
      return rebuilt(writer, decoder, node.branches);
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
    case 'describe': {
      const reworded = `${unit.ref(reword)}(c.fault, ${unit.ref(node.message)})`;
      return after(node.inner, 'v', `return ${unit.ref(raise)}(c, ${reworded});`);
    }
    case 'meta':
      return writer.runOf(node.inner);
    case 'prep':
      return unit.addFunction([
        `const v = ${unit.ref(transformStep(node.prepare))}(x, c, x);`,
        `return c.fault ? undefined : ${writer.runOf(node.inner)}(v, c);`,
      ]);
    case 'lazy':
      return unit.ref(
        recursiveRun(
          (context) => compilation.later(ask(context, node.resolve, undefined)),
          node.source,
          node.maxDepth,
        ),
      );
    case 'unknown':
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
    case 'literal':
    case 'always':
    case 'instanceOf':
    case 'multi':
    case 'custom':
      // Without children, the decoder's own function is what would be generated.
      return own;
    default:
      node satisfies never;
      return own;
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
