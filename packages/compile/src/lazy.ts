import type { Decoder } from '@decant/core';
import { callUser, childrenOf, memoize, recursiveRun } from '@decant/core/internal';
import type { Context, NodeOf, Recursion, Run } from '@decant/core/internal';
import type { CodeBuilder } from './code-builder.js';

/**
 * The words of stack that the generated levels of a recursive input may take. Generated code has a
 * variable for every field. So deeper levels use the ordinary runs, which have few variables.
 */
const MAX_STACK = 4000;

/** The words of stack that a call takes besides its variables. */
const CALL_WORDS = 12;

/** Estimates the words of stack that generated code takes down to a `lazy`. It is 0 without a `lazy`. */
const stackOf: (decoder: Decoder<unknown>) => number = /* @__PURE__ */ memoize((decoder) => {
  if (decoder.node.kind === 'lazy') return 2 * CALL_WORDS;
  const children = childrenOf(decoder);
  const below = children.reduce((most, child) => Math.max(most, stackOf(child.decoder)), 0);
  return below === 0 ? 0 : below + CALL_WORDS + 2 * children.length;
});

/** The two ways to make a run, or the two ways to make a guard. */
export interface FunctionMakers {
  readonly generated: (decoder: Decoder<unknown>) => Run | undefined;
  readonly ordinary: (decoder: Decoder<unknown>) => Run;
}

/** Writes the function of a `lazy`, and returns its name. The code behind it is generated on first use. */
export function writeLazy(code: CodeBuilder, lazy: Decoder<unknown>, make: FunctionMakers): string {
  const node = lazy.node as NodeOf<'lazy'>;

  function prepare(context: Context): Run {
    const { decoder, isKept } = callUser(context, node['~resolve'], undefined);
    const generated = isKept && make.generated(decoder);
    if (!generated) return make.ordinary(lazy);
    const ordinary = make.ordinary(decoder);
    const levels = Math.ceil(MAX_STACK / (stackOf(decoder) || 1));
    const choose = ({ recursion }: Context): Run =>
      (recursion as Recursion).nesting.depth <= levels ? generated : ordinary;
    return recursiveRun(choose, node.source, node.maxDepth);
  }

  return code.addConstant(`((run) => (x, c) => (run ??= ${code.ref(prepare)}(c))(x, c))()`);
}
