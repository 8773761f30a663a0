import { boolean, type Decoder, type DecoderNode, type Scalar } from '@decant/core';
import {
  createConstant,
  createObject,
  fail,
  isTransparent,
  rebuild,
  typeMark,
  withStep,
} from '@decant/core/internal';
import type { NodeOf, ObjectNode } from '@decant/core/internal';
import { isPlainObject } from '@decant/result/internal';
import { acceptedBy, outputKeysOf, readBack, thenChecked } from './checks.js';
import { choice } from './choice.js';
import { dateInverse, unconvert, urlInverse } from './conversions.js';
import { optionalInverse } from './defaults.js';
import { oneWay, opaque, through } from './parts.js';
import { taggedInverse } from './variants.js';

/** What `compile` adds to a decoder, so that its inverse is generated code too. */
interface Compiled {
  readonly '~compile'?: (decoder: Decoder<unknown>) => Decoder<unknown>;
}

const inverses = /* @__PURE__ */ new WeakMap<Decoder<unknown>, Decoder<unknown>>();

/**
 * The decoder that accepts the outputs of `decoder` and returns their wire form. Encoding is
 * decoding with that, so it has the same checks, paths and limits.
 */
export function inverseOf(decoder: Decoder<unknown>): Decoder<unknown> {
  let inverse = inverses.get(decoder);
  if (!inverse) {
    inverse = invert(decoder);
    if (inverse !== decoder) inverse = (decoder as Compiled)['~compile']?.(inverse) ?? inverse;
    inverses.set(decoder, inverse);
  }
  return inverse;
}

function objectInverse(decoder: Decoder<unknown>, node: ObjectNode): Decoder<unknown> {
  const { '~checks': checks } = node;
  const fields = node.fields.map(({ name, key, decoder, presence }) => ({
    name: key,
    key: name,
    decoder: inverseOf(decoder),
    presence,
  }));
  const others = 'others' in node && { others: inverseOf(node.others) };
  const inverse = createObject({ ...node, fields, ...others, '~checks': undefined });
  return checks
    ? readBack(thenChecked(inverse, checks.step, outputKeysOf(decoder)), decoder)
    : inverse;
}

function eitherInverse(decoder: Decoder<unknown>, node: NodeOf<'either'>): Decoder<unknown> {
  const union = rebuild(decoder, inverseOf);
  // A union that changes no value is its own inverse. Any other reports what no branch encodes.
  return union === decoder ? decoder : choice(decoder, node.branches.map(inverseOf), union['~run']);
}

function multiInverse(decoder: Decoder<unknown>): Decoder<unknown> {
  const mark = typeMark('object', 'Must be { type, value }, where type is that of the value');
  return opaque((typed, context) => {
    const again = isPlainObject(typed) ? decoder.value(typed.value) : undefined;
    const fits = isPlainObject(again) && again.type === (typed as typeof again).type;
    return fits ? again.value : fail(context, typed, mark);
  });
}

function invert(decoder: Decoder<unknown>): Decoder<unknown> {
  const node: DecoderNode = decoder.node;
  if (isTransparent(node)) return rebuild(decoder, inverseOf);
  switch (node.kind) {
    case 'unknown':
    case 'ignored':
    case 'never':
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'pojo':
    case 'poja':
    case 'json':
    case 'literal':
    case 'instanceOf':
      return decoder;
    case 'truthy':
      return boolean;
    case 'flexDate':
    case 'utcDate':
      return dateInverse(decoder);
    case 'url':
      return urlInverse(decoder);
    case 'tag':
      return createConstant(node.wire, node.value, 'tag');
    case 'always':
      if (Object(node.value) === node.value) return oneWay('always() of an object or a function');
      return createConstant(node.value as Scalar, node.value as Scalar, 'literal');
    case 'multi':
      return multiInverse(decoder);
    case 'optional':
      return optionalInverse(decoder, node, inverseOf(node.inner));
    case 'constraint':
    case 'refine':
      return inverseOf(node.inner) === node.inner
        ? decoder
        : readBack(
            thenChecked(inverseOf(node.inner), node['~step'], outputKeysOf(node.inner)),
            decoder,
          );
    case 'convert': {
      const inverse = unconvert(node).pipe(inverseOf(node.inner));
      // Every `numeric` text is digits, but not all digits are small enough to be decoded.
      return node.to === 'number' ? inverse.pipe(acceptedBy(decoder)) : inverse;
    }
    case 'transform':
      if (node['~async'])
        return opaque((value, context) => node['~step'](value as never, context, value));
      if (!node.encoder) return oneWay('transform(), chain() or pipe() of a function');
      return through(node.encoder).pipe(
        node.mayRefuse ? thenChecked(inverseOf(node.inner), node['~step']) : inverseOf(node.inner),
      );
    case 'pipe':
      return inverseOf(node.next).pipe(inverseOf(node.inner));
    case 'clean':
    case 'fromText':
      return readBack(inverseOf(node.inner), decoder);
    case 'nullsAsAbsent':
    case 'prefault':
      return readBack(inverseOf(node.inner), decoder);
    case 'separated':
    case 'jsonText':
      return withStep(inverseOf(node.inner), 'transform', node['~write']);
    case 'prep':
      return oneWay('prep()');
    case 'custom':
      return node.encoder
        ? through(node.encoder).pipe(acceptedBy(decoder))
        : oneWay('a custom decoder');
    case 'object':
    case 'objectWithRest':
      return objectInverse(decoder, node);
    case 'array':
    case 'tuple':
    case 'tupleWithRest':
    case 'record':
    case 'lazy':
      return rebuild(decoder, inverseOf);
    case 'intersection':
      return readBack(rebuild(decoder, inverseOf), decoder);
    case 'either':
      return eitherInverse(decoder, node);
    case 'taggedUnion':
      return taggedInverse(decoder, node, inverseOf);
    default:
      return oneWay(`a decoder of kind ${(node satisfies never as DecoderNode).kind}`);
  }
}
