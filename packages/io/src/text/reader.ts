import type { Decoder } from '@decant/core';
import { childrenOf, containsLazy, fail, memoize, rebuild } from '@decant/core/internal';
import type { NodeOf } from '@decant/core/internal';
import { itemsReader, objectReader, recordReader, taggedUnionReader } from './containers.js';
import { hasFraction, showingDecimal } from './decimal.js';
import { constantsOf, expectedBy } from './leaves.js';
import { isMark, isTextType, parse, toConstant, type TextType } from './scalars.js';
import { prepared } from './source.js';
import type { DecimalMark, ReaderOf, Readers, TextNode, TextSource, Walk } from './source.js';

/** Converts text to `type`, or fails with the reason. */
function scalarReader(
  decoder: Decoder<unknown>,
  type: TextType,
  decimal: DecimalMark,
): Decoder<unknown> {
  return prepared(decoder, (input, context) => {
    if (typeof input !== 'string') return input;
    const value = parse(type, input, decimal);
    return isMark(value) ? fail(context, input, { ...value, decimal }) : value;
  });
}

/** Converts text to the first type that fits. If none fits, the decoder gets the text. */
function firstFitReader(
  decoder: Decoder<unknown>,
  types: readonly TextType[],
  decimal: DecimalMark,
): Decoder<unknown> {
  return prepared(decoder, (input) => {
    if (typeof input !== 'string') return input;
    return (
      types.map((type) => parse(type, input, decimal)).find((value) => !isMark(value)) ?? input
    );
  });
}

/** Makes the reader of a `multi`. One that accepts strings gets its text unchanged. */
export function multiReader(
  decoder: Decoder<unknown>,
  { types }: NodeOf<'multi'>,
  decimal: DecimalMark,
): Decoder<unknown> {
  if (types.includes('string')) return decoder;
  return firstFitReader(decoder, (types as readonly string[]).filter(isTextType), decimal);
}

/**
 * Makes the reader of a wrapper or a union, from the readers of the children that get its input. A
 * decoder without such children stays as it is, and so does a kind from a later release.
 */
function wrapperReader(decoder: Decoder<unknown>, readers: Readers, walk: Walk): Decoder<unknown> {
  const { readerOf, decimal } = walk;
  const node: TextNode = decoder.node;
  if (node.kind === 'fromText' || node.kind === 'separated')
    return node['~within']?.(readers, decimal) ?? decoder;
  if (node.kind === 'constraint' && hasFraction(Object.values(node.constraint)))
    return showingDecimal(rebuild(decoder, readerOf), decimal);
  const roles = childrenOf(decoder).map(({ role }) => role);
  if (node.kind === 'pipe' && roles.includes('converted'))
    return readerOf(node.inner).pipe(node.next);
  const passesText = roles.includes('same') || node.kind === 'lazy' || node.kind === 'prep';
  return passesText ? rebuild(decoder, readerOf) : decoder;
}

/** Makes the reader of any decoder but a list. */
function readerByKind(decoder: Decoder<unknown>, readers: Readers, walk: Walk): Decoder<unknown> {
  const { node } = decoder;
  const { decimal } = walk;
  if (isTextType(node.kind)) return scalarReader(decoder, node.kind, decimal);
  if ('fields' in node) return objectReader(node, walk);
  switch (node.kind) {
    case 'truthy':
      return firstFitReader(decoder, ['boolean'], decimal);
    case 'multi':
      return multiReader(decoder, node, decimal);
    case 'literal':
    case 'tag': {
      const constants = constantsOf(node);
      if (!constants.some((constant) => isTextType(typeof constant))) return decoder;
      const reader = prepared(decoder, (input) => toConstant(constants, input, decimal));
      return hasFraction(constants) ? showingDecimal(reader, decimal) : reader;
    }
    case 'record':
      return recordReader(decoder, node, walk);
    case 'taggedUnion':
      return taggedUnionReader(decoder, node, walk);
    default:
      return wrapperReader(decoder, readers, walk);
  }
}

function createReaderOf(source: TextSource, decimal: DecimalMark, readers: Readers): ReaderOf {
  const { override, list } = source;

  const readerOf: ReaderOf = memoize((decoder) => {
    const own = override?.(decoder, walk);
    if (own) return own;
    if (expectedBy(decoder.node) !== 'array') return readerByKind(decoder, readers, walk);
    const items = itemsReader(decoder, walk);
    if (!list) return items;
    return list(decoder, items, containsLazy(decoder) ? itemsReader(decoder, itemWalk) : items);
  });

  // Reads the item of a list that was made from one value. If the list is recursive, the item must
  // not become a list again, because that would never end.
  const itemReaderOf: ReaderOf = memoize((decoder) => {
    const expected = expectedBy(decoder.node);
    if (!list || !containsLazy(decoder) || expected === 'object') return readerOf(decoder);
    if (expected !== 'array') return wrapperReader(decoder, readers, itemWalk);
    return list(decoder, itemsReader(decoder, walk), undefined);
  });

  const walk: Walk = { ...source, decimal, readerOf };
  const itemWalk: Walk = { ...walk, readerOf: itemReaderOf };
  return readerOf;
}

/**
 * Makes the functions that rebuild a decoder to read the text of a source. Text is converted only
 * when it reaches a leaf. So each branch of an `either` converts it in its own way, and each
 * callback runs as often as it would for typed input.
 */
export function createReaders(source: TextSource): Readers {
  const readers = {} as Record<DecimalMark, ReaderOf>;
  for (const decimal of ['.', ','] as const)
    readers[decimal] = createReaderOf(source, decimal, readers);
  return readers;
}
