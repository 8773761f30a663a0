import type { Decoder } from '../engine/decoder-type.js';
import { assertArgument } from '../engine/arguments.js';
import type { Resolved } from '../engine/node.js';

/** Lazy decoders that were made this few levels inside another's function always keep their target. */
const SURE_LEVELS = 2;

/** Further down, all that come from one `lazy` keep this many targets between them. */
const MAX_KEPT = 200;

/** Where a `lazy` comes from, if another's function made it. */
interface Origin {
  readonly level: number;
  /** What each function has returned, of all lazy decoders that come from the same first one. */
  readonly targets: Map<object, Decoder<unknown>>;
}

/** The origin of the lazy decoders that are made now. */
let origin: Origin | undefined;

function makeFrom(inner: Origin, make: () => Decoder<unknown>): Decoder<unknown> {
  const outer = origin;
  origin = inner;
  try {
    return assertArgument(make(), 'decoder', 'What the function of lazy() returns');
  } finally {
    origin = outer;
  }
}

/**
 * Gives the function that finds what `make` stands for. A generic definition, such as
 * `lazy(() => tree(item))`, makes a new decoder for every place in every input. Only so many of those
 * are kept, or its memory would grow with the inputs that it has seen.
 */
export function resolverOf(make: () => Decoder<unknown>, source: object = make): () => Resolved {
  const own = origin;
  return () => {
    const { level, targets }: Origin = own ?? { level: 0, targets: new Map() };
    const decoder = targets.get(source) ?? makeFrom({ level: level + 1, targets }, make);
    if (level <= SURE_LEVELS || targets.size < MAX_KEPT) targets.set(source, decoder);
    return { decoder, isKept: targets.has(source) };
  };
}
