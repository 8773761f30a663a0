import { isPlainObject, type Decoder, type DecoderNode } from '@decant/core';
import { createDecoder, fail, raise } from '@decant/core/internal';
import type { Fault, OwnMark } from '@decant/result/internal';
import { itemsReader, orSingle } from '../text/containers.js';
import { once, type Dialect, type ReaderOf } from '../text/dialect.js';
import { takes } from '../text/expectation.js';
import { isIndexed } from './form-tree.js';

/** The gaps that are filled in one form may add up to this many items. */
const MAX_GAPS = 10_000;

let gapsLeft = 0;

/** Reads a form with a budget for all its gaps, so that many small lists do no harm either. */
export function withGapBudget<T>(read: () => T): T {
  const outer = gapsLeft;
  gapsLeft = MAX_GAPS;
  try {
    return read();
  } finally {
    gapsLeft = outer;
  }
}

function gapsMark(): OwnMark {
  const message = `A form must not skip more than ${MAX_GAPS} indexes`;
  return { problem: { code: 'too_big', message, max: MAX_GAPS, unit: 'item' } };
}

/** The keys of an object in numeric order, if all of them are indexes. */
function indexesOf(input: unknown): string[] | undefined {
  const keys = isPlainObject(input) ? Object.keys(input) : [];
  if (keys.length === 0 || !keys.every((key) => /^(?:0|[1-9]\d*)$/.test(key))) return undefined;
  return keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}

/** Tells whether a gap means something: in a tuple, or as an item that a form may leave out. */
function keepsPositions(node: DecoderNode, dialect: Dialect): boolean {
  if (node.kind !== 'array') return node.kind === 'tuple';
  return takes(node.item, undefined) || dialect.omitted(node.item) === false;
}

/** The fault of a list without its gaps, with the indexes that the form's inputs are named by. */
function reindexed(fault: Fault, input: unknown, indexes: readonly string[]): Fault {
  const marks = fault.marks.map((mark) =>
    mark.fault ? { ...mark, key: indexes[mark.key as number] as string } : mark,
  );
  return { ...fault, input, marks };
}

/** Reads an array or a tuple from repeated keys, from indexes or from a single value. */
export function listReader(
  decoder: Decoder<unknown>,
  readerOf: ReaderOf,
  dialect: Dialect,
): Decoder<unknown> {
  const { node } = decoder;
  const run = orSingle(itemsReader(decoder, readerOf, dialect), (input) =>
    input == null || Array.isArray(input) ? undefined : [input],
  )['~run'];
  const isPositional = once(() => keepsPositions(node, dialect));

  return createDecoder({ kind: 'custom' }, (input, context) => {
    let indexes = indexesOf(input);
    if (node.kind === 'tuple' && isIndexed(input)) indexes = Object.keys(input);
    if (!indexes) return run(input, context);
    const items = input as Record<string, unknown>;
    if (isPositional()) {
      const least = node.kind === 'tuple' ? node.items.length : 0;
      const length = Math.max(Number(indexes.at(-1)) + 1, least);
      const gaps = length - indexes.length;
      if (gaps > gapsLeft) return fail(context, input, gapsMark());
      gapsLeft -= gaps;
      return run(
        Array.from({ length }, (_, index) => items[index]),
        context,
      );
    }
    const list = run(
      indexes.map((index) => items[index]),
      context,
    );
    return context.fault ? raise(context, reindexed(context.fault, input, indexes)) : list;
  });
}
