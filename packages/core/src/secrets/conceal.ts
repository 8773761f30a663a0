import { partsOf, quotes } from '@decant/format/internal';
import { isPlainObject, issueOf, MAX_ISSUES } from '@decant/result/internal';
import type { Fault, OwnMark, PlacedMark, Problem } from '@decant/result/internal';
import type { Conceal } from '../engine/errors.js';
import type { OpenFault } from '../engine/faults.js';
import { withProblem } from '../messages/restate.js';
import { secrecyOf } from './secrecy.js';
import { concealedValue, isSecret, knownAt, type Known } from './stand-ins.js';

/** The secret values in a value, as far down as it has been declared or decoded. */
function secretsIn(root: unknown, known: Known): unknown[] {
  const found: unknown[] = [...known.values];
  const places = new Map([[root, known]]);
  for (const [value, place] of places) {
    if (!place.secrecy) continue;
    if (isSecret(value, place)) for (const part of partsOf(value).keys()) found.push(part);
    else if (isPlainObject(value) || Array.isArray(value)) {
      for (const [name, child] of Object.entries(value)) {
        const below = knownAt(place, Array.isArray(value) ? Number(name) : name);
        if (below.secrecy && (Object(child) !== child || !places.has(child)))
          places.set(child, below);
      }
    }
  }
  return found;
}

/** Tells whether a callback's message may give away a secret of the input, or of what it was given. */
function givesAway(mark: OwnMark, input: unknown, known: Known): boolean {
  if (mark.redacted === undefined) return false;
  if (isSecret(input, known)) return true;
  try {
    const isHolding =
      !!known.secrecy || [...partsOf(input).keys()].some((part) => known.values.has(part));
    return mark.isThrown
      ? isHolding
      : secretsIn(input, known).some((value) => quotes(mark.problem.message, value));
  } catch {
    // A getter threw, so there is no telling.
    return true;
  }
}

function concealedMark(mark: OwnMark, input: unknown, known: Known): OwnMark {
  const { problem, branches } = mark;
  if (problem.code === 'union' && branches) return concealedUnion(mark, problem, branches, known);
  if (!givesAway(mark, input, known)) return mark;
  return withProblem(mark, { ...problem, message: mark.redacted as string }, undefined);
}

function concealedUnion(
  mark: OwnMark,
  problem: Problem & { code: 'union' },
  branches: readonly PlacedMark[],
  known: Known,
): OwnMark {
  const concealed = branches.map(({ mark, owner, path }): PlacedMark => {
    const place = (mark.key === undefined ? path : path.slice(0, -1)).reduce(knownAt, known);
    return {
      path,
      mark: concealedMark(mark, owner.input, place),
      owner: { ...owner, input: concealedValue(owner.input, place) },
    };
  });
  const isTelling = concealed.some(
    (branch, at) => branch.mark.problem.message !== branches[at]?.mark.problem.message,
  );
  const reasons = isTelling ? concealed.map((branch) => issueOf(branch)) : problem.reasons;
  const message = isTelling ? (mark.redacted ?? problem.message) : problem.message;
  return {
    ...withProblem(mark, { ...problem, message, reasons }, mark.redacted),
    branches: concealed,
    isWorded: !!mark.isWorded,
  };
}

/** Takes the secrets out of a fault: out of the input that it refers to, and out of its messages. */
export const conceal: Conceal = (root, decoder, context) => {
  const known: Known = { secrecy: secrecyOf([decoder]), values: context.secrets ?? new Set() };
  if (!known.secrecy && known.values.size === 0) return root;

  // A fault can be as deep as the stack allowed, so its parts are done from a list. They are shared, and
  // may be many more than are reported, so it goes by the ways to those that are.
  const copyOf = (fault: Fault, place: Known): OpenFault => ({
    ...fault,
    input: concealedValue(fault.input, place),
    marks: [],
  });
  const copy = copyOf(root, known);
  const open = [{ fault: root, copy, place: known }];
  let left = MAX_ISSUES;
  for (let top; left > 0 && (top = open.at(-1));) {
    const mark = top.fault.marks[top.copy.marks.length];
    if (!mark) open.pop();
    else if (mark.fault) {
      const place = knownAt(top.place, mark.key);
      const child = copyOf(mark.fault, place);
      top.copy.marks.push({ key: mark.key, fault: child });
      open.push({ fault: mark.fault, copy: child, place });
    } else {
      top.copy.marks.push(concealedMark(mark, top.fault.input, top.place));
      left--;
    }
  }
  return { ...copy, secrets: known.values };
};
