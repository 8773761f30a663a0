import type { Decoder } from '@decant/core';
import { keywordsOf, ANNOTATIONS, without, type JsonSchema } from '../../keywords.js';
import type { Definitions, SchemaAtPath } from './definitions.js';
import { DRAFT_07 } from '../older/draft-07.js';
import {
  componentName,
  labelsFrom,
  namesOf,
  pointerSegment,
  withFinalReferences,
} from './naming.js';
import type { NameFormat } from './naming.js';
import { OPENAPI_30 } from '../older/openapi.js';
import { isForModels, type Settings } from '../options.js';
import { withoutRepetition } from './sharing.js';
import { modelDocument } from '../models/model-document.js';
import { downgrade } from '../older/downgrade.js';
import { Writer } from '../nodes/writer.js';

/** A schema in draft 2020-12, whose references are still labels. */
export interface LabelledSchema {
  readonly root: JsonSchema;
  readonly definitions: Definitions;
}

/** Replaces a root that is only a reference by its definition. */
function inlined(root: JsonSchema, definitions: Definitions): JsonSchema {
  const seen = new Set<SchemaAtPath>();
  let schema = root;
  for (;;) {
    const referent = definitions.get(schema.$ref);
    const isBare = keywordsOf(without(schema, ANNOTATIONS)).length === 1;
    if (!referent || !isBare || seen.has(referent)) return schema;
    seen.add(referent);
    schema = { ...referent.schema, ...without(schema, ['$ref']) };
  }
}

/** The schema of a decoder in draft 2020-12, before it is converted to the target. */
export function labelledSchemaOf(decoder: Decoder<unknown>, settings: Settings): LabelledSchema {
  const writer = new Writer(settings);
  const { definitions } = writer;
  return { root: withoutRepetition(writer.write(decoder, []), definitions), definitions };
}

/** Replaces labels by references, and converts the schemas to the target. */
function finish(
  all: readonly SchemaAtPath[],
  references: ReadonlyMap<string, string>,
  definitions: Definitions,
  settings: Settings,
): JsonSchema[] {
  const { target } = settings;
  const copies = all.map(({ schema, path }) => {
    const mayHaveType = (union: JsonSchema): boolean =>
      !isForModels(target) && (target !== 'draft-07' || union === schema);
    const needsType = (union: JsonSchema): boolean =>
      mayHaveType(union) && definitions.isOfObjects(union);
    return { schema: withFinalReferences(schema, references, needsType), path };
  });
  const format = { 'draft-07': DRAFT_07, 'openapi-3.0': OPENAPI_30 }[target as string];
  const schemas = format ? downgrade(copies, format, settings) : copies.map(({ schema }) => schema);
  // Some tools change a schema in place, so the result must not share any object.
  return JSON.parse(JSON.stringify(schemas)) as JsonSchema[];
}

/**
 * The label of the root, if references to it can be `#`. In OpenAPI, `#` is the whole API document.
 */
function selfOf({ root, definitions }: LabelledSchema, { target }: Settings): string | undefined {
  const isReference = definitions.get(root.$ref) && keywordsOf(root).length === 1;
  if (!isReference || target === 'openapi-3.0' || target === 'portable') return undefined;
  return definitions.nameOf(root.$ref as string).text === undefined ? root.$ref : undefined;
}

function assemble(root: JsonSchema, named: [string, unknown][], settings: Settings): JsonSchema {
  const table = named.length > 0 && (Object.fromEntries(named) as Record<string, JsonSchema>);
  switch (settings.target) {
    case 'draft-2020-12':
      return {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        ...root,
        ...(table && { $defs: { ...root.$defs, ...table } }),
      };
    case 'draft-07':
      return {
        $schema: 'http://json-schema.org/draft-07/schema#',
        ...root,
        ...(table && { definitions: { ...root.definitions, ...table } }),
      };
    case 'openapi-3.0':
      return { ...root, ...(table && { definitions: { ...root.definitions, ...table } }) };
    case 'strict':
    case 'portable':
      return { ...root, ...(table && { $defs: table }) };
  }
}

/** The schema of a decoder as a whole document, with the definitions that it needs. */
export function documentOf(
  decoder: Decoder<unknown>,
  settings: Settings,
  rename: NameFormat,
): JsonSchema {
  const labelled = labelledSchemaOf(decoder, settings);
  const { definitions } = labelled;
  const self = selfOf(labelled, settings);
  const top = inlined(labelled.root, definitions);
  const root = isForModels(settings.target) ? modelDocument(top, definitions, settings) : top;

  const labels = labelsFrom([root], definitions).filter((label) => label !== self);
  const names = namesOf(labels, definitions, rename);
  const isOlder = settings.target === 'draft-07' || settings.target === 'openapi-3.0';
  const prefix = isOlder ? '#/definitions/' : '#/$defs/';
  const references = new Map(
    [...names].map(([label, name]) => [label, prefix + pointerSegment(name)]),
  );
  if (self !== undefined) references.set(self, '#');

  const all = [
    { schema: root, path: [] },
    ...labels.map((label) => definitions.get(label) as SchemaAtPath),
  ];
  const [first = {}, ...rest] = finish(all, references, definitions, settings);
  const named = labels.map((label, at): [string, unknown] => [
    names.get(label) as string,
    rest[at],
  ]);
  return assemble(first, named, settings);
}

/**
 * True for a decoder such as `string`. Others are built from it, and must not all refer to its
 * name.
 */
function isBasic({ node }: Decoder<unknown>): boolean {
  return ['unknown', 'string', 'number', 'boolean'].includes(node.kind);
}

/** The schemas of named decoders and of the definitions that they need, in one table. */
export function componentsOf(
  decoders: readonly [name: string, decoder: Decoder<unknown>][],
  settings: Settings,
  prefix: string,
): Record<string, JsonSchema> {
  const writer = new Writer(settings);
  const { definitions } = writer;
  for (const [name, decoder] of decoders) if (!isBasic(decoder)) writer.name(decoder, name);
  const roots = decoders.map(([name, decoder]) => {
    const label = definitions.labelOf(name);
    const schema = writer.write(decoder, [name]);
    if (schema.$ref !== label) definitions.add(label, { schema, path: [name] });
    return { $ref: label };
  });
  withoutRepetition({}, definitions);

  const labels = labelsFrom(roots, definitions);
  const names = namesOf(labels, definitions, componentName);
  const references = new Map([...names].map(([label, name]) => [label, prefix + name]));
  const all = labels.map((label) => definitions.get(label) as SchemaAtPath);
  const schemas = finish(all, references, definitions, settings);
  return Object.fromEntries(labels.map((label, at) => [names.get(label), schemas[at]])) as never;
}
