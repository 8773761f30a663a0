import { isPlainObject, type OwnMark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { addChild, addMark } from '../engine/faults.js';
import type { NodeOf, Scalar } from '../engine/node.js';
import { fail, raise, type Run } from '../engine/run.js';
import { valueMark } from '../scalars/literal.js';
import { hasKey, missingKey, NOT_OBJECT } from './keys.js';

/** The usual primitives whose text is `tag`, and so select that variant where tags go by text. */
export function spelledAs(tag: string): Scalar[] {
  return [tag, ...[Number(tag), true, false, null].filter((value) => String(value) === tag)];
}

/** The run of a tagged union. It is here because encoding dispatches on tags too. */
export function dispatchRun({ key, variants, byText, otherwise }: NodeOf<'taggedUnion'>): Run {
  const runs = new Map([...variants].map(([tag, variant]) => [tag, variant['~run']]));
  let unknownTag: OwnMark | undefined;
  return (input, context) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const isPresent = hasKey(input, key);
    const tag = (isPresent ? input[key] : undefined) as Scalar;
    const run = byText
      ? runs.get(typeof tag === 'string' || Object(tag) === tag ? tag : String(tag))
      : isPresent && runs.get(tag);
    if (run) return run(input, context);
    if (byText ? tag === undefined : !isPresent) {
      return raise(context, addMark(undefined, input, missingKey(key, [key])));
    }
    if (otherwise && Object(tag) !== tag) return otherwise['~run'](input, context);
    fail(context, tag, (unknownTag ??= valueMark([...runs.keys()], 'taggedUnion')));
    return raise(context, addChild(undefined, input, key, context));
  };
}

/** Every decoder that a tagged union may hand its input to. */
export function variantsOf({ variants, otherwise }: NodeOf<'taggedUnion'>): Decoder<unknown>[] {
  return otherwise ? [...variants.values(), otherwise] : [...variants.values()];
}
