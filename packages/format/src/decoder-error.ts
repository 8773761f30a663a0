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

/** The mark of a `DecoderError` that the user's own decoder returned. */
export interface WrittenMark extends OwnMark {
  readonly written?: DecoderError;
}

const TYPES = ['array', 'bigint', 'boolean', 'number', 'object', 'string'];

function extraKeysOf({ mark, owner }: PlacedMark): string[] {
  const marked = owner.marks.filter(({ problem }) => problem?.code === 'unknown_key');
  if (marked.length < MAX_ISSUES) return marked.map(({ key }) => key as string);
  // Decoding stopped at the limit of issues, so there may be more extra keys.
  const known = new Set(mark.known);
  return Object.keys(owner.input as object).filter((key) => !known.has(key));
}

/** The error without its `path` and `orExpected`. */
function variantOf(placed: PlacedMark): object {
  const { problem, origin, key, known = [] } = placed.mark;
  const { code, message } = problem;
  const got = placed.owner.input;
  // The message of a key's issue names the key. Text that does not parse may hold a secret anywhere.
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
  // A longer message about a type has details that the tag would lose.
  if (code === 'type' && TYPES.includes(problem.expected) && message.endsWith(problem.expected)) {
    return { tag: problem.expected, got };
  }
  return custom;
}

/** A placed mark as an error of `tiny-decoders`. The tag is `custom` if no other tag fits. */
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
