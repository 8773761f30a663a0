import { unknown, type Decoder } from '@decant/core';
import {
  createDecoder,
  isFatal,
  isAtIssueLimit,
  mergeFaults,
  raise,
  takeFault,
  withStep,
} from '@decant/core/internal';
import type { Context, Rebuild, Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';

// Every decoder of a schema returns a valid input as it is. So a different output means that
// `fromText` has converted something in the input.

/** True if a decoder returned its input. */
export function isSame(output: unknown, input: unknown): boolean {
  return output === input || Object.is(output, input);
}

/**
 * Makes a decoder whose children may convert text. The `supersets` accept every value that `run`
 * accepts, and tell other walks which types and fields to expect. The node is their intersection, with
 * `run` as a check on the first. So a walk that uses only the node gives the same verdicts.
 */
export function rule(
  supersets: readonly Decoder<unknown>[],
  run: Run,
  remake: Rebuild,
): Decoder<unknown> {
  const [first = unknown, ...others] = supersets;
  const exact = withStep(first, 'refine', (_value, context, input) => run(input, context));
  return createDecoder({ kind: 'intersection', members: [exact, ...others] }, run, remake);
}

/**
 * Makes a decoder that only accepts or rejects. `fromText` converts nothing for it or its children.
 */
export function assertion(run: Run, remake?: Rebuild): Decoder<unknown> {
  return createDecoder({ kind: 'custom', encoder: (value) => value }, run, remake);
}

/**
 * True if a run accepts a value. Only a fatal fault stays in the context. An integer that the parser has
 * rounded is an integer here. Otherwise its issue would make `not: { type: 'integer' }` accept it.
 */
export function fits(run: Run, value: unknown, context: Context): boolean {
  const { numbers } = context;
  context.numbers = undefined;
  run(value, context);
  context.numbers = numbers;
  if (!context.fault) return true;
  if (!isFatal(context.fault)) takeFault(context);
  return false;
}

/** Runs each run on the last valid output, and fails with the issues of all runs. */
export function runAll(runs: readonly Run[], input: unknown, context: Context): unknown {
  let value = input;
  let fault: Fault | undefined;
  for (let at = 0; at < runs.length && !isAtIssueLimit(fault); at++) {
    const output = (runs[at] as Run)(value, context);
    if (!context.fault) value = output;
    else if (!fault && isOfWrongType(context.fault)) return undefined;
    else fault = mergeFaults(fault, takeFault(context));
  }
  return fault ? raise(context, fault) : value;
}

/** True for a `type` issue. After that issue, the issues of other keywords would add nothing. */
function isOfWrongType({ marks: [mark] }: Fault): boolean {
  // Reading the problem of a union builds its message, which is slow and seldom needed.
  return !!mark && !('branches' in mark) && mark.problem?.code === 'type';
}

/**
 * Accepts a value that every decoder accepts. The `typed` decoders tell its type. They run first,
 * so that the `others` get the value after `fromText` has converted it.
 */
export function allOf(
  typed: readonly Decoder<unknown>[],
  others: readonly Decoder<unknown>[] = [],
): Decoder<unknown> {
  const members = [...typed, ...others];
  if (members.length <= 1) return members[0] ?? unknown;
  const runs = members.map((member) => member['~run']);
  return rule(
    typed,
    (input, context) => runAll(runs, input, context),
    (mapChild) =>
      allOf(
        typed.map((decoder) => mapChild(decoder)),
        others.map((other) => mapChild(other)),
      ),
  );
}
