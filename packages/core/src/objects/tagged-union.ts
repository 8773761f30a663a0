import { isPlainObject, type OwnMark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder, type Rebuild } from '../engine/decoder.js';
import { addChild, addMark } from '../engine/faults.js';
import type { NodeOf, Scalar } from '../engine/node.js';
import { fail, raise, type Context, type Run } from '../engine/run.js';
import { valueMark } from '../scalars/literal.js';
import { traitsOf } from '../traits/traits.js';
import { childrenOf } from '../walks/children.js';
import { hasKey, missingField, missingKey, NOT_OBJECT, valueAt } from './keys.js';
import { checkKey } from './objects.js';

/** True if a variant may accept an object that lacks the tag's key. */
function mayLack(variant: Decoder<unknown>, key: string): boolean {
  return !traitsOf(variant, 'input', 0).fields?.some(
    (field) => field.key === key && field.presence === 'required',
  );
}

/** The mark of a missing tag, with the message that the first variant's field has for it. */
function missingTag([first]: Iterable<Decoder<unknown>>, key: string, context: Context): OwnMark {
  const fields = first && traitsOf(first, 'input', 0).fields;
  const field = fields?.find((each) => each.key === key);
  return field ? missingField([field], field, context) : missingKey(key, [key]);
}

function taggedUnionRun({ key, variants, byText, otherwise }: NodeOf<'taggedUnion'>): Run {
  const runs = new Map([...variants].map(([tag, variant]) => [tag, variant['~run']]));
  const untagged = variants.get(byText ? 'undefined' : undefined);
  const whenAbsent = untagged && (byText || mayLack(untagged, key)) ? untagged['~run'] : undefined;
  let unknownTag: OwnMark | undefined;
  return (input, context) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const tag = valueAt(input, key) as Scalar;
    if (tag === undefined && (byText || !hasKey(input, key))) {
      return whenAbsent
        ? whenAbsent(input, context)
        : raise(context, addMark(undefined, input, missingTag(variants.values(), key, context)));
    }
    const isPrimitive = typeof tag === 'string' || Object(tag) !== tag;
    const run = runs.get(byText && isPrimitive ? String(tag) : tag);
    if (run) return run(input, context);
    if (otherwise && isPrimitive && tag !== undefined) return otherwise['~run'](input, context);
    fail(context, tag, (unknownTag ??= valueMark([...runs.keys()], 'taggedUnion')));
    return raise(context, addChild(undefined, input, key, context));
  };
}

/** Makes a tagged union. It is in this package because `snakeCased` needs it too. */
export function createTaggedUnion(node: NodeOf<'taggedUnion'>): Decoder<unknown> {
  checkKey(node.key);
  const rebuild: Rebuild = (mapChild) => {
    // A variant with several tags is still one child.
    const mapped = new Map(childrenOf({ node }).map(({ decoder }) => [decoder, mapChild(decoder)]));
    const of = (variant: Decoder<unknown>): Decoder<unknown> =>
      mapped.get(variant) as Decoder<unknown>;
    const variants = new Map([...node.variants].map(([tag, variant]) => [tag, of(variant)]));
    return createTaggedUnion({
      ...node,
      variants,
      ...(node.otherwise && { otherwise: of(node.otherwise) }),
    });
  };
  return createDecoder({ ...node, '~create': createTaggedUnion }, taggedUnionRun(node), rebuild);
}
