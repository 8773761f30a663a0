import { memoize, type Context } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

// A gap is an index that a form skips. Filling gaps takes memory that the form's size does not
// limit.

/** All lists of one form together may have this many gaps filled. */
const MAX_GAPS = 10_000;

/** The number of gaps that a decode may still fill, and the lists whose gaps it has counted. */
const budgetOf: (decode: object) => { left: number; lists: Set<unknown> } = /* @__PURE__ */ memoize(
  () => ({ left: MAX_GAPS, lists: new Set() }),
);

/** Counts the gaps of a list, only once for each list. Returns a mark if the form has too many. */
export function countGaps(context: Context, list: unknown, gaps: number): OwnMark | undefined {
  // An async decode has several contexts, but only one waiter.
  const budget = budgetOf(context.waiter ?? context);
  const isCounted = budget.lists.has(list);
  if (gaps > (isCounted ? MAX_GAPS : budget.left)) {
    const message = `A form must not skip more than ${MAX_GAPS} indexes`;
    return { problem: { code: 'too_big', message, max: MAX_GAPS, unit: 'item' } };
  }
  if (!isCounted) budget.left -= gaps;
  budget.lists.add(list);
  return undefined;
}
