import { isPlainObject, type Decoder, type DecoderNode } from '@decant/core';
import { leavesOf } from '@decant/core/internal';
import { once, type Slot } from '../text/dialect.js';
import { isBlank } from '../text/emptiness.js';
import { valueLeavesOf } from '../text/expectation.js';
import { absenceOf, isEmpty, withoutValue, type Absence } from '../text/slots.js';
import {
  isAnyTicked,
  isCheckbox,
  isNoFile,
  MAX_LEVELS,
  mayBeSilent,
  omittedOf,
} from './controls.js';
import { isRouterList } from './entries.js';
import { isIndexed } from './tree.js';

/** Changes a raw value as every one of its form is changed. */
export type Normalize = (raw: unknown) => unknown;

/** Tells whether a group of inputs was sent with nothing in any of them. */
function isBlankGroup(raw: unknown, levels: number = MAX_LEVELS): boolean {
  if (levels === 0 || !(isPlainObject(raw) || Array.isArray(raw))) return false;
  const values: unknown[] = Object.values(raw);
  return (
    values.length > 0 &&
    values.every((value) => isBlank(value) || isNoFile(value) || isBlankGroup(value, levels - 1))
  );
}

/** Tells whether a blank group is still a value: one whose only required fields are strings that may be empty. */
function takesBlankGroup(decoder: Decoder<unknown>, levels: number = MAX_LEVELS): boolean {
  const isKeptGroup = (child: Decoder<unknown>): boolean =>
    levels > 0 &&
    valueLeavesOf(child).some(({ kind }) => kind === 'object' || kind === 'record') &&
    takesBlankGroup(child, levels - 1);
  return valueLeavesOf(decoder).some((leaf) => {
    if (leaf.kind !== 'object') return leaf.kind !== 'taggedUnion';
    const fields = leaf.fields.map(({ decoder, presence }) => {
      const { emptiness, mayBeAbsent, mayBeNull } = absenceOf(decoder, presence === 'optional');
      const isValue = emptiness === 'value' || isKeptGroup(decoder);
      return { isValue, isValid: isValue || mayBeAbsent || mayBeNull || mayBeSilent(decoder) };
    });
    return fields.some(({ isValue }) => isValue) && fields.every(({ isValid }) => isValid);
  });
}

/** What a form's slot needs to know of its decoder. */
interface Facts {
  readonly absence: Absence;
  readonly omitted: () => unknown;
  readonly isCheckbox: boolean;
  /** Whether it is sure to take no list. */
  readonly isSingle: boolean;
  readonly dropsBlankGroup: boolean;
}

function factsOf(decoder: Decoder<unknown>, isOptional: boolean): Facts {
  const absence = absenceOf(decoder, isOptional);
  const isSingle = ({ kind }: DecoderNode): boolean =>
    !['array', 'tuple', 'poja', 'unknown', 'json', 'multi', 'custom', 'prep', 'truthy'].includes(
      kind,
    );
  return {
    absence,
    omitted: omittedOf(decoder),
    isCheckbox: isCheckbox(decoder),
    isSingle: leavesOf(decoder).every(isSingle),
    dropsBlankGroup: (absence.mayBeAbsent || absence.mayBeNull) && !takesBlankGroup(decoder),
  };
}

/** Makes the slot of a decoder in a form. */
export function formSlotOf(
  decoder: Decoder<unknown>,
  isOptional: boolean,
  normalize: Normalize,
): Slot {
  const known = once(() => factsOf(decoder, isOptional));
  return (given) => {
    const facts = known();
    let raw = given;
    if (Array.isArray(given) && !isIndexed(given) && given.length > 0) {
      if (facts.isCheckbox) raw = isAnyTicked(given) ?? given;
      else if (facts.isSingle && isRouterList(given) && given.length === 1) raw = given[0];
    }
    raw = normalize(raw);
    const isAbsent =
      raw === undefined ||
      isEmpty(raw, facts.absence) ||
      (facts.dropsBlankGroup && isBlankGroup(raw));
    return isAbsent ? withoutValue(raw, facts.absence, facts.omitted) : raw;
  };
}
