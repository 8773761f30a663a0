import type { Decoder } from '@decant/core';
import type { Run } from '@decant/core/internal';

/** The two kinds of generated function. A guard returns true if the decoder's run would succeed. */
export type FunctionKind = 'runs' | 'guards';

/** The functions that one call of `compile` or `toGuard` has generated so far. */
export interface Compilation extends Readonly<Record<FunctionKind, Map<Decoder<unknown>, Run>>> {
  /** Generates the function for the decoder behind a `lazy`. Returns `undefined` if it may not. */
  readonly generateLater: (kind: FunctionKind, decoder: Decoder<unknown>) => Run | undefined;
}
