import { callUser, recursionOf, recursiveRun } from '@decant/core/internal';
import type { Context, NodeOf, Run } from '@decant/core/internal';
import { stackOf, type Compilation, type Product } from './compilation.js';

/**
 * The words of stack that the generated levels of a recursive input may take. Generated code has a
 * variable for every field, so deeper levels are left to the ordinary runs, which have few.
 */
const MAX_STACK = 4000;

/** The function of a `lazy`. `ordinary` does the same without generated code. */
export function lazyFunction(
  node: NodeOf<'lazy'>,
  product: Product,
  ordinary: Run,
  compilation: Compilation,
): Run {
  let generated: Run | undefined;
  let levels: number | undefined;
  const step = recursiveRun(() => generated as Run, node.source, node.maxDepth);

  function prepare(context: Context): number {
    const { decoder, isKept } = callUser(context, node['~resolve'], undefined);
    generated = isKept ? compilation.later(product, decoder) : undefined;
    return generated
      ? Math.min(MAX_STACK, Math.ceil(MAX_STACK / stackOf(decoder, compilation)))
      : 0;
  }

  return (input, context) =>
    recursionOf(context).nesting.depth < (levels ??= prepare(context))
      ? step(input, context)
      : ordinary(input, context);
}
