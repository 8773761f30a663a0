import { isPlainObject, type Decoder } from '@decant/core';
import type { JsonSchema } from '../../keywords.js';
import { asObject } from '../../subschemas.js';
import { isWithin } from '../../values.js';
import type { Definitions } from '../document/definitions.js';
import { labelledSchemaOf } from '../document/document.js';
import { isOfType, valuesOf } from '../algebra/merge.js';
import { settingsOf } from '../options.js';
import { StrictWriter } from './strict.js';

/**
 * A value without its null placeholders, and the number of places where it does not fit the schema.
 */
interface Match {
  readonly value: unknown;
  readonly mismatches: number;
}

/** The state of one pass over an input. */
interface Pass {
  readonly definitions: Definitions;
  readonly placeholders: ReadonlySet<JsonSchema>;
  /** The known matches. They keep nested unions linear, and end the walk over a circular input. */
  readonly matches: Map<unknown, Map<JsonSchema, Match>>;
}

/** A value of the wrong type rules out its own branch, but counts as one mismatch in its parent. */
function weightOf({ mismatches }: Match): number {
  return mismatches === Infinity ? 1 : mismatches;
}

/** True if a value fits a schema, without regard to the value's children. */
function fitsItself(schema: JsonSchema, value: unknown): boolean {
  if (schema.type && !isOfType(value, schema.type)) return false;
  if (valuesOf(schema)?.includes(value) === false) return false;
  if (Array.isArray(value)) return isWithin(value.length, schema.minItems, schema.maxItems);
  if (typeof value === 'string') {
    const { minLength, maxLength, pattern } = schema;
    if (!isWithin(value.length, minLength, maxLength)) return false;
    return pattern === undefined || new RegExp(pattern, 'u').test(value);
  }
  if (typeof value !== 'number') return true;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf = 0 } = schema;
  return (
    isWithin(value, schema.minimum, schema.maximum) &&
    value > Number(exclusiveMinimum) &&
    value < Number(exclusiveMaximum) &&
    !(Number.isInteger(multipleOf) && value % multipleOf)
  );
}

/** True if a field of an object differs from the constant that a branch requires. */
function hasOtherTag(branch: JsonSchema, value: unknown, { definitions }: Pass): boolean {
  const { properties = {} } = definitions.get(branch.$ref)?.schema ?? branch;
  return (
    isPlainObject(value) &&
    Object.entries(properties).some(([key, tag]) => valuesOf(tag)?.includes(value[key]) === false)
  );
}

/**
 * Uses the first branch that the value fits. If none fits, the closest gives the clearest issues.
 */
function readUnion(branches: readonly JsonSchema[], value: unknown, pass: Pass): Match {
  const tagged = branches.filter((branch) => !hasOtherTag(branch, value, pass));
  let best: Match = { value, mismatches: Infinity };
  for (const branch of tagged.length > 0 ? tagged : branches) {
    const match = read(branch, value, pass);
    if (match.mismatches < best.mismatches) best = match;
    if (best.mismatches === 0) break;
  }
  return best;
}

function readObject(schema: JsonSchema, input: Record<string, unknown>, pass: Pass): Match {
  const { properties = {}, required = [] } = schema;
  const entries: [string, unknown][] = [];
  let mismatches = required.filter((key) => !Object.hasOwn(input, key)).length;
  let isChanged = false;
  for (const [key, given] of Object.entries(input)) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (given === null && property && pass.placeholders.has(property)) {
      isChanged = true;
      continue;
    }
    const match = property ? read(property, given, pass) : { value: given, mismatches: 1 };
    entries.push([key, match.value]);
    mismatches += weightOf(match);
    isChanged ||= !Object.is(match.value, given);
  }
  return { value: isChanged ? Object.fromEntries(entries) : input, mismatches };
}

function readArray(schema: JsonSchema, input: readonly unknown[], pass: Pass): Match {
  let output: unknown[] | undefined;
  let mismatches = Number(!fitsItself(schema, input));
  for (const [index, given] of input.entries()) {
    // A hole is not JSON, and a sparse array can have billions of holes.
    if (given === undefined) return { value: output ?? input, mismatches: mismatches + 1 };
    const match = read(asObject(schema.items), given, pass);
    mismatches += weightOf(match);
    if (!Object.is(match.value, given)) (output ??= input.slice())[index] = match.value;
  }
  return { value: output ?? input, mismatches };
}

function readOnce(schema: JsonSchema, value: unknown, pass: Pass): Match {
  const referent = pass.definitions.get(schema.$ref);
  if (referent) return read(referent.schema, value, pass);
  if (schema.type === 'object' && isPlainObject(value)) return readObject(schema, value, pass);
  if (schema.type === 'array' && Array.isArray(value)) return readArray(schema, value, pass);
  if (!fitsItself(schema, value)) return { value, mismatches: Infinity };
  return schema.anyOf ? readUnion(schema.anyOf, value, pass) : { value, mismatches: 0 };
}

function read(schema: JsonSchema, value: unknown, pass: Pass): Match {
  const mayRecur = schema.$ref !== undefined || Object(value) === value;
  if (!mayRecur) return readOnce(schema, value, pass);
  const matches = pass.matches.get(value) ?? new Map<JsonSchema, Match>();
  pass.matches.set(value, matches);
  if (!matches.has(schema)) {
    matches.set(schema, { value, mismatches: Infinity });
    matches.set(schema, readOnce(schema, value, pass));
  }
  return matches.get(schema) as Match;
}

/**
 * Makes a function that removes the null placeholders from an input. A placeholder is a `null` that
 * the strict schema requires in the place of an absent key. The input itself is not changed.
 */
export function nullRemoverOf(decoder: Decoder<unknown>): (input: unknown) => unknown {
  const settings = settingsOf({ target: 'strict', unrepresentable: 'any' });
  const { root, definitions } = labelledSchemaOf(decoder, settings);
  const writer = new StrictWriter(definitions, settings);
  const schema = writer.write(root);
  const { placeholders } = writer;
  if (placeholders.size === 0) return (input) => input;
  return (input) => read(schema, input, { definitions, placeholders, matches: new Map() }).value;
}
