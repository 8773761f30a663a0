import type { Decoder, DecoderNode } from '@decant/core';
import { fail, passesThrough, rebuild, type NodeOf } from '@decant/core/internal';
import { objectReader, recordReader, taggedReader } from './containers.js';
import { prepared, type Dialect, type ReaderOf } from './dialect.js';
import { constantsOf } from './expectation.js';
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

/**
 * Makes the walk that rebuilds a decoder to read a dialect's text. Text is converted where the
 * decoder for it meets it, so each branch of an `either` reads it in its own way, and each callback
 * runs when it would for typed input.
 */
export function createReaderOf(dialect: Dialect): ReaderOf {
  const readers = new WeakMap<Decoder<unknown>, Decoder<unknown>>();

  function readerOf(decoder: Decoder<unknown>): Decoder<unknown> {
    let reader = readers.get(decoder);
    if (!reader) readers.set(decoder, (reader = dialect.special(decoder) ?? build(decoder)));
    return reader;
  }

  function build(decoder: Decoder<unknown>): Decoder<unknown> {
    const node: DecoderNode = decoder.node;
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
      case 'pipe':
        return readerOf(node.inner).pipe(passesThrough(node) ? readerOf(node.next) : node.next);
      case 'object':
        return objectReader(node, readerOf, dialect);
      case 'record':
        return recordReader(decoder, node, readerOf, dialect);
      case 'taggedUnion':
        return taggedReader(decoder, node, readerOf, dialect);
      // Each dialect has its own way to spell a list.
      case 'array':
      case 'tuple':
      case 'poja':
      // These take text as it is, or say nothing about what they take.
      case 'string':
      case 'url':
      case 'date':
      case 'flexDate':
      case 'instanceOf':
      case 'pojo':
      case 'json':
      case 'unknown':
      case 'never':
      case 'always':
      case 'custom':
      case 'jsonText':
        return decoder;
      // A wrapper or a choice reads text if its children do.
      default:
        return rebuild(decoder, readerOf);
    }
  }

  return readerOf;
}
