import { isPlainObject, type Decoder, type DecoderNode, type Scalar } from '@decant/core';
import { leavesOf } from '@decant/core/internal';
import type { EmptyRules } from '../text/empty.js';
import { constantsOf, expectedBy, itemsOf } from '../text/leaves.js';
import type { Normalizer } from '../text/source.js';

// The values, other than empty text, that browsers and form libraries give for a control that is
// not filled in.

/** True if a value has this built-in class. It needs no global, which a runtime may lack. */
function hasClass(value: unknown, name: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${name}]`;
}

/** True for the `files` of a file input. */
export function isFileList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === 'object' && hasClass(value, 'FileList');
}

/**
 * True for what a browser sends for a file input without a file: a file without content or name.
 * React's actions give it the name `undefined` or `blob`.
 */
export function isNoFile(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return false;
  const { size, name, arrayBuffer } = value as Partial<File>;
  return (
    size === 0 &&
    typeof arrayBuffer === 'function' &&
    (!name || name === 'undefined' || name === 'blob')
  );
}

/** True for the typed value of an empty input: `NaN`, an invalid `Date` or an empty `FileList`. */
export function isEmptyInput(value: unknown): boolean {
  if (typeof value !== 'object') return Number.isNaN(value);
  return isFileList(value) ? !value.length : hasClass(value, 'Date') && Number.isNaN(Number(value));
}

/** True if a leaf may accept `null`, `false`, a `FileList` or the value of an empty input. */
function mayAccept(leaf: DecoderNode, value: unknown): boolean {
  if (leaf.kind === 'instanceOf') return value instanceof leaf.class;
  if (leaf.kind === 'number') return !leaf.finite && Number.isNaN(value);
  if (leaf.kind === 'boolean') return value === false;
  if (leaf.kind === 'truthy' || expectedBy(leaf) === 'any') return true;
  // One value may stand for a list, so `false` is `[false]` for `array(boolean)`.
  const item = value === false && expectedBy(leaf) === 'array' && itemsOf(leaf).rest;
  if (item)
    return leavesOf(item).some((each) => expectedBy(each) !== 'array' && mayAccept(each, value));
  return constantsOf(leaf).includes(value as Scalar);
}

/**
 * True if a leaf may be for checkboxes that have values, for which a library gives `false` if none
 * is ticked.
 */
function isChoice(leaf: DecoderNode): boolean {
  return constantsOf(leaf).length > 0 || expectedBy(leaf) === 'array';
}

/**
 * Makes the function that turns a form library's typed value into what a browser would have sent:
 * empty text for a control that is not filled in, and files for a `FileList`. A value that the
 * decoder may accept stays as it is.
 */
export function browserValueOf(decoder: Decoder<unknown>, { emptyText }: EmptyRules): Normalizer {
  const leaves = leavesOf(decoder);
  const isForChoices = leaves.every(isChoice);
  return (raw) => {
    const isUnfilled = raw === null || (raw === false && isForChoices) || isEmptyInput(raw);
    if (!(isUnfilled || isFileList(raw)) || leaves.some((leaf) => mayAccept(leaf, raw))) return raw;
    // Radio buttons for a `string` are missing if none is chosen. They are not the empty string.
    if (isUnfilled) return emptyText === 'value' ? undefined : '';
    const files = Array.from(raw as ArrayLike<unknown>);
    return files.length > 1 ? files : files[0];
  };
}
