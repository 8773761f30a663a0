// Generated code handles valid input only. At the first failure it hands over to the ordinary run,
// which continues from that child. So the issues are the same, and no callback runs twice.
import type { Decoder } from '@decant/core';
import { addChild, containsLazy, rebuild, withRun } from '@decant/core/internal';
import type { ContainerRun, Run } from '@decant/core/internal';
import type { Compilation } from './compilation.js';

/**
 * The ordinary run of a decoder, around its generated children.
 *
 * If a child has already failed, call this run with the child's fault still in the context. The first
 * child that it calls then fails with that fault, and does not run again.
 */
export function handoverRun(decoder: Decoder<unknown>, compilation: Compilation): ContainerRun {
  const replace = (child: Decoder<unknown>): Decoder<unknown> => {
    // With a generated recursive child, each failing level would take more stack than uncompiled.
    const generated = containsLazy(child) ? undefined : compilation.runs.get(child);
    const run: Run = generated ?? child['~run'];
    return withRun(child, (input, context) => (context.fault ? undefined : run(input, context)));
  };
  let run: ContainerRun | undefined;
  return (input, context, from, open) =>
    (run ??= rebuild(decoder, replace)['~run'])(input, context, from, open);
}

/** Continues after the item at `index`, whose fault is in the context. Without an index, it starts at 0. */
export function afterItem(run: ContainerRun): ContainerRun {
  return (input, context, index) =>
    index === undefined
      ? run(input, context)
      : run(input, context, index + 1, addChild(undefined, input, index, context));
}
