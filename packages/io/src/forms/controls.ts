import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, containerOf, sameInputChildrenOf } from '@decant/core/internal';
import { isBlank } from '../text/empty.js';
import { constantsOf, expectedBy, itemsOf, valueLeavesOf } from '../text/leaves.js';
import { isMark, parse } from '../text/scalars.js';

// Which control a decoder is for. A "group" is an object or a record of controls.

/** Nested groups are inspected up to this depth. */
export const MAX_LEVELS = 8;

/**
 * True if a decoder is for one checkbox: `constant(true)`, or `boolean`, alone or in a union with
 * constants. `oneOf([true, false])` is for radio buttons.
 */
export function isCheckbox(decoder: Decoder<unknown>): boolean {
  const leaves = valueLeavesOf(decoder);
  const constants = leaves.flatMap(constantsOf);
  if (leaves.length === 1 && constants.length === 1) return typeof constants[0] === 'boolean';
  const others = leaves.filter((leaf) => constantsOf(leaf).length === 0);
  return others.length > 0 && others.every(({ kind }) => kind === 'boolean' || kind === 'truthy');
}

/** True for the leaf of an array, and false for that of a tuple. */
function isArray(leaf: DecoderNode): boolean {
  return expectedBy(leaf) === 'array' && itemsOf(leaf).fixed === 0;
}

/** True if a decoder is for one group, and not for a choice between a group and something else. */
function isOneGroup(decoder: Decoder<unknown>, seen: Set<object>): boolean {
  const { node } = decoder;
  if (node.kind === 'either' || node.kind === 'taggedUnion' || node.kind === 'optional')
    return false;
  return (
    containerOf(node) === 'object' ||
    sameInputChildrenOf(decoder, seen).some((child) => isOneGroup(child, seen))
  );
}

/**
 * Makes the function that returns the value of a required field for which the form has nothing. A
 * browser sends nothing for an unticked checkbox, and so nothing for a list or a group of them.
 */
export function unsentValueOf(decoder: Decoder<unknown>): () => unknown {
  if (isCheckbox(decoder)) return () => false;
  if (valueLeavesOf(decoder).some(isArray)) return () => [];
  return isOneGroup(decoder, new Set()) ? () => ({}) : () => undefined;
}

/**
 * True for a checkbox, an array, and a group of only these. Other controls are sent even when
 * empty.
 */
export function maySendNothing(decoder: Decoder<unknown>, levels: number = MAX_LEVELS): boolean {
  const leaves = valueLeavesOf(decoder);
  if (isCheckbox(decoder) || leaves.some(isArray)) return true;
  if (levels === 0 || !leaves.every((leaf) => containerOf(leaf) === 'object')) return false;
  const controls = leaves
    .flatMap((node) => childrenOf({ node }))
    .filter(({ role, decoder }) => role !== 'key' && decoder.node.kind !== 'ignored');
  return controls.length > 0 && controls.every((each) => maySendNothing(each.decoder, levels - 1));
}

/** The value of a checkbox that shares its name with hidden fields, which say "no" or are empty. */
export function checkboxValueOf(values: readonly unknown[]): unknown {
  if (!values.every((value) => typeof value === 'string')) return values;
  const answers = new Set(
    values.map((text) => {
      const answer = !isBlank(text) && parse('boolean', text);
      return isMark(answer) ? text : answer;
    }),
  );
  answers.delete(false);
  return answers.size > 1 ? values : ([...answers][0] ?? false);
}
