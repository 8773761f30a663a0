import { isPlainObject, type Scalar } from '@decant/core';
import { faultAtPath, missingKey, valueAt, valueMark, valueTypeOf } from '@decant/core/internal';
import { faultAt, type Fault, type OwnMark } from '@decant/result/internal';
import { isPresent } from './objects.js';
import { mayFit, type Outline, type TagField } from './outlines.js';

/** One of the ways to fit a branch, which has several if it is a union too. */
type Way = Pick<Outline, 'values' | 'tags' | 'required'>;

/** The branches whose issues are reported, by their index, or one issue that says it for all. */
export type Blame = readonly number[] | Fault;

/** What a value may stand for: itself or, if it is text that will be converted, what it spells. */
export type Readings = (value: unknown) => readonly unknown[];

function waysOf(outline: Outline): Way[] {
  const ways = outline.choices?.flatMap(waysOf) ?? [];
  if (ways.length === 0) return [outline];
  return ways.map((way) => ({
    values: outline.values ?? way.values,
    tags: [...outline.tags, ...way.tags],
    required: [...outline.required, ...way.required],
  }));
}

/** The mark of a value that is in none of these sets. */
function choicesMark(sets: readonly (ReadonlySet<unknown> | undefined)[]): OwnMark | undefined {
  const values = [...new Set([...new Set(sets)].flatMap((set) => [...(set ?? [])]))];
  const isComplete = !sets.includes(undefined) && values.length > 0;
  return isComplete ? valueMark(values as Scalar[], 'taggedUnion') : undefined;
}

/** The fault of an object whose tag no way has, if all ways have a tag at one key. */
function tagFault(ways: readonly Way[], input: object, telling: Set<string>): Fault | undefined {
  for (const { key } of ways[0]?.tags.filter((tag) => !telling.has(tag.key)) ?? []) {
    const mark = choicesMark(ways.map(({ tags }) => tags.find((tag) => tag.key === key)?.values));
    if (mark && isPresent(input, key)) return faultAtPath(input, [key], mark);
    if (mark && ways.every(({ required }) => required.includes(key))) {
      return faultAt(input, missingKey(key, [key]));
    }
  }
  return undefined;
}

function blameByTags(
  indexes: readonly number[],
  outlines: readonly Outline[],
  input: object,
  readingsOf: Readings,
): Blame {
  const ways = indexes.map((index) => waysOf(outlines[index] as Outline));
  const matches = ({ key, values }: TagField): boolean =>
    readingsOf(valueAt(input, key)).some((value) => values.has(value));
  // A key whose value matches in no branch is a fault, and says nothing about which was meant.
  const tags = ways.flat().flatMap((way) => way.tags);
  const telling = new Set(tags.filter(matches).map(({ key }) => key));
  const isMeant = (way: Way): boolean => {
    const told = way.tags.filter(({ key }) => telling.has(key));
    return told.length > 0 && told.every(matches);
  };
  const meant = indexes.filter((_, at) => ways[at]?.some(isMeant));
  if (meant.length === 1) return meant;
  const likely = meant.length > 0 ? meant : indexes;
  // Of those, one that has all its keys is more likely than one that lacks some.
  const complete = likely.filter((index) => mayFit(outlines[index] as Outline, input, 'object'));
  return tagFault(ways.flat(), input, telling) ?? (complete.length > 0 ? complete : likely);
}

/** Decides what to report for a value that no branch accepts, by its type and its constant fields. */
export function blameOf(outlines: readonly Outline[], input: unknown, readingsOf: Readings): Blame {
  const sets = outlines.flatMap(waysOf).map(({ values }) => values);
  const isListed = sets.some((set) => readingsOf(input).some((value) => set?.has(value)));
  const mark = isListed ? undefined : choicesMark(sets);
  if (mark) return faultAt(input, mark);

  const types: string[] = readingsOf(input).map(valueTypeOf);
  const all = [...outlines.keys()];
  const typed = all.filter(
    (at) => outlines[at]?.types?.some((type) => types.includes(type)) ?? true,
  );
  if (typed.length === 0) return all;
  const mayBeTagged = typed.length > 1 && isPlainObject(input);
  return mayBeTagged ? blameByTags(typed, outlines, input, readingsOf) : typed;
}

function hasUnknownKey({ marks }: Fault): boolean {
  return marks.some((mark) => mark.key !== undefined && mark.problem?.code === 'unknown_key');
}

/** Leaves out the branches that refuse a key of an object, if another knows all and has fewer issues. */
export function likeliest(faults: readonly Fault[]): Fault[] {
  const knowing = faults.filter((fault) => !hasUnknownKey(fault));
  const fewest = knowing.reduce((least, { count }) => Math.min(least, count), Infinity);
  return faults.filter((fault) => fault.count <= fewest || !hasUnknownKey(fault));
}
