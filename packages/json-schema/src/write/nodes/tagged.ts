import type { Decoder, Scalar } from '@decant/core';
import { decodersAt, sameInputChildrenOf, traitsOf, type NodeOf } from '@decant/core/internal';
import type { JsonSchema } from '../../keywords.js';
import { anyOf, constants, isAnything, oneOf, typeOf } from '../../schema.js';
import { asJson, valuesWithText } from '../../values.js';
import { merged } from '../algebra/merge.js';
import { isForModels } from '../options.js';
import { containsSecret } from './secrets.js';
import type { Walk } from './walk.js';

/** The schema of a variant, and its tags if they are known. */
interface Branch {
  readonly schema: JsonSchema;
  readonly tags: readonly unknown[] | undefined;
}

function isJson(value: unknown): boolean {
  return asJson(value) !== undefined;
}

/** The JSON values that select the variant of a tag. */
function selectorsOf(tag: Scalar, { byText }: NodeOf<'taggedUnion'>): unknown[] {
  return (byText ? valuesWithText(tag as string) : [tag]).filter(isJson);
}

/** The field of a variant at `key`, if it is always present and always one of some constants. */
function tagOf(
  variant: Decoder<unknown>,
  key: string,
  { side }: Walk,
): { name: string; values: readonly Scalar[] } | undefined {
  const { types, fields } = traitsOf(variant, side);
  const field = fields?.find((each) => each.key === key);
  if (!field || field.presence === 'optional' || types?.length !== 1) return undefined;
  const { values } = traitsOf(field.decoder, side);
  return values?.every(isJson) ? { name: field.name, values } : undefined;
}

function withTag(schema: JsonSchema, key: string, tag: JsonSchema): JsonSchema {
  return merged(schema, { type: 'object', properties: { [key]: tag }, required: [key] });
}

function inputBranches(node: NodeOf<'taggedUnion'>, walk: Walk): Branch[] {
  const { key } = node;
  const selected = new Map<Decoder<unknown>, Scalar[]>();
  for (const [tag, variant] of node.variants) {
    selected.set(variant, [...(selected.get(variant) ?? []), tag]);
  }
  return [...selected].map(([variant, tags]): Branch => {
    const selectors = tags.flatMap((tag) => selectorsOf(tag, node));
    const own = tagOf(variant, key, walk)?.values;
    if (own?.every((value) => selectors.includes(value))) {
      return { schema: walk.schemaOf(variant), tags: own };
    }
    const schema = walk.inlined(variant);
    if (!tags.includes(node.byText ? 'undefined' : undefined)) {
      return { schema: withTag(schema, key, constants(selectors)), tags: selectors };
    }
    // The variant of the tag `undefined` gets an object without a tag.
    const properties = { [key]: constants(selectors) };
    return { schema: merged(schema, { type: 'object', properties }), tags: undefined };
  });
}

/** The branch of `otherwise`: an object whose tag is a scalar that selects no variant. */
function otherBranch(otherwise: Decoder<unknown>, node: NodeOf<'taggedUnion'>, walk: Walk): Branch {
  const known = [...node.variants.keys()].flatMap((tag) => selectorsOf(tag, node));
  const others = (['string', 'number', 'boolean', 'null'] as const).map((type) => {
    const taken = known.filter((tag) => typeOf(tag) === type);
    if (type === 'null') return constants(taken.length > 0 ? [] : [null]);
    if (type === 'boolean') return constants([true, false].filter((tag) => !taken.includes(tag)));
    return { type, ...(taken.length > 0 && { not: { enum: taken } }) };
  });
  return { schema: withTag(walk.inlined(otherwise), node.key, anyOf(others)), tags: undefined };
}

/**
 * OpenAPI's `discriminator`, which counts only the branches that are references. So it is written only
 * if every branch is a reference, and every tag is a string.
 */
function discriminatorOf(propertyName: string, branches: readonly Branch[]): JsonSchema {
  const entries: [tag: string, reference: string][] = [];
  for (const { schema, tags } of branches) {
    const { $ref, ...siblings } = schema;
    if ($ref === undefined || !isAnything(siblings)) return {};
    if (!tags?.every((tag) => typeof tag === 'string')) return {};
    for (const tag of tags) entries.push([tag, $ref]);
  }
  return { discriminator: { propertyName, mapping: Object.fromEntries(entries) } };
}

/** The union of branches that exclude each other. */
function exclusive(key: string, branches: readonly Branch[], walk: Walk): JsonSchema {
  const schemas = branches.map(({ schema }) => schema);
  if (isForModels(walk.target)) return anyOf(schemas);
  const union = oneOf(schemas);
  return walk.isOpenApi && union.oneOf ? { ...union, ...discriminatorOf(key, branches) } : union;
}

function outputSchema(node: NodeOf<'taggedUnion'>, walk: Walk): JsonSchema {
  const variants = [...new Set(sameInputChildrenOf({ node }))];
  const fields = variants.map((variant) => tagOf(variant, node.key, walk));
  const branches = variants.map((variant, at) => ({
    schema: walk.schemaOf(variant),
    tags: fields[at]?.values,
  }));
  // The outputs exclude each other only if all have the same tag field, and no two share a tag.
  const name = fields[0]?.name;
  const tags = fields.flatMap((field) => field?.values ?? []);
  const differ =
    fields.every((field) => field?.name === name) && new Set(tags).size === tags.length;
  if (name !== undefined && differ) return exclusive(name, branches, walk);
  return anyOf(branches.map(({ schema }) => schema));
}

/** The schema of `taggedUnion`. */
export function taggedSchema(node: NodeOf<'taggedUnion'>, walk: Walk): JsonSchema {
  const variants = sameInputChildrenOf({ node });
  // Secret tags are not written, so the variants may overlap.
  if (decodersAt(variants, node.key).some(containsSecret)) {
    return anyOf(variants.map((variant) => walk.schemaOf(variant)));
  }
  if (walk.side === 'output') return outputSchema(node, walk);
  const branches = inputBranches(node, walk);
  if (node.otherwise) branches.push(otherBranch(node.otherwise, node, walk));
  return exclusive(node.key, branches, walk);
}
