import type { Decoder } from '@decant/core';
import { containsLazy, fail, rebuild, sameInputChildrenOf } from '@decant/core/internal';
import type { NodeOf } from '@decant/core/internal';
import { itemsReader, objectReader, recordReader, taggedReader } from './containers.js';
import { prepared, type Dialect, type ReaderOf } from './dialect.js';
import { constantsOf, isListLeaf, isObjectLeaf } from './expectation.js';
import { choose, parseBoolean, parserOf, type Parse } from './scalars.js';

/** Converts text with `parse`, and fails with the reason if it cannot. */
function converting(decoder: Decoder<unknown>, parse: Parse): Decoder<unknown> {
  return prepared(decoder, (input, context) => {
    if (typeof input !== 'string') return input;
    const value = parse(input);
    return typeof value === 'object' ? fail(context, input, value) : value;
  });
}

/** Converts text with the first parser that can, and else leaves the verdict to the decoder. */
function trying(decoder: Decoder<unknown>, parsers: readonly Parse[]): Decoder<unknown> {
  return prepared(decoder, (input) => {
    if (typeof input !== 'string') return input;
    return parsers.map((parse) => parse(input)).find((value) => typeof value !== 'object') ?? input;
  });
}

/** Reads a `multi`, which takes text as it is if it takes strings. */
export function multiReader(decoder: Decoder<unknown>, node: NodeOf<'multi'>): Decoder<unknown> {
  const parsers = node.types.flatMap((type) => parserOf(type) ?? []);
  return node.types.includes('string') ? decoder : trying(decoder, parsers);
}

/** A wrapper or a choice reads text if the children that meet the text do. */
function through(decoder: Decoder<unknown>, readerOf: ReaderOf): Decoder<unknown> {
  const { node } = decoder;
  // These read text in their own way, or say nothing about what they take.
  if (['fromText', 'jsonText', 'custom'].includes(node.kind)) return decoder;
  if (node.kind === 'pipe' && !sameInputChildrenOf(decoder).includes(node.next))
    return readerOf(node.inner).pipe(node.next);
  return rebuild(decoder, readerOf);
}

/** Makes a walk build the reader of each decoder once. */
export function cached(build: ReaderOf): ReaderOf {
  const readers = new WeakMap<Decoder<unknown>, Decoder<unknown>>();
  return (decoder) => {
    let reader = readers.get(decoder);
    if (!reader) readers.set(decoder, (reader = build(decoder)));
    return reader;
  };
}

/**
 * Makes the walk that rebuilds a decoder to read a dialect's text. Text is converted where the
 * decoder for it meets it, so each branch of an `either` reads it in its own way, and each callback
 * runs when it would for typed input.
 */
export function createReaderOf(dialect: Dialect): ReaderOf {
  const readerOf: ReaderOf = cached(
    (decoder) => dialect.special?.(decoder, readerOf) ?? build(decoder),
  );

  // A list that is its own item would make a list of one text for ever, so it does that only once.
  const singleReaderOf: ReaderOf = cached((decoder) => {
    if (!containsLazy(decoder) || isObjectLeaf(decoder.node)) return readerOf(decoder);
    if (!isListLeaf(decoder.node)) return through(decoder, singleReaderOf);
    return dialect.list(decoder, itemsReader(decoder, readerOf, dialect), undefined);
  });

  function build(decoder: Decoder<unknown>): Decoder<unknown> {
    const { node } = decoder;
    switch (node.kind) {
      case 'number':
      case 'bigint':
      case 'boolean':
        return converting(decoder, parserOf(node.kind) as Parse);
      case 'truthy':
        return trying(decoder, [parseBoolean]);
      case 'multi':
        return multiReader(decoder, node);
      case 'literal':
      case 'tag': {
        const constants = constantsOf(node);
        if (!constants.some((constant) => parserOf(typeof constant))) return decoder;
        return prepared(decoder, (input) => choose(constants, input));
      }
      case 'object':
      case 'objectWithRest':
        return objectReader(node, readerOf, dialect);
      case 'record':
        return recordReader(decoder, node, readerOf, dialect);
      case 'taggedUnion':
        return taggedReader(decoder, node, readerOf, dialect);
      case 'array':
      case 'tuple':
      case 'tupleWithRest':
      case 'poja': {
        const items = itemsReader(decoder, readerOf, dialect);
        return dialect.list(
          decoder,
          items,
          containsLazy(decoder) ? itemsReader(decoder, singleReaderOf, dialect) : items,
        );
      }
      default:
        return through(decoder, readerOf);
    }
  }

  return readerOf;
}
