import type { Decoder, DecoderNode } from '@decant/core';
import { annotationOf, leavesOf, runOf } from '@decant/core/internal';
import { err, type DecodeResult } from '@decant/result';
import { faultAt } from '@decant/result/internal';
import { unparsed } from '../source/source.js';
import { once, type Dialect, type ReaderOf } from '../text/dialect.js';
import {
  constantsOf,
  declaredBy,
  isListLeaf,
  isNothing,
  isObjectLeaf,
} from '../text/expectation.js';
import { createReaderOf } from '../text/reader.js';
import { listReader, withGapBudget } from './form-lists.js';
import { MAX_STEPS, stepsOf, treeOf } from './form-tree.js';

function isCheckbox(leaf: DecoderNode): boolean {
  if (leaf.kind === 'boolean' || leaf.kind === 'truthy') return true;
  return constantsOf(leaf).some((constant) => typeof constant === 'boolean');
}

/** A browser sends nothing for a checkbox that is not ticked, and so none for a group of them. */
function omitted(decoder: Decoder<unknown>): unknown {
  const leaves = leavesOf(decoder);
  const [only, other] = leaves;
  if (leaves.some(isCheckbox)) return false;
  if (leaves.some(({ kind }) => kind === 'array' || kind === 'poja')) return [];
  return only && !other && (only.kind === 'object' || only.kind === 'record') ? {} : undefined;
}

const formReaderOf: () => ReaderOf = /* @__PURE__ */ once(() => {
  const dialect: Dialect = {
    omitted,
    special: (decoder) =>
      isListLeaf(decoder.node) ? listReader(decoder, readerOf, dialect) : undefined,
  };
  const readerOf = createReaderOf(dialect);
  return readerOf;
});

/** Tells whether a decoder is a record of single values, whose keys may hold dots and brackets. */
function isFlatRecord(decoder: Decoder<unknown>): boolean {
  const mayNest = (leaf: DecoderNode): boolean =>
    isObjectLeaf(leaf) ||
    isListLeaf(leaf) ||
    ['unknown', 'json', 'multi', 'custom', 'prep'].includes(leaf.kind);
  return leavesOf(decoder).every(
    (leaf) => isNothing(leaf) || (leaf.kind === 'record' && !leavesOf(leaf.value).some(mayNest)),
  );
}

/** A file input on which nothing was chosen sends a file without a name or content. */
function isNoFile(value: unknown): boolean {
  const file = value as { name?: unknown; size?: unknown } | undefined;
  return file?.name === '' && file.size === 0;
}

/**
 * Decodes `FormData` or `URLSearchParams`, converting each value to what its decoder expects, as
 * `parseEnv` does. Names nest as `a.b`, `a[b]`, `a[0]` and `a[]`. An array is read from repeated
 * names or a single one, a checkbox that is not ticked is `false`, and `instanceOf(File)` takes a file.
 *
 * @example
 * const search = object({ page: number, tags: array(string), exact: boolean });
 * parseForm(search, new URLSearchParams('page=2&tags=a'));
 * // { ok: true, value: { page: 2, tags: ['a'], exact: false } }
 */
export function parseForm<T>(
  decoder: Decoder<T>,
  form: FormData | URLSearchParams,
): DecodeResult<T> {
  runOf(decoder, 'The first argument of parseForm()');
  if (typeof (form as Partial<FormData> | undefined)?.getAll !== 'function') {
    throw new TypeError('The second argument of parseForm() must be FormData or URLSearchParams');
  }
  // A field that is declared as `hub.mode` or `ids[]` means that very name.
  const { keys } = declaredBy(decoder);
  const isFlat = isFlatRecord(decoder);
  const entries: [steps: string[], value: unknown][] = [];
  form.forEach((value: unknown, name: string) => {
    entries.push([isFlat || keys.has(name) ? [name] : stepsOf(name), isNoFile(value) ? '' : value]);
  });
  if (entries.some(([steps]) => steps.length > MAX_STEPS)) {
    const message = `A name is nested more than ${MAX_STEPS} levels deep`;
    return err(annotationOf(faultAt(unparsed(), { problem: { code: 'too_deep', message } })));
  }
  const reader = formReaderOf()(decoder) as Decoder<T>;
  return withGapBudget(() => reader.decode(treeOf(entries)));
}
