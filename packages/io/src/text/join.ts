import { isDate } from '@decant/core';
import {
  addChild,
  fail,
  formatMark,
  isAtIssueLimit,
  raise,
  takeFault,
  typeMark,
} from '@decant/core/internal';
import type { Context, OpenFault, Run, Step } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import type { OwnMark } from '@decant/result/internal';
import type { DecimalMark } from './source.js';

/** The text of an encoded item, or `undefined` if the item is a container. */
function textOf(item: unknown, decimal: DecimalMark): string | undefined {
  if (item == null) return '';
  if (typeof item === 'number') return Object.is(item, -0) ? '-0' : `${item}`.replace('.', decimal);
  if (isDate(item)) return item.toISOString();
  const isScalar = ['string', 'bigint', 'boolean'].includes(typeof item);
  return isScalar ? String(item as string | bigint | boolean) : undefined;
}

/** The reason why an item cannot be written, if there is one. */
function markOf(text: string | undefined, separator: string): OwnMark | undefined {
  if (text === undefined)
    return typeMark('string', 'Must be a string, number, boolean or Date, to be written as text');
  if (text.includes(separator))
    return formatMark('separator', `Must not contain the separator ${quote(separator)}`, {
      expected: separator,
    });
  if (text === text.trim()) return undefined;
  return formatMark('separated', 'Must not start or end with white space, which would be lost');
}

/** Fails with an issue at each item that cannot be written. */
function checkItems(items: readonly unknown[], separator: string, context: Context): void {
  let open: OpenFault | undefined;
  for (let index = 0; index < items.length && !isAtIssueLimit(open); index++) {
    const mark = markOf(textOf(items[index], '.'), separator);
    if (!mark) continue;
    fail(context, items[index], mark);
    open = addChild(open, items, index, context);
  }
  if (open) raise(context, open);
}

/** The parts of an object that `isEqual` compares. */
function partsOf(value: object): unknown[] {
  if (isDate(value)) return [value.getTime()];
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
}

/** True if the value that was read back equals the original. */
function isEqual(read: unknown, original: unknown): boolean {
  if (Object(read) !== read || Object(original) !== original) return Object.is(read, original);
  const [first, second] = [partsOf(read as object), partsOf(original as object)];
  return (
    Object.getPrototypeOf(read) === Object.getPrototypeOf(original) &&
    first.length === second.length &&
    first.every((part, index) => part === second[index] || isEqual(part, second[index]))
  );
}

/**
 * Makes the step that joins an encoded list. It reads the text back with `read`, because text has
 * no types: for `either(number, string)`, the string `'7'` would come back as a number.
 */
export function joinStep(separator: string, read: Run): Step {
  return (wire, context, value) => {
    if (!Array.isArray(wire)) return wire;
    checkItems(wire, separator, context);
    if (context.fault) return undefined;
    const texts = (['.', ','] as const).map((decimal) =>
      wire.map((item) => textOf(item, decimal)).join(separator),
    );
    for (const text of new Set(texts)) {
      const readBack = read(text, context);
      if (context.fault) takeFault(context);
      else if (isEqual(readBack, value)) return text;
    }
    const message = 'Cannot be written as text, because it would be read back as another list';
    return fail(context, wire, formatMark('separated', message));
  };
}
