import { isPlainObject, type Decoder } from '@decant/core';
import { containerOf, type FieldNode } from '@decant/core/internal';
import { emptyRulesOf, isBlank } from '../text/empty.js';
import { decodedFieldsOf, valueLeavesOf } from '../text/leaves.js';
import { MAX_LEVELS, maySendNothing } from './controls.js';
import { isEmptyInput, isNoFile } from './unfilled.js';

/**
 * What a decoder makes of a group whose inputs are all empty.
 *
 * - `value`: a valid object with an empty string in it.
 * - `valid`: a valid object with nothing from the user in it.
 * - `invalid`: an issue, since a required field is missing.
 */
type EmptyGroup = 'value' | 'valid' | 'invalid';

function emptyGroupOf(decoder: Decoder<unknown>, levels: number): EmptyGroup {
  const answers = valueLeavesOf(decoder).map((leaf): EmptyGroup => {
    if (!('fields' in leaf)) return leaf.kind === 'taggedUnion' ? 'invalid' : 'value';
    const fields = decodedFieldsOf(leaf).map((field) => emptyFieldOf(field, levels));
    if (fields.includes('invalid')) return 'invalid';
    return fields.includes('value') ? 'value' : 'valid';
  });
  return answers.includes('value') ? 'value' : answers.includes('valid') ? 'valid' : 'invalid';
}

function emptyFieldOf({ decoder, presence }: FieldNode, levels: number): EmptyGroup {
  const { emptyText, mayBeAbsent, mayBeNull } = emptyRulesOf(decoder, presence === 'optional');
  if (emptyText === 'value') return 'value';
  const isGroup =
    levels > 0 && valueLeavesOf(decoder).some((leaf) => containerOf(leaf) === 'object');
  const nested = isGroup ? emptyGroupOf(decoder, levels - 1) : 'invalid';
  return nested === 'invalid' && (mayBeAbsent || mayBeNull || maySendNothing(decoder))
    ? 'valid'
    : nested;
}

function isEmptyValue(value: unknown): boolean {
  return isBlank(value) || isNoFile(value) || isEmptyInput(value);
}

/**
 * Is `isEmptyValue`, and also true for what a form library gives for unticked boxes and buttons.
 */
function isEmptyOrUnticked(value: unknown): boolean {
  const isEmptyList = Array.isArray(value) && value.length === 0;
  return value == null || value === false || isEmptyList || isEmptyValue(value);
}

function hasOnly(raw: unknown, test: (value: unknown) => boolean, levels: number): boolean {
  if (levels === 0 || !(isPlainObject(raw) || Array.isArray(raw))) return false;
  const values: unknown[] = Object.values(raw);
  return values.length > 0 && values.every((each) => test(each) || hasOnly(each, test, levels - 1));
}

/**
 * Makes the test for an optional group that the user has not filled in, and that is therefore
 * absent.
 */
export function unfilledGroupTestOf(decoder: Decoder<unknown>): (raw: unknown) => boolean {
  const emptyGroup = emptyGroupOf(decoder, MAX_LEVELS);
  // If the group can be valid without more input, a typed `false` or `null` in it is an answer.
  const test = emptyGroup === 'valid' ? isEmptyValue : isEmptyOrUnticked;
  return (raw) => emptyGroup !== 'value' && hasOnly(raw, test, MAX_LEVELS);
}
