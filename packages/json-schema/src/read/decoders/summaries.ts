import { memoize } from '@decant/core/internal';
import { typesOf, type JsonSchema } from '../../keywords.js';
import { isNothing, typeOf } from '../../schema.js';
import { referredBy, type ParsedSchema } from '../document/parsed-schema.js';
import { isPresent } from './objects.js';
import type { Container } from './children.js';

/** A key whose value, if present, must be one of these primitives. */
export interface TagField {
  readonly key: string;
  readonly values: ReadonlySet<unknown>;
}

/** The conditions of a schema that are quick to check. A summary may omit any condition. */
export interface Summary {
  readonly types: readonly string[] | undefined;
  /** The primitives that the value must be one of. */
  readonly values: ReadonlySet<unknown> | undefined;
  readonly tags: readonly TagField[];
  readonly required: readonly string[];
  /** The summaries of a union's branches. The value must fit one of them. */
  readonly choices: readonly Summary[] | undefined;
  /** The number of summaries in this one, itself included. */
  readonly size: number;
}

/** References can double the keys and choices at each level, so a summary has these limits. */
const MAX_KEYS = 32;
const MAX_SIZE = 1000;

function ownValuesOf(schema: JsonSchema): ReadonlySet<unknown> | undefined {
  const values = schema.const === undefined ? schema.enum : [schema.const];
  return values?.every((value) => Object(value) !== value) ? new Set(values) : undefined;
}

function ownTypesOf(schema: JsonSchema): string[] | undefined {
  if (isNothing(schema)) return [];
  const values = schema.const === undefined ? schema.enum : [schema.const];
  const types = typesOf(schema)?.map((type) => (type === 'integer' ? 'number' : type));
  return types ?? (values && [...new Set(values.map(typeOf))]);
}

function summaryOfChoice(choices: readonly Summary[]): Summary {
  const size = choices.reduce((sum, choice) => sum + choice.size, 1);
  const isTyped = choices.every(({ types }) => types);
  return {
    types: isTyped ? [...new Set(choices.flatMap(({ types }) => types ?? []))] : undefined,
    values: undefined,
    tags: [],
    required: [],
    ...(size <= MAX_SIZE ? { choices, size } : { choices: undefined, size: 1 }),
  };
}

function summaryOfBoth(first: Summary, second: Summary): Summary {
  const { choices, size } = first.choices ? first : second;
  // A tag with fewer values rules out more inputs, so it comes first.
  const tags = [...first.tags, ...second.tags].sort((a, b) => a.values.size - b.values.size);
  return {
    types: first.types?.filter((type) => second.types?.includes(type) ?? true) ?? second.types,
    values: first.values ?? second.values,
    tags: tags.slice(0, MAX_KEYS),
    required: [...first.required, ...second.required].slice(0, MAX_KEYS),
    choices,
    size,
  };
}

/** Makes the function that summarises each subschema of a parsed schema. */
export function summarizerOf(parsed: ParsedSchema): (schema: JsonSchema) => Summary {
  const partsOf = (schema: JsonSchema): JsonSchema[] =>
    referredBy(schema, parsed).concat(schema.allOf ?? []);

  const valuesOf: (schema: JsonSchema) => ReadonlySet<unknown> | undefined = memoize(
    (schema) => ownValuesOf(schema) ?? partsOf(schema).map(valuesOf).find(Boolean),
  );

  const summaryOf: (schema: JsonSchema) => Summary = memoize((schema) => {
    const own: Summary = {
      types: ownTypesOf(schema),
      values: valuesOf(schema),
      tags: Object.entries(schema.properties ?? {}).flatMap(([key, property]) => {
        const values = valuesOf(property);
        return values ? [{ key, values }] : [];
      }),
      required: schema.required ?? [],
      choices: undefined,
      size: 1,
    };
    const branches = schema.oneOf ?? schema.anyOf;
    const others = partsOf(schema).map(summaryOf);
    if (branches) others.push(summaryOfChoice(branches.map(summaryOf)));
    return others.reduce(summaryOfBoth, own);
  });
  return summaryOf;
}

function mayFitKeys({ tags, required }: Summary, input: Container): boolean {
  for (const { key, values } of tags) {
    if (!values.has(input[key]) && isPresent(input, key)) return false;
  }
  for (const key of required) if (input[key] === undefined) return false;
  return true;
}

/** False if a summary shows that its schema rejects the input. `type` is the type of the input. */
export function mayFit(summary: Summary, input: unknown, type: string): boolean {
  const { types, values, choices } = summary;
  if (types?.includes(type) === false || values?.has(input) === false) return false;
  if (type === 'object' && !mayFitKeys(summary, input as Container)) return false;
  return choices?.some((choice) => mayFit(choice, input, type)) ?? true;
}
