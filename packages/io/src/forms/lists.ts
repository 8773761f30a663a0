import { isPlainObject, type Decoder } from '@decant/core';
import { compose, fail, noteInputKeys, raise, type Context, type Run } from '@decant/core/internal';
import type { Fault, Key } from '@decant/result/internal';
import { emptyRulesOf, isEmpty } from '../text/empty.js';
import { itemsOf, lists, valueLeavesOf } from '../text/leaves.js';
import { once } from '../text/source.js';
import { isCheckbox, maySendNothing } from './controls.js';
import { countGaps } from './gaps.js';
import { isIndexed } from './tree.js';
import { browserValueOf, isNoFile } from './unfilled.js';

type Items = Readonly<Record<Key, unknown>>;

/** The keys of an object in numeric order, if all its keys are indexes. */
function indexesOf(input: unknown): string[] | undefined {
  const keys = isPlainObject(input) ? Object.keys(input) : [];
  if (keys.length === 0 || !keys.every((key) => /^(?:0|[1-9]\d*)$/.test(key))) return undefined;
  return keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}

/** Gives a list's fault the indexes that the form's inputs have in their names. */
function reindexed(fault: Fault, input: unknown, indexes: readonly Key[]): Fault {
  const marks = fault.marks.map((mark) =>
    mark.fault ? { ...mark, key: indexes[mark.key as number] as Key } : mark,
  );
  return { ...fault, input, marks };
}

/**
 * Makes the test for an empty value that is left out of a list, such as the hidden field before a
 * group of checkboxes. If the names have indexes, only a file input without a file is left out.
 */
function leftOutTestOf(item?: Decoder<unknown>): (raw: unknown, hasIndex: boolean) => boolean {
  if (!item) return () => false;
  const rules = emptyRulesOf(item, false);
  if (rules.mayBeAbsent || rules.mayBeNull || isCheckbox(item)) return () => false;
  const isFile = valueLeavesOf(item).every(({ kind }) => kind === 'instanceOf');
  const toBrowserValue = browserValueOf(item, rules);
  return (raw, hasIndex) =>
    isNoFile(raw) || ((isFile || !hasIndex) && isEmpty(toBrowserValue(raw), rules));
}

/**
 * Makes the reader of an array or a tuple, from a repeated name, from indexes or from one value.
 */
export function listReader(
  { node }: Decoder<unknown>,
  items: Decoder<unknown>,
  single: Decoder<unknown> | undefined,
): Decoder<unknown> {
  const { fixed, rest } = itemsOf(node);
  const fillsGaps = once(() => !!rest && (lists(rest, undefined) || maySendNothing(rest)));
  const leftOutTest = once(() => leftOutTestOf(rest));
  const isLeftOut = (raw: unknown, index: Key, hasIndex: boolean): boolean =>
    Number(index) >= fixed && leftOutTest()(raw, hasIndex);

  /**
   * Decodes the items at the indexes `given`. Gaps are filled up to `length`, and closed after it.
   */
  function read(run: Run, input: Items, given: readonly Key[], context: Context): unknown {
    const hasIndex = !Array.isArray(input) || isIndexed(input);
    const length = hasIndex ? Math.max(fixed, fillsGaps() ? Number(given.at(-1)) + 1 : 0) : 0;
    const later = given.filter((index) => Number(index) >= length);
    const mark = countGaps(context, input, length - (given.length - later.length));
    if (mark) return fail(context, input, mark);
    const kept = later.filter((index) => !isLeftOut(input[index], index, hasIndex));
    const indexes = [...Array(length).keys(), ...kept];
    const list = run(
      indexes.map((index) => input[index]),
      context,
    );
    if (later.length === 0) return list;
    if (!context.fault) noteInputKeys(list as object, indexes);
    else if (context.fault.marks.length > 0)
      raise(context, reindexed(context.fault, input, indexes));
    return list;
  }

  return compose(single ? [items, single] : [items], (run, runSingle?: Run) => (input, context) => {
    const indexes = indexesOf(input);
    if (indexes) return read(run, input as Items, indexes, context);
    if (!Array.isArray(input))
      return input == null || !runSingle ? run(input, context) : runSingle([input], context);
    const hasIndex = isIndexed(input);
    const list: readonly unknown[] = input;
    const isComplete =
      !(hasIndex && list.length < fixed) &&
      !list.some((raw, index) => isLeftOut(raw, index, hasIndex));
    if (isComplete) return run(list, context);
    return read(run, list as unknown as Items, Object.keys(list).map(Number), context);
  });
}
