import { isPlainObject, type Decoder } from '@decant/core';
import type { JsonSchema } from '../keywords.js';
import { asObject } from '../subschemas.js';
import type { Definitions } from './definitions.js';
import { draftOf } from './document.js';
import { isOfType, valuesOf } from './merge.js';
import type { Settings } from './options.js';
import { StrictWriter } from './strict.js';

/** A value without the nulls that a schema invited, and in how many places it does not fit that. */
interface Reading {
  readonly value: unknown;
  readonly misfits: number;
}

/** What one pass over an input needs. */
interface Pass {
  readonly definitions: Definitions;
  readonly invitations: ReadonlySet<JsonSchema>;
  /** So that no union reads a part twice in the same way, and a circular input ends. */
  readonly readings: Map<unknown, Map<JsonSchema, Reading>>;
}

/** A value of the wrong kind rules its own branch out, but is one fault of what holds it. */
function weightOf({ misfits }: Reading): number {
  return misfits === Infinity ? 1 : misfits;
}

function isWithin(size: number, min: number = -Infinity, max: number = Infinity): boolean {
  return size >= min && size <= max;
}

/** Tells whether a value fits what a schema says of it, leaving aside what is inside it. */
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

/** Tells whether an object has another constant than a schema asks for, which rules that out. */
function hasOtherTag(branch: JsonSchema, value: unknown, { definitions }: Pass): boolean {
  const { properties = {} } = definitions.get(branch.$ref)?.schema ?? branch;
  return (
    isPlainObject(value) &&
    Object.entries(properties).some(([key, tag]) => valuesOf(tag)?.includes(value[key]) === false)
  );
}

/** Reads a value as the first branch that it fits or, so that errors make sense, comes nearest to. */
function readUnion(branches: readonly JsonSchema[], value: unknown, pass: Pass): Reading {
  const tagged = branches.filter((branch) => !hasOtherTag(branch, value, pass));
  let best: Reading = { value, misfits: Infinity };
  for (const branch of tagged.length > 0 ? tagged : branches) {
    const reading = read(branch, value, pass);
    if (reading.misfits < best.misfits) best = reading;
    if (best.misfits === 0) break;
  }
  return best;
}

function readObject(schema: JsonSchema, input: Record<string, unknown>, pass: Pass): Reading {
  const { properties = {}, required = [] } = schema;
  const entries: [string, unknown][] = [];
  let misfits = required.filter((key) => !Object.hasOwn(input, key)).length;
  let isChanged = false;
  for (const [key, given] of Object.entries(input)) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (given === null && property && pass.invitations.has(property)) {
      isChanged = true;
      continue;
    }
    const reading = property ? read(property, given, pass) : { value: given, misfits: 1 };
    entries.push([key, reading.value]);
    misfits += weightOf(reading);
    isChanged ||= !Object.is(reading.value, given);
  }
  return { value: isChanged ? Object.fromEntries(entries) : input, misfits };
}

function readArray(schema: JsonSchema, input: readonly unknown[], pass: Pass): Reading {
  let output: unknown[] | undefined;
  let misfits = Number(!fitsItself(schema, input));
  for (const [index, given] of input.entries()) {
    // A hole is no JSON, and an array of holes can be billions long.
    if (given === undefined) return { value: output ?? input, misfits: misfits + 1 };
    const reading = read(asObject(schema.items), given, pass);
    misfits += weightOf(reading);
    if (!Object.is(reading.value, given)) (output ??= input.slice())[index] = reading.value;
  }
  return { value: output ?? input, misfits };
}

function readOnce(schema: JsonSchema, value: unknown, pass: Pass): Reading {
  const target = pass.definitions.get(schema.$ref);
  if (target) return read(target.schema, value, pass);
  if (schema.type === 'object' && isPlainObject(value)) return readObject(schema, value, pass);
  if (schema.type === 'array' && Array.isArray(value)) return readArray(schema, value, pass);
  if (!fitsItself(schema, value)) return { value, misfits: Infinity };
  return schema.anyOf ? readUnion(schema.anyOf, value, pass) : { value, misfits: 0 };
}

function read(schema: JsonSchema, value: unknown, pass: Pass): Reading {
  const mayRecur = schema.$ref !== undefined || Object(value) === value;
  if (!mayRecur) return readOnce(schema, value, pass);
  const readings = pass.readings.get(value) ?? new Map<JsonSchema, Reading>();
  pass.readings.set(value, readings);
  if (!readings.has(schema)) {
    readings.set(schema, { value, misfits: Infinity });
    readings.set(schema, readOnce(schema, value, pass));
  }
  return readings.get(schema) as Reading;
}

/**
 * Gives the function that takes out of an input each `null` that the decoder's strict schema asks
 * for in the place of an absent key. It copies what it changes.
 */
export function nullRemoverOf(decoder: Decoder<unknown>): (input: unknown) => unknown {
  const settings: Settings = { target: 'strict', side: 'input', isStrict: false };
  const { root, definitions } = draftOf(decoder, settings);
  const writer = new StrictWriter(definitions, settings);
  const schema = writer.write(root);
  const { invitations } = writer;
  if (invitations.size === 0) return (input) => input;
  return (input) => read(schema, input, { definitions, invitations, readings: new Map() }).value;
}
