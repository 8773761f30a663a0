import { isPlainObject, type Decoder } from '@decant/core';
import { fail, hasKey, leavesOf, type Run } from '@decant/core/internal';
import { unparsed } from '../source/source.js';
import { expectedBy, isTextConstant, keyLeavesOf, keysOf, valueLeavesOf } from '../text/leaves.js';
import { once, type Normalizer } from '../text/source.js';
import { MAX_SEGMENTS, segmentsOf, treeOf } from './tree.js';

/** True for a record of single values. Its keys may contain dots and brackets. */
function isFlatRecord(decoder: Decoder<unknown>): boolean {
  return valueLeavesOf(decoder).every(
    (leaf) =>
      leaf.kind === 'record' &&
      leavesOf(leaf.value).every((value) => ['string', 'scalar'].includes(expectedBy(value))),
  );
}

/** The lists at the top of a plain object. Some routers give a list for every name. */
const routerLists = /* @__PURE__ */ new WeakSet<object>();

/** True if a list with one value may stand for that value. */
export function isRouterList(list: readonly unknown[]): boolean {
  return routerLists.has(list);
}

/** True for the `FormData` or `URLSearchParams` of any runtime. */
export function isForm(value: unknown): value is FormData {
  const form = value as Partial<FormData> | undefined;
  return typeof form?.getAll === 'function' && typeof form.forEach === 'function';
}

/** The own keys of an object, and the `declared` keys that it inherits from its class. */
function namesIn(input: object, declared: ReadonlySet<string>): string[] {
  const names = Object.keys(input);
  for (const key of declared) if (!Object.hasOwn(input, key) && hasKey(input, key)) names.push(key);
  return names;
}

/**
 * Makes the run that turns a form or a plain object into a nested object: `a.b=1` gives
 * `{ a: { b: '1' } }`.
 */
export function nestingRun(decoder: Decoder<unknown>, clean: Normalizer): Run {
  const known = once(() => {
    const leaves = keyLeavesOf(decoder);
    const fields = leaves.flatMap((leaf) => ('fields' in leaf ? leaf.fields : []));
    return {
      keys: new Set(leaves.flatMap((leaf) => keysOf(leaf) ?? [])),
      discriminators: fields.flatMap((field) => (isTextConstant(field.decoder) ? field.key : [])),
      isFlat: isFlatRecord(decoder),
    };
  });

  return (input, context) => {
    const { keys, discriminators, isFlat } = known();
    const entries: [segments: string[], value: unknown][] = [];
    const add = (value: unknown, name: string): void => {
      // React adds these fields to the form of an action.
      if (name.startsWith('$ACTION_') && !keys.has(name)) return;
      // A key that is declared as `hub.mode` or `ids[]` is not split.
      const segments = isFlat || keys.has(name) ? [name] : segmentsOf(name);
      if (!Array.isArray(value)) entries.push([segments, clean(value)]);
      // `either` reads a discriminator before the field's reader can take it out of a router's
      // list.
      else if (segments.length > 1 || (value.length === 1 && discriminators.includes(name)))
        for (const each of value) entries.push([segments, clean(each)]);
      else {
        const list = value.map(clean);
        routerLists.add(list);
        entries.push([segments, list]);
      }
    };
    if (isForm(input)) input.forEach(add);
    else if (isPlainObject(input)) for (const name of namesIn(input, keys)) add(input[name], name);

    if (entries.every(([segments]) => segments.length <= MAX_SEGMENTS)) return treeOf(entries);
    const message = `A name is nested more than ${MAX_SEGMENTS} levels deep`;
    return fail(context, unparsed(), { problem: { code: 'too_deep', message } });
  };
}
