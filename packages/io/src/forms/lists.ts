import { isPlainObject, type Decoder, type DecoderNode } from '@decant/core';
import { compose, fail, raise, recursionOf, type Context, type Run } from '@decant/core/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { once } from '../text/dialect.js';
import { takes, valueLeavesOf } from '../text/expectation.js';
import { absenceOf, isEmpty } from '../text/slots.js';
import { isCheckbox, isNoFile, mayBeSilent } from './controls.js';
import { isIndexed } from './tree.js';

/** The gaps that are filled in one form may add up to this many items. */
const MAX_GAPS = 10_000;

/** The gaps that each decode has filled, so that many small lists do no harm either. */
const budgets = /* @__PURE__ */ new WeakMap<object, { left: number; lists: Set<unknown> }>();

/** Takes the gaps of a list from the decode's budget, once, and tells whether they were in it. */
function affords(context: Context, list: unknown, gaps: number): boolean {
  // Unlike the context, this stays the same while a decode waits.
  const decode = recursionOf(context);
  const budget = budgets.get(decode) ?? { left: MAX_GAPS, lists: new Set() };
  budgets.set(decode, budget);
  if (budget.lists.has(list) && gaps <= MAX_GAPS) return true;
  if (gaps > budget.left) return false;
  budget.left -= gaps;
  budget.lists.add(list);
  return true;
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

/** The fault of a list without its gaps or empty items, with the indexes that the form's inputs are named by. */
function reindexed(fault: Fault, input: unknown, indexes: readonly Key[]): Fault {
  const marks = fault.marks.map((mark) =>
    mark.fault ? { ...mark, key: indexes[mark.key as number] as Key } : mark,
  );
  return { ...fault, input, marks };
}

/** Tells whether a gap means something: in a tuple, or as an item that a form may leave out. */
function keepsPositions(node: DecoderNode): boolean {
  if (node.kind !== 'array') return node.kind === 'tuple';
  return takes(node.item, undefined) || mayBeSilent(node.item);
}

/**
 * Makes the test for an item that is no item: the empty hidden field before a group of checkboxes, or
 * an input that was left empty. Under an index, only a file input without a file is that.
 */
function skipperOf(node: DecoderNode): (raw: unknown, isAtIndex: boolean) => boolean {
  if (node.kind !== 'array') return () => false;
  const absence = absenceOf(node.item, false);
  if (absence.mayBeAbsent || absence.mayBeNull || isCheckbox(node.item)) return () => false;
  const isFiles = valueLeavesOf(node.item).every(({ kind }) => kind === 'instanceOf');
  return (raw, isAtIndex) => isNoFile(raw) || (isEmpty(raw, absence) && (isFiles || !isAtIndex));
}

/** Reads an array or a tuple from repeated keys, from indexes or from a single value. */
export function listReader(
  { node }: Decoder<unknown>,
  items: Decoder<unknown>,
  single: Decoder<unknown> | undefined,
): Decoder<unknown> {
  const known = once(() => ({ isPositional: keepsPositions(node), isSkipped: skipperOf(node) }));

  function withGaps(
    run: Run,
    input: Record<Key, unknown>,
    indexes: readonly Key[],
    context: Context,
  ): unknown {
    const length = Math.max(
      Number(indexes.at(-1)) + 1,
      node.kind === 'tuple' ? node.items.length : 0,
    );
    if (!affords(context, input, length - indexes.length)) return fail(context, input, gapsMark());
    return run(
      Array.from({ length }, (_, index) => input[index]),
      context,
    );
  }

  function withoutGaps(
    run: Run,
    input: Record<Key, unknown>,
    indexes: readonly Key[],
    context: Context,
  ): unknown {
    const isAtIndex = !Array.isArray(input) || isIndexed(input);
    const kept = indexes.filter((index) => !known().isSkipped(input[index], isAtIndex));
    const list = run(
      kept.map((index) => input[index]),
      context,
    );
    if (!context.fault || context.fault.marks.length === 0) return list;
    return raise(context, reindexed(context.fault, input, kept));
  }

  return compose(single ? [items, single] : [items], (run, runSingle?: Run) => (input, context) => {
    const entries = input as Record<Key, unknown>;
    const indexes =
      node.kind === 'tuple' && isIndexed(input) ? Object.keys(input) : indexesOf(input);
    if (indexes)
      return (known().isPositional ? withGaps : withoutGaps)(run, entries, indexes, context);
    if (!Array.isArray(input))
      return input == null || !runSingle ? run(input, context) : runSingle([input], context);
    const hasSkipped = input.some((raw) => known().isSkipped(raw, isIndexed(input)));
    return hasSkipped
      ? withoutGaps(run, entries, Object.keys(input).map(Number), context)
      : run(input, context);
  });
}
