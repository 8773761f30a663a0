import { boolean, type Decoder, type DecoderNode, type Scalar } from '@decant/core';
import {
  createConstant,
  createObject,
  fail,
  hooks,
  isTransparent,
  memoize,
  rebuild,
  typeMark,
  withStep,
} from '@decant/core/internal';
import type { NodeOf, ObjectNode } from '@decant/core/internal';
import { isPlainObject } from '@decant/result/internal';
import { whileDecoding, withLoggedChecks } from './check-log.js';
import { acceptedBy, outputKeysOf, readBack, thenChecked } from './checks.js';
import { unionInverse } from './union.js';
import { dateInverse, convertInverse, urlInverse } from './conversions.js';
import { optionalInverse, prefaultInverse } from './defaults.js';
import { oneWay, customInverse, encoderOf, type Invert } from './leaf-inverses.js';
import { taggedInverse } from './variants.js';

/** Makes `inverse` generated code if `decoder` is. */
function compiledLike(decoder: Decoder<unknown>, inverse: Decoder<unknown>): Decoder<unknown> {
  return inverse === decoder ? inverse : (hooks.derived?.(decoder, inverse) ?? inverse);
}

/**
 * The decoder that accepts the outputs of `decoder` and returns their wire form. Encoding is
 * decoding with the inverse, so it has the same checks, paths and limits.
 */
export const inverseOf: Invert = /* @__PURE__ */ memoize((decoder) => {
  const logged = withLoggedChecks(decoder);
  return logged === decoder ? invert(decoder) : compiledLike(decoder, invert(logged));
});

/** The inverse of a part of what `withLoggedChecks` has returned. */
const invert: Invert = /* @__PURE__ */ memoize((decoder) =>
  compiledLike(decoder, createInverse(decoder)),
);

/** The object has no checks: `withLoggedChecks` has moved them to a `refine` around it. */
function objectInverse(node: ObjectNode): Decoder<unknown> {
  const fields = node.fields.map(({ name, key, decoder, presence }) => ({
    name: key,
    key: name,
    decoder: invert(decoder),
    presence,
  }));
  const others = 'others' in node && { others: invert(node.others) };
  return createObject({ ...node, fields, ...others });
}

function eitherInverse(decoder: Decoder<unknown>, node: NodeOf<'either'>): Decoder<unknown> {
  const union = rebuild(decoder, invert);
  // A union that changes no value is its own inverse. Otherwise `union` only reports failures.
  return union === decoder
    ? decoder
    : unionInverse(decoder, node.branches.map(invert), union['~run']);
}

function multiInverse(decoder: Decoder<unknown>): Decoder<unknown> {
  const mark = typeMark('object', 'Must be { type, value }, where type is that of the value');
  return customInverse((typed, context) => {
    const again = isPlainObject(typed) ? decoder.value(typed.value) : undefined;
    const fits = isPlainObject(again) && again.type === (typed as typeof again).type;
    return fits ? again.value : fail(context, typed, mark);
  });
}

function createInverse(decoder: Decoder<unknown>): Decoder<unknown> {
  const node: DecoderNode = decoder.node;
  if (isTransparent(node)) return rebuild(decoder, invert);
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
      if (Object(node.value) === node.value)
        return oneWay(decoder, 'always() of an object or a function');
      return createConstant(node.value as Scalar, node.value as Scalar, 'literal');
    case 'multi':
      return multiInverse(decoder);
    case 'optional':
      return optionalInverse(decoder, node, invert(node.inner));
    case 'constraint':
    case 'refine':
      return invert(node.inner) === node.inner
        ? decoder
        : readBack(
            thenChecked(invert(node.inner), node['~step'], outputKeysOf(node.inner)),
            decoder,
          );
    case 'convert': {
      const inverse = convertInverse(node).pipe(invert(node.inner));
      // `numeric` also refuses a number that is too large to be exact.
      return node.to === 'number' ? inverse.pipe(acceptedBy(decoder)) : inverse;
    }
    case 'transform':
      if (node['~async'])
        return customInverse((value, context) => node['~step'](value as never, context, value));
      if (!node.encoder) return oneWay(decoder, 'transform(), chain() or pipe() of a function');
      return encoderOf(node.encoder).pipe(
        node.mayRefuse ? thenChecked(invert(node.inner), node['~step']) : invert(node.inner),
      );
    case 'pipe':
      return invert(node.next).pipe(invert(node.inner));
    case 'clean':
    case 'fromText':
    case 'nullsAsAbsent':
      return readBack(invert(node.inner), decoder);
    case 'prefault':
      return prefaultInverse(decoder, invert(node.inner));
    case 'separated':
    case 'jsonText':
      // The step may decode the text that it has written.
      return withStep(invert(node.inner), 'transform', (wire, context, value) =>
        whileDecoding(context, () => node['~write'](wire, context, value)),
      );
    case 'prep':
      return oneWay(decoder, 'prep()');
    case 'custom':
      return node.encoder
        ? encoderOf(node.encoder).pipe(acceptedBy(decoder))
        : oneWay(decoder, 'a custom decoder');
    case 'object':
    case 'objectWithRest':
      return objectInverse(node);
    case 'array':
    case 'tuple':
    case 'tupleWithRest':
    case 'record':
    case 'lazy':
      return rebuild(decoder, invert);
    case 'intersection':
      return readBack(rebuild(decoder, invert), decoder);
    case 'either':
      return eitherInverse(decoder, node);
    case 'taggedUnion':
      return taggedInverse(decoder, node, invert);
    default:
      return oneWay(decoder, `a decoder of kind ${(node satisfies never as DecoderNode).kind}`);
  }
}
