import type { JsonSchema } from '@decant/json-schema';
import { arrayLiteral, call, entry, objectLiteral, stringLiteral } from '../code.js';
import { hasAny, hasOnly } from '../schemas.js';
import { isPrimitive, type Conjunction, type Union } from './conjunction.js';
import { either, NEVER, withUnionType, type Expression, type Primitive } from './expression.js';
import { KEEP_OTHER_KEYS } from './objects.js';
import { overlappingGroups } from './overlap.js';
import type { Translator } from './translator.js';

/** A key whose constant value tells objects apart, and the values for each of the objects. */
interface Discriminator {
  readonly key: string;
  readonly tags: readonly (readonly Primitive[])[];
}

function isObject({ types }: Conjunction): boolean {
  return types.length === 1 && types[0] === 'object';
}

function discriminatorOf(variants: readonly Conjunction[]): Discriminator | undefined {
  const [first, second] = variants;
  for (const key of first && second ? first.requiredKeys : []) {
    const tags = variants.map(
      (variant) => (variant.requiredKeys.includes(key) && variant.at(key).constants) || [],
    );
    const all = tags.flat();
    const isTag = (value: unknown): boolean =>
      isPrimitive(value) && value !== null && value !== '__proto__';
    const isUsable =
      key !== '__proto__' && all.every(isTag) && tags.every((each) => each.length > 0);
    if (isUsable && new Set(all).size === all.length) return { key, tags: tags as Primitive[][] };
  }
  return undefined;
}

/** True if `taggedUnion` can read a variant's tags from its decoder, when the module is loaded. */
function showsTags({ shape }: Expression, key: string, translator: Translator): boolean {
  const schemas = shape?.get(key)?.schemas;
  const tag = schemas && translator.conjunctions.of(schemas);
  return !!tag && tag.parts.every((part) => hasOnly(part, ['type', 'const', 'enum']));
}

function taggedUnionOf(
  { key, tags }: Discriminator,
  variants: readonly Expression[],
  translator: Translator,
): Expression[] {
  if (variants.every((variant) => showsTags(variant, key, translator))) {
    const list = arrayLiteral(variants.map(({ code }) => code));
    return [withUnionType(call('d.taggedUnion', stringLiteral(key), list), variants)];
  }
  // The other form names each variant by its one tag, and takes any decoder, such as a `lazy`.
  if (!tags.every(([tag, ...others]) => typeof tag === 'string' && others.length === 0))
    return [...variants];
  const entries = variants.map(({ code }, at) => ({
    code: entry(String(tags[at]?.[0]), code),
  }));
  return [
    withUnionType(call('d.taggedUnion', stringLiteral(key), objectLiteral(entries)), variants),
  ];
}

/** The decoders for branches of which no value fits two. */
function distinctBranches(branches: readonly Conjunction[], translator: Translator): Expression[] {
  const objects = branches.filter(isObject);
  const variants = objects.map((object) => translator.translate(object));
  const discriminator = variants.includes(NEVER) ? undefined : discriminatorOf(objects);
  return [
    ...(discriminator ? taggedUnionOf(discriminator, variants, translator) : variants),
    ...branches.filter((branch) => !isObject(branch)).map((branch) => translator.translate(branch)),
  ];
}

/** The first branch that fits gives the output, so it should lose no key of the other branches. */
function overlappingBranches(
  branches: readonly Conjunction[],
  translator: Translator,
): Expression[] {
  return [...branches]
    .sort((first, second) => second.requiredKeys.length - first.requiredKeys.length)
    .map((branch) => translator.translate(branch.and(KEEP_OTHER_KEYS)));
}

function groupsOf(branches: readonly Conjunction[], translator: Translator): Conjunction[][] {
  // Long lists of constants or of tagged objects need no comparison of every pair.
  const objects = branches.filter(isObject);
  const constants = branches.flatMap((branch) =>
    isObject(branch) ? [] : (branch.constants ?? [{}]),
  );
  const areUnique = constants.every(isPrimitive) && new Set(constants).size === constants.length;
  if (areUnique && (objects.length < 2 || discriminatorOf(objects)))
    return branches.map((branch) => [branch]);
  return overlappingGroups(branches, translator.filter);
}

function branchesOf({ part, schemas, branches }: Union, translator: Translator): Expression {
  const groups = groupsOf(
    branches.filter(({ types }) => types.length > 0),
    translator,
  );
  const overlapping = groups
    .filter((group) => group.length > 1)
    .flatMap((group) => {
      const members = overlappingBranches(group, translator);
      if (!part.oneOf) return members;
      const oneOf = group.map((branch) => schemas[branches.indexOf(branch)] as JsonSchema);
      return translator.withFallbacks(either(members), [
        { keywords: ['oneOf'], schema: { oneOf } },
      ]);
    });
  const distinct = groups.filter((group) => group.length === 1).flat();
  return either([...distinctBranches(distinct, translator), ...overlapping]);
}

/** True for a branch such as `{ required: ['a'] }`, which adds a condition but describes no value. */
function isCondition(schema: JsonSchema): boolean {
  return (
    !hasAny(schema, ['$ref', 'allOf', 'anyOf', 'oneOf', 'const', 'enum', 'properties', 'items']) &&
    [schema.type ?? 'object'].flat().join() === 'object'
  );
}

/** Translates an `anyOf` or `oneOf`. The keywords beside it are repeated in every branch. */
export function unionOf(union: Union, translator: Translator): Expression {
  const { part, others, schemas } = union;
  const hasSiblings = !others.parts.every(
    (each) => each === KEEP_OTHER_KEYS || hasOnly(each, ['type']),
  );
  if (!hasSiblings) return branchesOf(union, translator);
  const isWorthRepeating =
    !schemas.every(isCondition) || others.valuesOf('properties').length === 0;
  if (isWorthRepeating && translator.mayRepeat())
    return translator.repeating([], () => branchesOf(union, translator));
  const plain = translator.translate(others.and(KEEP_OTHER_KEYS));
  return translator.withFallbacks(plain, [
    { keywords: [part.oneOf ? 'oneOf' : 'anyOf'], schema: part },
  ]);
}
