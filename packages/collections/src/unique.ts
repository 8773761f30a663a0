import type { Decoder } from '@decant/core';
import {
  addChild,
  allows,
  asDecoder,
  assertArgument,
  callUser,
  fail,
  formatMark,
  hooks,
  isAtIssueLimit,
  raise,
  tooDeep,
  traitsOf,
  withStep,
} from '@decant/core/internal';
import type { Context, DecoderOf, OpenFault, Step } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { Identities } from './identities.js';

type Items = readonly unknown[];

/** Makes the step that reports each repeat. `keyOf` gives the value by which an item is compared. */
function uniqueStep(keyOf: (item: unknown, context: Context) => unknown): Step<Items> {
  return (items, context, input, source) => {
    // The input is not the list if it was text, as for `jsonText`.
    const list = (typeof input === 'object' && input ? input : items) as Record<Key, unknown>;
    // A form's `a[2]` and `a[7]` are the items 0 and 1.
    const inputKeyOf = (index: number): Key =>
      (list === input ? hooks.inputPath?.([index], items, context, input, source)[0] : index) ??
      index;
    const identities = new Identities();
    const firstIndexes = new Map<number, number>();
    let open: OpenFault | undefined;
    for (let index = 0; index < items.length && !isAtIssueLimit(open); index++) {
      const identity = identities.of(keyOf(items[index], context));
      const first = identity === undefined ? undefined : firstIndexes.get(identity);
      if (identity !== undefined && first === undefined) {
        firstIndexes.set(identity, index);
        continue;
      }
      const key = inputKeyOf(index);
      if (first === undefined) raise(context, tooDeep(list[key], 'Must not contain itself'));
      else {
        const message = `Must be unique, but repeats item [${inputKeyOf(first)}]`;
        fail(context, list[key], formatMark('uniqueItems', message));
      }
      open = addChild(open, list, key, context);
    }
    return open ? raise(context, open) : items;
  };
}

function hasNoRepeat(items: Items): boolean {
  const identities = new Identities();
  const numbers = new Set(items.map((item) => identities.of(item)));
  return numbers.size === items.length && !numbers.has(undefined);
}

/**
 * Also requires that no item of an array repeats. With `key`, what `key(item)` returns must not
 * repeat. Each repeat is an issue at its own index. The time is linear in the size of the items.
 *
 * The decoded items are compared by content: arrays by their items, objects by their own keys in any
 * order, sets and maps by their entries in any order, `Date`s by their time and `URL`s by their text.
 * `0` equals `-0`, `NaN` equals itself, and a key whose value is `undefined` counts as absent. Any
 * other object, such as a `File` or an instance with only private fields, equals only itself.
 *
 * @example
 * const users = unique(array(object({ id: number })), (user) => user.id);
 * users.decode([{ id: 1 }, { id: 2 }, { id: 1 }]).error?.issues[0]?.path; // [2]
 */
export function unique<T extends Items, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  key?: (item: NoInfer<T>[number]) => unknown,
): Decoder<T, Input, TwoWay> {
  const inner = asDecoder(decoder, 'The first argument of unique()');
  if (!allows(traitsOf(inner, 'output', 0), [])) {
    throw new TypeError('unique() takes a decoder of an array, as in unique(array(string))');
  }
  if (key === undefined) {
    const details = { constraint: { type: 'unique' }, '~test': hasNoRepeat };
    return withStep<Items, T, Input, TwoWay>(
      inner,
      'constraint',
      uniqueStep((item) => item),
      details,
    );
  }
  assertArgument(key, 'function', 'The key of unique()');
  const step = uniqueStep((item, context) => callUser(context, key, item));
  return withStep<Items, T, Input, TwoWay>(inner, 'refine', step);
}
