import { isPlainObject, type Decoder, type DecoderNode } from '@decant/core';
import { fail, hasKey, leavesOf, type Run } from '@decant/core/internal';
import { unparsed } from '../source/source.js';
import { once } from '../text/dialect.js';
import { declaredBy, isListLeaf, isNothing, isObjectLeaf } from '../text/expectation.js';
import type { Normalize } from './slots.js';
import { MAX_STEPS, stepsOf, treeOf } from './tree.js';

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

/** Lists of a router's object, which may have one for every name. */
const routerLists = /* @__PURE__ */ new WeakSet<object>();

/** Tells whether a list may stand for its only value. */
export function isRouterList(list: readonly unknown[]): boolean {
  return routerLists.has(list);
}

/** Tells whether a value is `FormData` or `URLSearchParams`, of any runtime. */
export function isForm(value: unknown): value is FormData {
  const form = value as Partial<FormData> | undefined;
  return typeof form?.getAll === 'function' && typeof form.forEach === 'function';
}

/** The keys of an object, with those `declared` ones that it has from its class. */
function namesIn(input: object, declared: ReadonlySet<string>): string[] {
  const names = Object.keys(input);
  for (const key of declared) if (!Object.hasOwn(input, key) && hasKey(input, key)) names.push(key);
  return names;
}

/** Makes the run that nests the names of a form or a router's object for a decoder. It leaves any other input. */
export function nestingRun(decoder: Decoder<unknown>, normalize: Normalize): Run {
  const known = once(() => ({ keys: declaredBy(decoder).keys, isFlat: isFlatRecord(decoder) }));

  return (input, context) => {
    if (!isForm(input) && !isPlainObject(input)) return input;
    const { keys, isFlat } = known();
    const entries: [steps: string[], value: unknown][] = [];
    const add = (value: unknown, name: string): void => {
      // React adds these to the form of an action.
      if (name.startsWith('$ACTION_') && !keys.has(name)) return;
      // A field that is declared as `hub.mode` or `ids[]` means that very name.
      const steps = isFlat || keys.has(name) ? [name] : stepsOf(name);
      if (!Array.isArray(value)) entries.push([steps, normalize(value)]);
      else if (steps.length > 1) for (const each of value) entries.push([steps, normalize(each)]);
      else {
        const list = value.map(normalize);
        routerLists.add(list);
        entries.push([steps, list]);
      }
    };
    if (isForm(input)) input.forEach(add);
    else for (const name of namesIn(input, keys)) add(input[name], name);

    if (entries.every(([steps]) => steps.length <= MAX_STEPS)) return treeOf(entries);
    const message = `A name is nested more than ${MAX_STEPS} levels deep`;
    return fail(context, unparsed(), { problem: { code: 'too_deep', message } });
  };
}
