import type { Decoder } from '@decant/core';
import { createContext, errorIn } from '@decant/core/internal';
import { err, type Annotation, type Err, type Issue } from '@decant/result';
import { faultAt, faultOf, issueOf, placeMarks } from '@decant/result/internal';
import type { Fault, Key, Mark, OwnMark, PlacedMark, Problem } from '@decant/result/internal';
import { locate, positionsOf, type Position } from './locate.js';
import { unparsed, type ParseError, type Source } from './source.js';

/** The text that a failure comes from, and its decoder, which may declare secrets. */
interface Origin {
  readonly source: Source;
  readonly decoder: Decoder<unknown>;
}

interface FaultWithOrigin extends Fault {
  readonly origin?: Origin;
}

/** The origin of a failure, if any installed copy of this package parsed it from text. */
export function originOf(error: Annotation): Origin | undefined {
  return (faultOf(error) as FaultWithOrigin).origin;
}

/** Copies a fault, with `next` in place of the mark at `path`. */
function withMark(fault: Fault, path: readonly Key[], old: OwnMark, next: OwnMark): Fault {
  const replace = (mark: Mark): Mark => {
    if (mark === old) return next;
    if (!mark.fault || mark.key !== path[0]) return mark;
    return { key: mark.key, fault: withMark(mark.fault, path.slice(1), old, next) };
  };
  return { ...fault, marks: fault.marks.map(replace) };
}

/** Applies the format's own messages. A message from `withMessages` or `localize` stays. */
function explained(source: Source, root: Fault): Fault {
  if (!source.explain) return root;
  return placeMarks(root).reduce((fault: Fault, placed: PlacedMark): Fault => {
    const { mark, path } = placed;
    const message = !mark.isWorded && source.explain?.(placed);
    if (!message) return fault;
    return withMark(fault, path, mark, { ...mark, problem: { ...mark.problem, message } });
  }, root);
}

/** Makes a failure whose issues have a line and a column. They are searched when first read. */
export function failureIn(
  source: Source,
  decoder: Decoder<unknown>,
  cause: Fault,
): Err<Annotation> {
  const fault: FaultWithOrigin = { ...explained(source, cause), origin: { source, decoder } };
  let issues: readonly Issue[] | undefined;
  const get = (): readonly Issue[] =>
    (issues ??= locate(source, fault).map(({ placed, line, column }) => ({
      ...issueOf(placed),
      line,
      column,
    })));
  // The decode has removed the secrets from `cause` already.
  const error = errorIn({ ...createContext(), fault, conceal: () => fault }, decoder);
  return err(Object.defineProperty(error, 'issues', { get }));
}

/** The fault of a text that does not parse. The message has the position, for formatters that print none. */
export function parseFault({ format, text, firstLine }: Source, error: ParseError): Fault {
  const [{ line, column }] = positionsOf(text, [error], firstLine) as [Position];
  const message = `Invalid ${format} at line ${line}, column ${column}: ${error.reason}`;
  return faultAt(unparsed(), { problem: { code: 'syntax', ...error.details, message } as Problem });
}
