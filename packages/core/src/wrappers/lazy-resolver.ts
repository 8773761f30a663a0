import type { Decoder } from '../engine/decoder-type.js';
import { assertArgument } from '../engine/arguments.js';
import type { Resolved } from '../engine/node.js';

/**
 * A `lazy` that is made at most this many levels inside another's function always keeps its
 * decoder.
 */
const SURE_LEVELS = 2;

/** The deeper ones that come from one `lazy` keep at most this many decoders in total. */
const MAX_KEPT = 200;

/** The origin of a `lazy` that was made inside the function of another `lazy`. */
interface Origin {
  readonly level: number;
  /**
   * The decoder that each function has returned. All that come from one first `lazy` share the map.
   */
  readonly decoders: Map<object, Decoder<unknown>>;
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
 * Makes the function that resolves a `lazy`. A generic definition, such as `lazy(() =>
 * tree(item))`, makes a new decoder for every place in every input. Only a limited number of those
 * are kept, so that memory does not grow with the inputs.
 */
export function resolverOf(make: () => Decoder<unknown>, source: object = make): () => Resolved {
  const own = origin;
  return () => {
    const { level, decoders }: Origin = own ?? { level: 0, decoders: new Map() };
    const decoder = decoders.get(source) ?? makeFrom({ level: level + 1, decoders }, make);
    if (level <= SURE_LEVELS || decoders.size < MAX_KEPT) decoders.set(source, decoder);
    return { decoder, isKept: decoders.has(source) };
  };
}
