import { boolean, isoDate } from '@decant/core';
import type { Decoder, DecoderNode, Field, Scalar } from '@decant/core';
import {
  createObject,
  exactly,
  fail,
  isTransparent,
  rebuild,
  typeMark,
  withStep,
} from '@decant/core/internal';
import type { NodeOf, Step } from '@decant/core/internal';
import { isPlainObject } from '@decant/result/internal';
import { unconvert, urlInverse } from './conversions.js';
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
    inverse = (decoder as Compiled)['~compile']?.(inverse) ?? inverse;
    inverses.set(decoder, inverse);
  }
  return inverse;
}

function objectInverse(node: NodeOf<'object'>): Decoder<unknown> {
  const entries = node.fields.map(({ name, key, decoder, presence }) => [
    key,
    { decoder: inverseOf(decoder), renameFrom: name, optional: presence === 'optional' },
  ]);
  const { extraKeys, presence, '~siblings': siblings, '~checks': checks } = node;
  const inverse = createObject(Object.fromEntries(entries) as Record<string, Field>, {
    extraKeys,
    presence,
    '~siblings': siblings && (() => siblings().map(({ name, key }) => ({ name: key, key: name }))),
  });
  return checks ? thenChecked(inverse, checks.step) : inverse;
}

/** Encodes first, so that the check meets only values of the type that it was written for. */
function thenChecked(inverse: Decoder<unknown>, check: Step<never>): Decoder<unknown> {
  return withStep(inverse, 'transform', (wire, context, value) => {
    check(value as never, context, value);
    return context.fault ? undefined : wire;
  });
}

/** Passes on what `decoder` accepts, unchanged. */
function acceptedBy(decoder: Decoder<unknown>): Decoder<unknown> {
  return withStep(decoder, 'transform', (_output, _context, wire) => wire);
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
      return inverseOf(isoDate);
    case 'url':
      return urlInverse();
    case 'tag':
      return exactly(node.wire, node.value, 'tag');
    case 'always':
      if (Object(node.value) === node.value) return oneWay('always() of an object or a function');
      return exactly(node.value as Scalar, node.value as Scalar, 'literal');
    case 'multi':
      return multiInverse(decoder);
    case 'optional':
      return optionalInverse(node, inverseOf);
    case 'constraint':
    case 'refine':
      return inverseOf(node.inner) === node.inner
        ? decoder
        : thenChecked(inverseOf(node.inner), node['~step']);
    case 'convert': {
      const inverse = unconvert(node.to).pipe(inverseOf(node.inner));
      // Every `numeric` text is digits, but not all digits are small enough to be decoded.
      return node.to === 'number' ? inverse.pipe(acceptedBy(decoder)) : inverse;
    }
    case 'transform':
      if (!node.encoder) return oneWay('transform(), chain() or pipe() of a function');
      return through(node.encoder).pipe(
        node.mayRefuse ? thenChecked(inverseOf(node.inner), node['~step']) : inverseOf(node.inner),
      );
    case 'pipe':
      return inverseOf(node.next).pipe(inverseOf(node.inner));
    case 'clean':
      return inverseOf(node.inner);
    case 'fromText':
      return inverseOf(node.inner);
    case 'jsonText':
      return oneWay('jsonText()');
    case 'prep':
      return oneWay('prep()');
    case 'custom':
      return node.encoder
        ? through(node.encoder).pipe(acceptedBy(decoder))
        : oneWay('a custom decoder');
    case 'object':
      return objectInverse(node);
    case 'array':
    case 'tuple':
    case 'record':
    case 'either':
    case 'intersection':
    case 'lazy':
      return rebuild(decoder, inverseOf);
    case 'taggedUnion':
      return taggedInverse(node, inverseOf);
    default:
      return oneWay(`a decoder of kind ${(node satisfies never as DecoderNode).kind}`);
  }
}
