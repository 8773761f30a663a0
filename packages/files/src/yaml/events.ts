import type { Span } from '@decant/io/internal';
import { EVENT_ID, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { DocumentDirective, Event, ScalarEvent } from 'js-yaml';
import { lineStart } from '../tree/document.js';
import { DocumentError, documentErrorOf, MAX_DEPTH, spanAt, tooDeep } from '../tree/errors.js';

/** The events of one document in a file. */
export interface DocumentEvents {
  /** The offset of the line on which the document starts. */
  readonly start: number;
  readonly directives: readonly DocumentDirective[];
  readonly events: readonly Event[];
}

/** The parser's messages that do not name the usual cause. */
const CLEARER: Readonly<Record<string, string>> = {
  'bad indentation of a mapping entry':
    "Bad indentation, or text that needs quotes: it has ': ' in it, or starts with a symbol",
  'deficient indentation': 'Too little indentation, or a quote or bracket above is not closed',
};

function errorOf(thrown: unknown): DocumentError {
  if (!(thrown instanceof YAMLException)) return documentErrorOf(thrown);
  const span = spanAt(thrown.mark?.position ?? 0);
  if (thrown.reason.includes('maxDepth')) return tooDeep(span);
  // What follows a colon or a double quote is quoted from the text, and may be a secret.
  const reason = CLEARER[thrown.reason] ?? thrown.reason.replace(/(?:: | ").*/s, '');
  return new DocumentError(span, reason.charAt(0).toUpperCase() + reason.slice(1));
}

/** Where a scalar is written, with its quotes. It is `undefined` for a value that is left out. */
export function spanOfScalar(text: string, event: ScalarEvent): Span | undefined {
  const { valueStart: start, valueEnd: end, style } = event;
  if (start < 0) return undefined;
  if (style === SCALAR_STYLE.PLAIN) return { start, end };
  if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) {
    return { start: start - 1, end: end + 1 };
  }
  const block = text.slice(start, end);
  if (block.trim() === '') return undefined;
  return { start: end - block.trimStart().length, end: start + block.trimEnd().length };
}

/** The first offset of a node, or -1 if nothing is written for it. */
function startOf(event: Event | undefined): number {
  if (!event || !('anchorStart' in event)) return -1;
  const own = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : -1;
  const offsets = [own, event.anchorStart, 'tagStart' in event ? event.tagStart : -1];
  return offsets.some((at) => at >= 0) ? Math.min(...offsets.filter((at) => at >= 0)) : -1;
}

/** Parses a file into the events of its documents, without the empty ones, or returns the error. */
export function documentsOf(text: string): DocumentEvents[] | DocumentError {
  let events: Event[];
  try {
    // The parser counts the document and a scalar as levels. The composer has the exact limit.
    events = parseEvents(text, { maxDepth: MAX_DEPTH + 2 });
  } catch (thrown) {
    return errorOf(thrown);
  }
  // A document's event has no offset. In valid YAML, `---` at the start of a line always starts one.
  const markers = text.matchAll(/(?<![^\n\r])\ufeff?---(?![^ \t\n\r])/g);
  const documents: DocumentEvents[] = [];
  // Searching the text for a second document is faster than searching the events.
  const mayHaveSeveral = /[\n\r]\ufeff?(?:---|\.\.\.)/.test(text);
  for (let from = 0, to = 1; from < events.length; from = to++) {
    const event = events[from];
    if (!mayHaveSeveral) to = events.length;
    while (to < events.length && events[to]?.type !== EVENT_ID.DOCUMENT) to++;
    if (event?.type !== EVENT_ID.DOCUMENT) continue;
    const marker = event.explicitStart ? markers.next().value?.index : undefined;
    const first = startOf(events[from + 1]);
    if (first < 0) continue;
    const start = documents.length === 0 ? 0 : (marker ?? lineStart(text, first));
    documents.push({ start, directives: event.directives, events: events.slice(from + 1, to - 1) });
  }
  return documents;
}

/** Lists the comments of a document: each `#` that is outside a scalar starts one. */
export function* commentsOf(
  text: string,
  { start, events }: DocumentEvents,
  end: number,
): Generator<Span> {
  const scalars = events.flatMap((event) =>
    event.type === EVENT_ID.SCALAR ? (spanOfScalar(text, event) ?? []) : [],
  );
  let from = start;
  for (const scalar of [...scalars, { start: end, end }]) {
    for (const { 0: comment, index } of text.slice(from, scalar.start).matchAll(/#[^\n\r]*/g)) {
      const offset = from + index - start;
      yield { start: offset + 1, end: offset + comment.length };
    }
    from = scalar.end;
  }
}
