import type { Decoder } from '@decant/core';
import {
  allows,
  cachedFailureOf,
  cacheFailure,
  callUser,
  compose,
  containsLazy,
  discriminatorOf,
  isFatal,
  memoize,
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
export type ReportFailure = (value: unknown, context: Context, tried: Tried) => unknown;

/** The inverse of a union's branch, with the facts that tell which values it cannot encode. */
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
 * One encoding of a whole recursive value. Comparing branches at every level would decode each part once
 * for each level above it. So the first pass is greedy: it takes the first recursive branch that fits.
 */
interface Pass {
  readonly isGreedy: boolean;
  /** True once a greedy pass has left out a branch that might have been better. */
  hasSkipped: boolean;
}

/** The pass that an encode is in, if it is inside a recursive union. */
const stateOf: (context: Context) => { pass?: Pass | undefined } = /* @__PURE__ */ memoize(
  () => ({}),
);

/** The cached fault of a branch that loses more of a value than another does. It is never reported. */
const WORSE: Fault = { input: undefined, marks: [], count: 1 };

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

/** The search for one value's best wire form. It decodes a wire form only if a second branch may fit. */
class Search {
  best: Attempt | undefined;
  readonly tried: Tried = [];
  readonly #decoder: Decoder<unknown>;
  readonly #value: unknown;
  readonly #context: Context;

  constructor(decoder: Decoder<unknown>, value: unknown, context: Context) {
    this.#decoder = decoder;
    this.#value = value;
    this.#context = context;
  }

  #lossOf(attempt: Attempt): number {
    return (attempt.loss ??= lossThrough(this.#decoder, attempt.wire, this.#value, this.#context));
  }

  /** Excludes a branch for this value until the encode ends. Otherwise each outer union would retry it. */
  #ruleOut(candidate: Candidate, fault: Fault): void {
    if (candidate.isRecursive) cacheFailure(this.#context, candidate, this.#value, fault);
  }

  /** True if a branch may give a better wire form than the best so far. */
  wants(candidate: Candidate): boolean {
    if (!mayEncode(candidate, this.#value)) return false;
    const known = cachedFailureOf(this.#context, candidate, this.#value);
    if (known && known !== WORSE) this.tried[candidate.index] = known;
    if (known || !this.best) return !known;
    if (!this.best.candidate.isRecursive) return this.#lossOf(this.best) > 0;
    const { pass } = stateOf(this.#context);
    if (pass?.isGreedy) pass.hasSkipped = true;
    return !pass?.isGreedy;
  }

  /** Records the result of a branch. A fault stays in the context only if it ends the search. */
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
    if (best) this.#ruleOut(isBetter ? best.candidate : candidate, WORSE);
  }
}

/** Runs the outermost recursive union greedily. If that loses something, runs it again with all branches. */
function inPasses(run: Run, decoder: Decoder<unknown>, value: unknown, context: Context): unknown {
  const greedy: Pass = { isGreedy: true, hasSkipped: false };
  const state = stateOf(context);
  state.pass = greedy;
  let wire = run(value, context);
  if (greedy.hasSkipped && !context.fault && lossThrough(decoder, wire, value, context) > 0) {
    state.pass = { isGreedy: false, hasSkipped: false };
    wire = run(value, context);
  }
  state.pass = undefined;
  return wire;
}

/**
 * Makes the inverse of a union from the inverses of its branches. It takes the first wire form that
 * `decoder` decodes to the value again, or else the wire form that loses least.
 */
export function unionInverse(
  decoder: Decoder<unknown>,
  inverses: readonly Decoder<unknown>[],
  reportFailure: ReportFailure,
): Decoder<unknown> {
  const isRecursive = inverses.some(containsLazy);
  const make = (...runs: Run[]): Run => {
    // Made on first use: a `lazy` branch may refer to what does not exist yet.
    let candidates: Candidate[] | undefined;
    const run: Run = (value, context) => {
      if (isRecursive && !stateOf(context).pass) return inPasses(run, decoder, value, context);
      candidates ??= callUser(context, (all) => candidatesOf(all, runs), inverses);
      const search = new Search(decoder, value, context);
      // No iterator: it would take stack at every level of a recursive value.
      for (let at = 0; at < candidates.length && !context.fault; at++) {
        const candidate = candidates[at] as Candidate;
        if (search.wants(candidate)) search.take(candidate, candidate.run(value, context));
      }
      if (context.fault) return undefined;
      return search.best ? search.best.wire : reportFailure(value, context, search.tried);
    };
    return run;
  };
  const traits = traitsOf({ node: { kind: 'either', branches: inverses } }, 'input', 0);
  return compose(inverses, make, { kind: 'custom', '~input': { ...traits, keeps: undefined } });
}
