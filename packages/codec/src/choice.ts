import type { Decoder } from '@decant/core';
import {
  allows,
  anyOf,
  cachedFailureOf,
  cacheFailure,
  callUser,
  compose,
  containsLazy,
  discriminatorOf,
  isFatal,
  raise,
  takeFault,
  traitsOf,
  valueTypeOf,
} from '@decant/core/internal';
import type { Context, Discriminator, Run, Traits } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { lossThrough } from './loss.js';

/** The faults of the branches that were tried, by their position. */
export type Tried = (Fault | undefined)[];

/** Reports a value that no branch has encoded. */
export type Refuse = (value: unknown, context: Context, tried: Tried) => unknown;

/** The inverse of a union's branch, with what rules it out. */
interface Candidate {
  readonly index: number;
  readonly run: Run;
  readonly isRecursive: boolean;
  readonly traits: Traits;
  readonly discriminators: readonly Discriminator[];
}

/** What a branch has written for a value. */
interface Attempt {
  readonly candidate: Candidate;
  readonly wire: unknown;
  loss?: number;
}

/**
 * A pass over a recursive value. To weigh rivals at every level would decode each part once for each
 * level above it, so a first, hasty pass takes the first recursive branch that fits.
 */
interface Pass {
  readonly isHasty: boolean;
  hasSkipped: boolean;
}

/** The pass that each encode is in. */
const passes = /* @__PURE__ */ new WeakMap<Context, Pass>();

/** Stands for a branch that has encoded a value less well than another. It is never reported. */
const OUTDONE: Fault = { input: undefined, marks: [], count: 1 };

function candidatesOf(inverses: readonly Decoder<unknown>[], runs: readonly Run[]): Candidate[] {
  return inverses.map((inverse, index) => {
    const traits = traitsOf(inverse, 'input');
    const discriminators = traits.fields?.map(discriminatorOf) ?? [];
    return {
      index,
      run: runs[index] as Run,
      isRecursive: containsLazy(inverse),
      traits,
      discriminators,
    };
  });
}

function mayEncode({ traits, discriminators }: Candidate, value: unknown): boolean {
  if (!allows(traits, value)) return false;
  return (
    valueTypeOf(value) !== 'object' ||
    discriminators.every((discriminator) => discriminator.matches(value))
  );
}

/** One value's search for its best wire form. A wire form is decoded only if it has a rival. */
class Search {
  best: Attempt | undefined;
  readonly tried: Tried = [];
  readonly #reader: Decoder<unknown>;
  readonly #value: unknown;
  readonly #context: Context;

  constructor(reader: Decoder<unknown>, value: unknown, context: Context) {
    this.#reader = reader;
    this.#value = value;
    this.#context = context;
  }

  #lossOf(attempt: Attempt): number {
    return (attempt.loss ??= lossThrough(this.#reader, attempt.wire, this.#value, this.#context));
  }

  /** Rules a branch out for the rest of the encode, or each union above would try it again. */
  #ruleOut(candidate: Candidate, fault: Fault): void {
    if (candidate.isRecursive) cacheFailure(this.#context, candidate, this.#value, fault);
  }

  /** Tells whether a branch is worth a try. */
  wants(candidate: Candidate): boolean {
    if (!mayEncode(candidate, this.#value)) return false;
    const known = cachedFailureOf(this.#context, candidate, this.#value);
    if (known && known !== OUTDONE) this.tried[candidate.index] = known;
    if (known || !this.best) return !known;
    if (!this.best.candidate.isRecursive) return this.#lossOf(this.best) > 0;
    const pass = passes.get(this.#context);
    if (pass?.isHasty) pass.hasSkipped = true;
    return !pass?.isHasty;
  }

  /** Takes what a branch has just done. A fault stays in the context only if it ends the search. */
  take(candidate: Candidate, wire: unknown): void {
    const { best } = this;
    if (this.#context.fault) {
      const fault = takeFault(this.#context);
      if (isFatal(fault) && !(best && this.#lossOf(best) === 0)) raise(this.#context, fault);
      this.#ruleOut(candidate, (this.tried[candidate.index] = fault));
      return;
    }
    const attempt = { candidate, wire };
    const isBetter =
      !best || (this.#lossOf(best) > 0 && this.#lossOf(attempt) < this.#lossOf(best));
    if (isBetter) this.best = attempt;
    if (best) this.#ruleOut(isBetter ? best.candidate : candidate, OUTDONE);
  }
}

/** Runs the outermost recursive union in haste, and again with care if that has lost something. */
function inPasses(run: Run, reader: Decoder<unknown>, value: unknown, context: Context): unknown {
  const hasty: Pass = { isHasty: true, hasSkipped: false };
  passes.set(context, hasty);
  let wire = run(value, context);
  if (hasty.hasSkipped && !context.fault && lossThrough(reader, wire, value, context) > 0) {
    passes.set(context, { isHasty: false, hasSkipped: false });
    wire = run(value, context);
  }
  passes.delete(context);
  return wire;
}

/**
 * The inverse of a union, from those of its branches. Of the wire forms that they write, it takes
 * the first that `reader` decodes to the value again, or else the one that loses least.
 */
export function choice(
  reader: Decoder<unknown>,
  inverses: readonly Decoder<unknown>[],
  refuse: Refuse,
): Decoder<unknown> {
  const isRecursive = inverses.some(containsLazy);
  const make = (...runs: Run[]): Run => {
    // Made on first use: a `lazy` branch may refer to what does not exist yet.
    let candidates: Candidate[] | undefined;
    const run: Run = (value, context) => {
      if (isRecursive && !passes.has(context)) return inPasses(run, reader, value, context);
      candidates ??= callUser(context, (all) => candidatesOf(all, runs), inverses);
      const search = new Search(reader, value, context);
      // No iterator: it would take stack at every level of a recursive value.
      for (let at = 0; at < candidates.length && !context.fault; at++) {
        const candidate = candidates[at] as Candidate;
        if (search.wants(candidate)) search.take(candidate, candidate.run(value, context));
      }
      if (context.fault) return undefined;
      return search.best ? search.best.wire : refuse(value, context, search.tried);
    };
    return run;
  };
  const traits = anyOf(inverses.map((inverse) => traitsOf(inverse, 'input', 0)));
  return compose(inverses, make, { kind: 'custom', '~input': { ...traits, keeps: undefined } });
}
