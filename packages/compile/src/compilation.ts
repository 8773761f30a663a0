import type { Decoder } from '@decant/core';
import { addChild, childrenOf, rebuild, withRun } from '@decant/core/internal';
import type { ContainerRun, Run } from '@decant/core/internal';

/** What is generated of a decoder: its run, or a guard, which returns whether the run would pass. */
export type Product = 'runs' | 'guards';

/** What one call of `compile` or `toGuard` has made so far. */
export interface Compilation extends Readonly<Record<Product, Map<Decoder<unknown>, Run>>> {
  /** What `stackOf` has worked out. */
  readonly stacks: Map<Decoder<unknown>, number>;
  /** Generates the code for what a `lazy` turns out to stand for, if it still may. */
  readonly later: (product: Product, decoder: Decoder<unknown>) => Run | undefined;
}

/** The words of stack that a call takes besides its variables. */
const CALL_WORDS = 12;

/**
 * Estimates the words of stack that generated code takes from a decoder down to a `lazy` inside it.
 * It is 0 if there is none.
 */
export function stackOf(decoder: Decoder<unknown>, compilation: Compilation): number {
  if (decoder.node.kind === 'lazy') return 2 * CALL_WORDS;
  let words = compilation.stacks.get(decoder);
  if (words === undefined) {
    const children = childrenOf(decoder);
    const below = children.reduce(
      (most, child) => Math.max(most, stackOf(child.decoder, compilation)),
      0,
    );
    words = below === 0 ? 0 : below + CALL_WORDS + 2 * children.length;
    compilation.stacks.set(decoder, words);
  }
  return words;
}

/**
 * The ordinary run of a container, around its generated children, which takes over after a failure.
 * A recursive child stays as it was, or each failing level would take more stack than uncompiled.
 */
export function takeoverRun(decoder: Decoder<unknown>, compilation: Compilation): ContainerRun {
  const faster = (child: Decoder<unknown>): Decoder<unknown> => {
    const run = stackOf(child, compilation) > 0 ? undefined : compilation.runs.get(child);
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
