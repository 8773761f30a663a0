import { isPlainObject, type Decoder } from '@decant/core';
import { leavesOf, traitsOf, type FieldNode } from '@decant/core/internal';
import { isBlank } from '../text/emptiness.js';
import { constantsOf, takes, valueLeavesOf } from '../text/expectation.js';
import { parseBoolean } from '../text/scalars.js';

/** Rows and groups are looked into this many levels deep. */
export const MAX_LEVELS = 8;

/** Tells whether a decoder is for one checkbox. A choice between `true` and more is for other controls. */
export function isCheckbox(decoder: Decoder<unknown>): boolean {
  const leaves = valueLeavesOf(decoder);
  const constants = leaves.flatMap(constantsOf);
  if (leaves.length === 1 && constants.length === 1) return typeof constants[0] === 'boolean';
  return leaves.length > 0 && leaves.every(({ kind }) => kind === 'boolean' || kind === 'truthy');
}

/**
 * Makes what stands in for a required value that is not in the form. A browser sends nothing for a
 * checkbox that is not ticked, and so none for a group of them.
 */
export function omittedOf(decoder: Decoder<unknown>): () => unknown {
  const leaves = leavesOf(decoder);
  if (isCheckbox(decoder)) return () => false;
  if (leaves.some(({ kind }) => kind === 'array' || kind === 'poja')) return () => [];
  const isGroup = leaves.every(({ kind }) => kind === 'object' || kind === 'record');
  const isOne = leaves.length === 1 || (isGroup && traitsOf(decoder, 'input').fields !== undefined);
  return isGroup && isOne ? () => ({}) : () => undefined;
}

/** Tells whether the controls of a decoder may be on the page, and yet send nothing. */
export function mayBeSilent(decoder: Decoder<unknown>, levels: number = MAX_LEVELS): boolean {
  const omitted = omittedOf(decoder)();
  if (!isPlainObject(omitted)) return omitted !== undefined;
  const { fields } = traitsOf(decoder, 'input');
  if (!fields || levels === 0) return !fields;
  const isOptional = ({ decoder, presence }: FieldNode): boolean =>
    presence === 'optional' || takes(decoder, undefined);
  // A text input is sent even if it is empty, so a row of those alone was not on the page.
  const isChoice = (field: FieldNode): boolean =>
    valueLeavesOf(field.decoder).some(
      (leaf) => constantsOf(leaf).length > 0 || leaf.kind === 'boolean',
    );
  const silent = fields.filter(
    (field) => mayBeSilent(field.decoder, levels - 1) || (isOptional(field) && isChoice(field)),
  );
  return silent.length > 0 && fields.every((field) => silent.includes(field) || isOptional(field));
}

/**
 * Tells whether a value is what a file input sends when nothing was chosen: a file without content
 * or name. On its way through React's actions it gets one of these two.
 */
export function isNoFile(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return false;
  const { size, name, arrayBuffer } = value as Partial<File>;
  return (
    size === 0 &&
    typeof arrayBuffer === 'function' &&
    (!name || name === 'undefined' || name === 'blob')
  );
}

/** What a checkbox and the hidden fields of its name say together, unless one of them is no yes or no. */
export function isAnyTicked(values: readonly unknown[]): boolean | undefined {
  const answers = values.map((value) =>
    typeof value === 'string' ? !isBlank(value) && parseBoolean(value) : undefined,
  );
  return answers.every((answer) => typeof answer === 'boolean')
    ? answers.includes(true)
    : undefined;
}
