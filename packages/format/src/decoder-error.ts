import { MAX_ISSUES, type OwnMark, type PlacedMark } from '@decant/result/internal';

/** Any value that is not an object or a function. */
type Primitive = bigint | boolean | number | string | symbol | null | undefined;

/** One fault as `tiny-decoders` describes it. `tag` tells the kind, and `got` is from the input. */
export type DecoderError = {
  /** The keys and indexes that lead from the input's root to the fault. */
  path: (number | string)[];
  /** What else would have been accepted at `path`. */
  orExpected?: 'null or undefined' | 'null' | 'undefined';
} & (
  | { tag: 'array'; got: unknown }
  | { tag: 'bigint'; got: unknown }
  | { tag: 'boolean'; got: unknown }
  | { tag: 'number'; got: unknown }
  | { tag: 'object'; got: unknown }
  | { tag: 'string'; got: unknown }
  | { tag: 'missing field'; field: string; got: Record<string, unknown> }
  | { tag: 'exact fields'; knownFields: string[]; got: string[] }
  | { tag: 'tuple size'; expected: number; got: number }
  | { tag: 'wrong tag'; expected: Primitive; got: unknown }
  | { tag: 'unknown taggedUnion tag'; knownTags: Primitive[]; got: unknown }
  | { tag: 'unknown primitiveUnion variant'; knownVariants: Primitive[]; got: unknown }
  | {
      tag: 'unknown multi type';
      knownTypes: ('array' | 'boolean' | 'null' | 'number' | 'object' | 'string' | 'undefined')[];
      got: unknown;
    }
  | { tag: 'custom'; message: string; got?: unknown }
);

/** The mark of a fault that the user's code gave as a `DecoderError`. */
export interface WrittenMark extends OwnMark {
  readonly written?: DecoderError;
}

const TYPES = ['array', 'bigint', 'boolean', 'number', 'object', 'string'];

function extraKeysOf({ mark, owner }: PlacedMark): string[] {
  const marked = owner.marks.filter(({ problem }) => problem?.code === 'unknown_key');
  if (marked.length < MAX_ISSUES) return marked.map(({ key }) => key as string);
  // Decoding stopped before it had seen them all.
  const known = new Set(mark.known);
  return Object.keys(owner.input as object).filter((key) => !known.has(key));
}

/** The error without its `path` and `orExpected`. */
function variantOf(placed: PlacedMark): object {
  const { problem, origin, key, known = [] } = placed.mark;
  const { code, message } = problem;
  const got = placed.owner.input;
  // A key is named by its message, and text that does not parse may hold secrets anywhere.
  const isValueAtFault = key === undefined && code !== 'syntax';
  const custom = isValueAtFault ? { tag: 'custom', message, got } : { tag: 'custom', message };
  if (placed.mark.isWorded) return custom;
  if (origin === 'tag') return { tag: 'wrong tag', expected: known[0], got };
  if (origin === 'multi') return { tag: 'unknown multi type', knownTypes: [...known], got };
  if (origin === 'oneOf') {
    return { tag: 'unknown primitiveUnion variant', knownVariants: [...known], got };
  }
  if (origin === 'taggedUnion') {
    return { tag: 'unknown taggedUnion tag', knownTags: [...known], got };
  }
  if (origin === 'tuple' && 'min' in problem) {
    return { tag: 'tuple size', expected: problem.min, got: (got as unknown[]).length };
  }
  if (code === 'missing_key') return { tag: 'missing field', field: key, got };
  if (code === 'unknown_key') {
    return { tag: 'exact fields', knownFields: [...known], got: extraKeysOf(placed) };
  }
  // Any other message about a type says more than the tag would.
  if (code === 'type' && TYPES.includes(problem.expected) && message.endsWith(problem.expected)) {
    return { tag: problem.expected, got };
  }
  return custom;
}

/** A placed mark as `tiny-decoders` would report it: `custom` where that has no such error. */
export function decoderErrorOf(placed: PlacedMark): DecoderError {
  const { written, key } = placed.mark as WrittenMark;
  const path = placed.path.slice(0, key === undefined ? undefined : -1);
  const error = { ...(written ?? variantOf(placed)), path } as DecoderError;
  const accepted = [
    ...(placed.owner.or ?? []).map(String),
    ...(error.orExpected?.split(' ') ?? []),
  ];
  const orExpected = ['null', 'undefined'].filter((name) => accepted.includes(name)).join(' or ');
  return orExpected ? ({ ...error, orExpected } as DecoderError) : error;
}
