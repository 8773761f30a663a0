import { isPlainObject, type Scalar } from '@decant/core';
import { faultAtPath, missingKey, valueAt, valueMark, valueTypeOf } from '@decant/core/internal';
import { faultAt, type Fault, type OwnMark } from '@decant/result/internal';
import { isPresent } from './objects.js';
import { mayFit, type Summary, type TagField } from './summaries.js';

/** One alternative inside a branch. A branch that is a union itself has several. */
type Alternative = Pick<Summary, 'values' | 'tags' | 'required'>;

/** The indexes of the branches whose issues are reported, or one fault for the whole union. */
export type Selection = readonly number[] | Fault;

/** The values that an input may stand for. Under `fromText`, `'1'` stands for `'1'` and for `1`. */
export type Meanings = (value: unknown) => readonly unknown[];

function alternativesOf(summary: Summary): Alternative[] {
  const alternatives = summary.choices?.flatMap(alternativesOf) ?? [];
  if (alternatives.length === 0) return [summary];
  return alternatives.map((alternative) => ({
    values: summary.values ?? alternative.values,
    tags: [...summary.tags, ...alternative.tags],
    required: [...summary.required, ...alternative.required],
  }));
}

/** The mark of a value that is in none of these sets. */
function choicesMark(sets: readonly (ReadonlySet<unknown> | undefined)[]): OwnMark | undefined {
  const values = [...new Set([...new Set(sets)].flatMap((set) => [...(set ?? [])]))];
  const isComplete = !sets.includes(undefined) && values.length > 0;
  return isComplete ? valueMark(values as Scalar[], 'taggedUnion') : undefined;
}

/**
 * The fault of an object with an unknown or absent tag, if all alternatives have a tag at one key.
 */
function tagFault(
  alternatives: readonly Alternative[],
  input: object,
  discriminating: Set<string>,
): Fault | undefined {
  for (const { key } of alternatives[0]?.tags.filter((tag) => !discriminating.has(tag.key)) ?? []) {
    const mark = choicesMark(
      alternatives.map(({ tags }) => tags.find((tag) => tag.key === key)?.values),
    );
    if (mark && isPresent(input, key)) return faultAtPath(input, [key], mark);
    if (mark && alternatives.every(({ required }) => required.includes(key))) {
      return faultAt(input, missingKey(key, [key]));
    }
  }
  return undefined;
}

function selectByTags(
  indexes: readonly number[],
  summaries: readonly Summary[],
  input: object,
  meaningsOf: Meanings,
): Selection {
  const alternatives = indexes.map((index) => alternativesOf(summaries[index] as Summary));
  const matches = ({ key, values }: TagField): boolean =>
    meaningsOf(valueAt(input, key)).some((value) => values.has(value));
  // A key whose value matches no branch does not tell which branch was meant.
  const tags = alternatives.flat().flatMap((alternative) => alternative.tags);
  const discriminating = new Set(tags.filter(matches).map(({ key }) => key));
  const isMeant = (alternative: Alternative): boolean => {
    const told = alternative.tags.filter(({ key }) => discriminating.has(key));
    return told.length > 0 && told.every(matches);
  };
  const meant = indexes.filter((_, at) => alternatives[at]?.some(isMeant));
  if (meant.length === 1) return meant;
  const likely = meant.length > 0 ? meant : indexes;
  // A branch whose required keys are all present is more likely than one that lacks some.
  const complete = likely.filter((index) => mayFit(summaries[index] as Summary, input, 'object'));
  return (
    tagFault(alternatives.flat(), input, discriminating) ??
    (complete.length > 0 ? complete : likely)
  );
}

/**
 * Selects the branches to report for a value that none accepts, by its type and its constant
 * fields.
 */
export function likelyBranchesOf(
  summaries: readonly Summary[],
  input: unknown,
  meaningsOf: Meanings,
): Selection {
  const sets = summaries.flatMap(alternativesOf).map(({ values }) => values);
  const isListed = sets.some((set) => meaningsOf(input).some((value) => set?.has(value)));
  const mark = isListed ? undefined : choicesMark(sets);
  if (mark) return faultAt(input, mark);

  const types: string[] = meaningsOf(input).map(valueTypeOf);
  const all = [...summaries.keys()];
  const typed = all.filter(
    (at) => summaries[at]?.types?.some((type) => types.includes(type)) ?? true,
  );
  if (typed.length === 0) return all;
  const mayBeTagged = typed.length > 1 && isPlainObject(input);
  return mayBeTagged ? selectByTags(typed, summaries, input, meaningsOf) : typed;
}
