import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, containsLazy, rebuild, withRun } from '@decant/core/internal';
import type { NodeOf, Run } from '@decant/core/internal';
import { arrayBody, arrayPartsOf } from './arrays.js';
import type { Writer } from './code-builder.js';
import type { Compilation } from './compilation.js';
import { conditionOf, decodeInPlace } from './conditions.js';
import { eitherBody } from './either.js';
import { afterItem, handoverRun } from './handover.js';
import { writeLazy } from './lazy.js';
import { objectBody } from './objects.js';
import { keyConditionOf, recordBody } from './records.js';
import { taggedUnionBody } from './tagged-unions.js';

/** The statements of an `optional`'s run. The ordinary run `own` makes a default that is not a primitive. */
function optionalBody(
  writer: Writer,
  node: NodeOf<'optional'>,
  own: string,
  handover: string,
): string[] {
  const { code } = writer;
  const isAbsent = node.accepts.map((value) => `v === ${code.literal(value)}`).join(' || ');
  const [fallback] = node.fallback;
  const value = Object(fallback) === fallback ? `${own}(v, c)` : code.literal(fallback as null);
  const decode = decodeInPlace(writer, node.inner, 'v', `return ${handover}(x, c);`);
  return [
    `let v = x; if (!(${isAbsent})) { ${decode} }`,
    node.fallback.length > 0 ? `return ${isAbsent} ? ${value} : v;` : 'return v;',
  ];
}

/** The statements of a decoder's run, or `undefined` if there is no generated code for it. */
function runBody(
  writer: Writer,
  decoder: Decoder<unknown>,
  compilation: Compilation,
): string[] | undefined {
  const { code } = writer;
  const node: DecoderNode = decoder.node;
  const own = code.ref(decoder['~run']);
  const condition = conditionOf(code, decoder, 'x');
  if (condition) return [`return ${condition} ? x : ${own}(x, c);`];
  const handover = handoverRun(decoder, compilation);
  const after = (inner: Decoder<unknown>, result: string): string[] => [
    `let v = x; ${decodeInPlace(writer, inner, 'v', 'return;')} return ${result};`,
  ];

  switch (node.kind) {
    case 'object':
    case 'objectWithRest':
      // A check needs the valid fields of an object that has failed, and generated code drops them.
      if (node['~checks']) return undefined;
      // `handover` decodes the rest, with the generated run that it finds in the compilation.
      if (node.kind === 'objectWithRest') writer.runOf(node.others);
      return objectBody(writer, node, handover);
    case 'array':
    case 'tuple':
    case 'tupleWithRest': {
      const parts = arrayPartsOf(node);
      return parts && arrayBody(writer, parts, code.ref(afterItem(handover)));
    }
    case 'record':
      // Two changed keys may become the same. To notice that, `handover` would need the output so far.
      return keyConditionOf(code, node) ? recordBody(writer, node, handover) : undefined;
    case 'either':
      // The inputs that a recursive branch accepts are not known before its first use.
      return containsLazy(decoder) ? undefined : eitherBody(writer, node, code.ref(handover));
    case 'taggedUnion':
      // `handover` runs the children that have no case, such as `otherwise`.
      for (const child of childrenOf(decoder)) writer.runOf(child.decoder);
      return taggedUnionBody(code, node, (variant) => writer.runOf(variant), code.ref(handover));
    case 'optional':
      return optionalBody(writer, node, own, code.ref(handover));
    case 'tag':
      return [
        `return x === ${code.literal(node.wire)} ? ${code.literal(node.value)} : ${own}(x, c);`,
      ];
    case 'constraint':
    case 'refine':
    case 'transform':
    case 'convert':
      return after(node.inner, `${code.ref(node['~step'])}(v, c, x, ${code.ref(node.inner)})`);
    case 'pipe':
      return after(node.inner, `${writer.runOf(node.next)}(v, c)`);
    default:
      return undefined;
  }
}

/** Rebuilds a decoder around its compiled children. This is right for every kind, also an unknown one. */
function writeRebuilt(writer: Writer, decoder: Decoder<unknown>): string {
  const { code } = writer;
  const names = new Map<Decoder<unknown>, string>();
  // `rebuild` may map helpers that `childrenOf` does not list, so we ask `rebuild` itself.
  rebuild(decoder, (child) => {
    names.set(child, writer.runOf(child));
    return child;
  });
  if (names.size === 0) return code.ref(decoder['~run']);
  const make = (runs: Run[]): Run => {
    const compiled = new Map(
      [...names.keys()].map((child, at) => [child, withRun(child, runs[at] as Run)]),
    );
    return rebuild(decoder, (child) => compiled.get(child) ?? child)['~run'];
  };
  return code.addConstant(`${code.ref(make)}([${[...names.values()].join(', ')}])`);
}

/** Writes the run of a decoder, and returns its name. */
export function writeRun(
  writer: Writer,
  decoder: Decoder<unknown>,
  compilation: Compilation,
): string {
  const { code } = writer;
  const { kind } = decoder.node;
  if (kind === 'lazy') {
    return writeLazy(code, decoder, {
      generated: (target) => compilation.generateLater('runs', target),
      ordinary: (target) => target['~run'],
    });
  }
  // `jsonText` looks at the text to choose which decoder runs inside it.
  if (kind === 'jsonText') return code.ref(decoder['~run']);
  const body = runBody(writer, decoder, compilation);
  return body ? code.addFunction(body) : writeRebuilt(writer, decoder);
}
