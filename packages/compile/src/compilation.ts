import type { Decoder } from '@decant/core';
import { extraKeysOf, likeDecoder, objectRun, rebuild, type Run } from '@decant/core/internal';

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
export function takeoverRun(decoder: Decoder<unknown>, { runs, recursive }: Compilation): Run {
  const faster = (child: Decoder<unknown>): Decoder<unknown> => {
    const run = recursive.has(child) ? undefined : runs.get(child);
    return run ? likeDecoder(child, child.node, run) : child;
  };
  const make = (): Run => {
    const { node } = decoder;
    if (node.kind !== 'object') return rebuild(decoder, faster)['~run'];
    const fields = node.fields.map((field) => ({ ...field, decoder: faster(field.decoder) }));
    const { extraKeys } = node;
    return objectRun(
      fields,
      extraKeys === 'drop' ? undefined : extraKeysOf(fields, extraKeys === 'keep'),
    );
  };
  let run: Run | undefined;
  return (input, context, resumeAt) => (run ??= make())(input, context, resumeAt);
}
