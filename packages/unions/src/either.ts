import type { Decoder } from '@decant/core';
import {
  addChild,
  addMark,
  asDecoder,
  cachedFailureOf,
  cacheFailure,
  callUser,
  createDecoder,
  fail,
  hasKey,
  isFatal,
  missingField,
  raise,
  sameInputChildrenOf,
  takeFault,
  valueAt,
  valueTypeOf,
} from '@decant/core/internal';
import type { Context, Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { branchesFor, intendedBranchOf, mismatchOf, planOf } from './branches.js';
import type { Branch, Plan } from './branches.js';
import { UnionMark } from './reasons.js';

/** The faults of the branches that were tried, by their index. */
type Tried = (Fault | undefined)[] | undefined;

/** The fault that a recursive branch already had for this input, in the same decode. */
function cachedFaultOf(branch: Branch, input: unknown, context: Context): Fault | undefined {
  return branch.isRecursive ? cachedFailureOf(context, branch.run, input) : undefined;
}

/** Takes the fault of a branch from the context, and caches it if the branch is recursive. */
function takeAndCache(branch: Branch, input: unknown, context: Context): Fault {
  const fault = takeFault(context);
  if (branch.isRecursive) cacheFailure(context, branch.run, input, fault);
  return fault;
}

/** True if a decoder may fail in the second part of a pipe. The first part may call the user's code. */
function isPiped(decoder: Decoder<unknown>, seen: Set<object> = new Set()): boolean {
  const { kind } = decoder.node;
  if (kind === 'pipe' || kind === 'taggedUnion') return kind === 'pipe';
  return sameInputChildrenOf(decoder, seen).some((child) => isPiped(child, seen));
}

/**
 * Runs a branch that was skipped, to learn its fault. If a field ruled the branch out, only that field
 * is decoded.
 */
function runSkipped(branch: Branch, input: unknown, context: Context): unknown {
  const field = valueTypeOf(input) === 'object' ? mismatchOf(branch, input) : undefined;
  if (!field || isPiped(field.decoder)) return branch.run(input, context);
  if (!hasKey(input as object, field.key)) {
    return raise(context, addMark(undefined, input, missingField([field], field, context)));
  }
  field.decoder['~run'](valueAt(input as object, field.key), context);
  return context.fault
    ? raise(context, addChild(undefined, input, field.key, context))
    : branch.run(input, context);
}

/** Fails with the issues of the branch that the input was meant for, or else with those of all. */
function failOnAll(plan: Plan, tried: Tried, input: unknown, context: Context): unknown {
  const intended = intendedBranchOf(branchesFor(plan, input), input);
  if (intended) {
    const known = tried?.[intended.index] ?? cachedFaultOf(intended, input, context);
    if (known) return raise(context, known);
    const value = intended.run(input, context);
    return context.fault ? raise(context, takeAndCache(intended, input, context)) : value;
  }
  const faults: Fault[] = [];
  for (const branch of plan.all) {
    context.fault = tried?.[branch.index];
    const value = context.fault ? undefined : runSkipped(branch, input, context);
    // An instance can look like a plain object, as a polyfill's `URL` does. Then its branch was skipped.
    if (!context.fault) return value;
    faults.push(takeFault(context));
  }
  const fatal = faults.find(isFatal);
  return fatal ? raise(context, fatal) : fail(context, input, new UnionMark(faults));
}

function eitherRun(decoders: readonly Decoder<unknown>[]): Run {
  // The plan is made on first use, because a `lazy` branch may refer to a decoder that does not
  // exist yet.
  let plan: Plan | undefined;
  // After a failure, generated code calls this run with the faults of the branches that it has
  // `tried`.
  return (input, context, tried?: Tried) => {
    const branches = branchesFor((plan ??= callUser(context, planOf, decoders)), input);
    // An iterator would take stack at every level of a recursive input.
    for (let at = 0; at < branches.length; at++) {
      const branch = branches[at] as Branch;
      if (tried?.[branch.index] || mismatchOf(branch, input)) continue;
      context.fault = cachedFaultOf(branch, input, context);
      const value = context.fault ? undefined : branch.run(input, context);
      if (!context.fault || isFatal(context.fault)) return value;
      (tried ??= [])[branch.index] = takeAndCache(branch, input, context);
    }
    return failOnAll(plan, tried, input, context);
  };
}

type KeysOfAny<D> = D extends unknown ? keyof D : never;

/** Passes on the mark by which core's object types know that a decoder has a default. */
type DefaultedIfAny<Branch> =
  '~defaulted' extends KeysOfAny<Branch> ? { readonly '~defaulted'?: true } : unknown;

/**
 * Accepts what any of the decoders accepts, and returns the output of the first that does.
 *
 * If none does, and the input's type and constant fields single one out, its issues are reported.
 * Otherwise there is one `union` issue with the reason of each.
 *
 * @example
 * either(number, string).verify('a'); // 'a'
 */
export function either<Ds extends readonly Decoder<unknown>[]>(
  ...branches: Ds
): Decoder<Ds[number]['~output'], Ds[number]['~input'], Ds[number]['~twoWay']> &
  DefaultedIfAny<Ds[number]>;
export function either(...branches: readonly Decoder<unknown>[]): Decoder<unknown> {
  if (branches.length === 0) throw new Error('Pass at least one decoder to either()');
  branches.forEach((branch, index) => asDecoder(branch, `Branch ${index} of either()`));
  return createDecoder({ kind: 'either', branches }, eitherRun(branches), (mapChild) =>
    either(...branches.map((branch) => mapChild(branch))),
  );
}
