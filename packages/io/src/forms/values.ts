import type { Decoder } from '@decant/core';
import { leavesOf } from '@decant/core/internal';
import { emptyRulesOf, inPlaceOfEmpty, isEmpty } from '../text/empty.js';
import { expectedBy } from '../text/leaves.js';
import { once, type Normalizer } from '../text/source.js';
import { checkboxValueOf, isCheckbox, unsentValueOf } from './controls.js';
import { isRouterList } from './entries.js';
import { unfilledGroupTestOf } from './groups.js';
import { isIndexed } from './tree.js';
import { browserValueOf } from './unfilled.js';

/** Makes the function that reduces the values of a repeated name to one, where one is expected. */
function singleValueOf(decoder: Decoder<unknown>): (values: readonly unknown[]) => unknown {
  if (isCheckbox(decoder)) return checkboxValueOf;
  const mayBeList = leavesOf(decoder).some(
    (leaf) => leaf.kind === 'separated' || ['array', 'any'].includes(expectedBy(leaf)),
  );
  return (values) =>
    !mayBeList && isRouterList(values) && values.length === 1 ? values[0] : values;
}

function createNormalizer(
  decoder: Decoder<unknown>,
  isOptional: boolean,
  clean: Normalizer,
): Normalizer {
  const rules = emptyRulesOf(decoder, isOptional);
  const toSingleValue = singleValueOf(decoder);
  const toBrowserValue = browserValueOf(decoder, rules);
  const unsentValue = unsentValueOf(decoder);
  const isUnfilledGroup = (rules.mayBeAbsent || rules.mayBeNull) && unfilledGroupTestOf(decoder);
  return (given) => {
    const isRepeated = Array.isArray(given) && !isIndexed(given) && given.length > 0;
    const raw = clean(toBrowserValue(isRepeated ? toSingleValue(given) : given));
    const hasNoValue =
      raw === undefined || isEmpty(raw, rules) || (isUnfilledGroup && isUnfilledGroup(raw));
    return hasNoValue ? inPlaceOfEmpty(raw, rules, unsentValue()) : raw;
  };
}

/** Makes the normalizer for a decoder in a form. `clean` is applied to every value of that form. */
export function formNormalizerOf(
  decoder: Decoder<unknown>,
  isOptional: boolean,
  clean: Normalizer,
): Normalizer {
  const normalizer = once(() => createNormalizer(decoder, isOptional, clean));
  return (raw) => normalizer()(raw);
}
