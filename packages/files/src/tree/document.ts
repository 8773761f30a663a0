import type { ParseError, Source, Span, Stop, Visitor } from '@decant/io/internal';
import type { OwnMark, PlacedMark } from '@decant/result/internal';
import { walkTree, type Tree } from './tree.js';

/** A YAML or TOML document after parsing. */
export interface Document {
  readonly value: unknown;
  /** Returns the value with its spans. */
  readonly tree: () => Tree;
  /** Lists each comment, without its `#`. */
  readonly comments: () => Iterable<Span>;
}

/** A format whose parser reads a whole text at once. */
export interface Format {
  readonly name: string;
  /** Parses the start of an invalid text, to find its secrets. It returns `undefined` if that fails. */
  readonly parseStart: (start: string, whole: string) => Document | undefined;
}

/** How many lines above a syntax error the valid start of a text may end, in the order of trial. */
const LINES_BACK = [0, 1, 2, 4, 16];

function walkDocument<State>({ tree, comments }: Document, visitor: Visitor<State>): State {
  if (visitor.comment) for (const comment of comments()) visitor.comment(comment);
  return walkTree(tree(), visitor);
}

/** True if an issue would not exist, or would be another, if the scalar were in quotes. */
function wantsText({ problem, known, branches }: OwnMark, written: string): boolean {
  if (problem.code === 'type') return problem.expected.split(' | ').includes('string');
  if (problem.code === 'value') return !!known?.includes(written);
  return !!branches?.some(({ path, mark }) => path.length === 0 && wantsText(mark, written));
}

/** Says how a value was read, if its writer probably meant another type, as in `version: 1.10`. */
function hintFor({ value }: Tree, written: string, mark: OwnMark): string | undefined {
  const type = typeof value;
  if ((type === 'number' || type === 'boolean') && wantsText(mark, written))
    return `This is read as a ${type}; put it in quotes`;
  if (mark.problem.code !== 'type') return undefined;
  if (value === null && written === '') return 'Nothing is written here, which is read as null';
  if (type === 'string' && mark.problem.expected === 'Date')
    return 'A date in a file is read as text; decode it with isoDate or utcDate';
  const isWord = mark.problem.expected === 'boolean' && /^(?:yes|no|on|off)$/i.test(written);
  return isWord ? 'Write true or false' : undefined;
}

/** The message of an issue with a hint after it, if there is a hint. */
function withHint(text: string, root: Tree, { path, mark }: PlacedMark): string | undefined {
  let tree: Tree | undefined = root;
  for (const key of path) {
    tree = tree?.entries?.filter((entry) => String(entry.key) === String(key)).at(-1)?.tree;
  }
  const hint = tree && hintFor(tree, text.slice(tree.start, tree.end), mark);
  if (!hint) return undefined;
  const separator = mark.problem.message.includes('\n') ? '\n' : '. ';
  return `${mark.problem.message}${separator}${hint}`;
}

/** The source of a valid document. */
export function validSource(
  format: Format,
  text: string,
  firstLine: number,
  document: Document,
): Source {
  return {
    format: format.name,
    text,
    firstLine,
    value: document.value,
    walk: (visitor) => void walkDocument(document, visitor),
    explain: (placed) => withHint(text, document.tree(), placed),
  };
}

/** The offset at which a line starts: the line of `offset`, or the one that is `back` lines above. */
export function lineStart(text: string, offset: number, back: number = 0): number {
  let at = offset;
  for (let left = back; at > 0; at--) {
    const isLineEnd = text[at - 1] === '\n' || (text[at - 1] === '\r' && text[at] !== '\n');
    if (isLineEnd && left-- === 0) break;
  }
  return at;
}

/** Names the cause of a syntax error that comes from pasted text, which the parsers do not. */
function withPastingHint(text: string, error: ParseError): ParseError {
  if (error.details) return error;
  const { start, end } = error;
  const nearby = text.slice(lineStart(text, start, 1), end);
  if (/^```/m.test(nearby + text.slice(end, end + 2))) {
    return { start, end, reason: 'Remove the Markdown code fence' };
  }
  if (!nearby.includes('\u00a0')) return error;
  return {
    start,
    end,
    reason: `${error.reason}; check the no-break space in this line or the one above`,
  };
}

/** The source of a text that does not parse. Its walk visits the lines above the error, if they parse. */
export function invalidSource(
  format: Format,
  text: string,
  firstLine: number,
  error: ParseError,
): Source {
  function walk<State>(visitor: Visitor<State>): Stop<State> {
    for (const back of LINES_BACK) {
      const start = text.slice(0, lineStart(text, error.start, back));
      const document = start && format.parseStart(start, text);
      if (!document) continue;
      // The last value may have been meant as a key, or may go on in the next line.
      const offset = lineStart(text, Math.max(document.tree().end - 1, 0));
      return { offset, state: walkDocument(document, visitor) };
    }
    return { offset: 0, state: visitor.root };
  }
  return { format: format.name, text, firstLine, error: withPastingHint(text, error), walk };
}
