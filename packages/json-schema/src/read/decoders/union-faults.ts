import { isPlainObject, type Scalar } from '@decant/core';
import { formatMark, raise, takeFault, valueMark, type Context } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { clip, faultAt, MAX_ISSUES } from '@decant/result/internal';
import type { Fault, Mark, OwnMark } from '@decant/result/internal';
import { either } from '@decant/unions';
import { assertion } from './rules.js';
import type { Summary } from './summaries.js';

/** The mark of a value that fits the branches `first` and `second` of a `oneOf`. */
export function ambiguousMark(
  summaries: readonly Summary[],
  first: number,
  second: number,
  input: unknown,
): OwnMark {
  const ownKeyOf = (own: number, other: number): string | undefined =>
    summaries[own]?.required.find((key) => !summaries[other]?.required.includes(key));
  const [one, other] = [ownKeyOf(first, second), ownKeyOf(second, first)];
  const cause =
    isPlainObject(input) && one !== undefined && other !== undefined
      ? `has both ${quote(one)} and ${quote(other)}`
      : `fits ${first + 1} and ${second + 1}`;
  return formatMark('oneOf', `Must fit exactly one choice, but ${cause}`);
}

/** The reasons inside the mark of a union, or `undefined` for any other mark. */
function reasonsIn(mark: Mark | undefined): OwnMark['branches'] {
  return (mark as OwnMark | undefined)?.branches;
}

/** The mark that `either` gives when its branches have these faults. */
function eitherMark(faults: readonly Fault[], input: unknown, context: Context): OwnMark {
  // Reasons add up through nested unions, and references can double them at each level.
  const reasons = faults.reduce((sum, { marks }) => sum + (reasonsIn(marks[0])?.length ?? 1), 0);
  if (reasons > MAX_ISSUES) {
    return { problem: { code: 'union', message: 'Must fit one of the choices', reasons: [] } };
  }
  // These branches only repeat the faults. A second run of the real ones would double the time.
  const branches = faults.map((fault) => assertion((_input, inner) => raise(inner, fault)));
  either(...branches)['~run'](input, context);
  return takeFault(context).marks[0] as OwnMark;
}

/** One mark for a text that is none of the listed choices, and matches none of several patterns. */
function choicesMark(faults: readonly Fault[]): OwnMark | undefined {
  const choices = new Set<unknown>();
  let patterns = 0;
  for (const {
    marks: [mark],
  } of faults) {
    if (!mark || mark.fault || mark.key !== undefined || 'branches' in mark) return undefined;
    const { problem, known } = mark;
    if (problem.code === 'value' && known) known.forEach((choice) => choices.add(choice));
    else if (problem.code === 'format' && problem.format === 'pattern') patterns++;
    else return undefined;
  }
  if (choices.size === 0 || patterns < 2) return undefined;
  const mark = valueMark([...choices] as Scalar[], 'oneOf');
  const message = `${clip(mark.problem.message, 1900)}, or match one of ${patterns} patterns`;
  return { ...mark, problem: { ...mark.problem, message } };
}

function isUnknownKey(mark: Mark): mark is OwnMark {
  return mark.key !== undefined && mark.problem?.code === 'unknown_key';
}

/** The marks of the keys that every branch rejects as unknown. */
function sharedUnknownKeys(faults: readonly Fault[]): OwnMark[] {
  const byBranch = faults.map(({ marks }) => marks.filter(isUnknownKey));
  const [first = []] = byBranch;
  const shared = first.filter(({ key }) =>
    byBranch.every((marks) => marks.some((mark) => mark.key === key)),
  );
  if (shared.length === 0) return [];
  // A suggestion may come from the keys of any branch.
  const known = [...new Set(byBranch.flatMap(([mark]) => mark?.known ?? []))];
  return shared.map((mark) => ({ ...mark, known }));
}

function withoutKeys(fault: Fault, unknown: readonly OwnMark[]): Fault {
  const marks = fault.marks.filter(
    (mark) => !isUnknownKey(mark) || unknown.every(({ key }) => key !== mark.key),
  );
  return { ...fault, marks, count: fault.count - (fault.marks.length - marks.length) };
}

/** Drops a branch that has an unknown key, if another branch knows every key and has fewer issues. */
function likeliest(faults: readonly Fault[]): Fault[] {
  const knowsAllKeys = ({ marks }: Fault): boolean => !marks.some(isUnknownKey);
  const fewest = faults
    .filter(knowsAllKeys)
    .reduce((least, { count }) => Math.min(least, count), Infinity);
  return faults.filter((fault) => fault.count <= fewest || knowsAllKeys(fault));
}

function combined(faults: readonly Fault[], input: unknown, context: Context): Fault {
  const likely = likeliest(faults);
  if (likely.length === 1) return likely[0] as Fault;
  return faultAt(input, choicesMark(likely) ?? eitherMark(likely, input, context));
}

/**
 * The fault of a union, from the faults of its likely branches. A key that no branch knows is wrong
 * whichever branch was meant, so it gets an issue of its own.
 */
export function unionFault(faults: readonly Fault[], input: unknown, context: Context): Fault {
  const unknown = faults.length > 1 ? sharedUnknownKeys(faults) : [];
  if (unknown.length === 0) return combined(faults, input, context);
  const others = faults.map((fault) => withoutKeys(fault, unknown));
  const rest = others.find(({ count }) => count === 0) ?? combined(others, input, context);
  return { ...rest, marks: [...rest.marks, ...unknown], count: rest.count + unknown.length };
}
