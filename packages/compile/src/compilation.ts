import type { Decoder } from '@decant/core';
import { addChild, rebuild, withRun, type ContainerRun, type Run } from '@decant/core/internal';

/** What one call of `compile` has made so far. */
export interface Compilation {
  readonly runs: Map<Decoder<unknown>, Run>;
  /** The decoders in `runs` that hold a `lazy`. */
  readonly recursive: Set<Decoder<unknown>>;
  /** Gives the run for what a `lazy` turns out to stand for. */
  readonly later: (decoder: Decoder<unknown>) => Run;
}

/**
 * The ordinary run of a container, around its generated children, which takes over after a failure.
 * A recursive child stays as it was, or each failing level would take more stack than uncompiled.
 */
export function takeoverRun(
  decoder: Decoder<unknown>,
  { runs, recursive }: Compilation,
): ContainerRun {
  const faster = (child: Decoder<unknown>): Decoder<unknown> => {
    const run = recursive.has(child) ? undefined : runs.get(child);
    return run ? withRun(child, run) : child;
  };
  let run: ContainerRun | undefined;
  return (input, context, from, open) =>
    (run ??= rebuild(decoder, faster)['~run'])(input, context, from, open);
}

/** Goes on after the item at `index`, whose fault is in the context. Without one, it starts anew. */
export function afterItem(run: ContainerRun): ContainerRun {
  return (input, context, index) =>
    index === undefined
      ? run(input, context)
      : run(input, context, index + 1, addChild(undefined, input, index, context));
}
