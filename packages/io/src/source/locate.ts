import type { Key, PlacedMark } from '@decant/result/internal';
import { scan } from './scan.js';
import type { Span } from './tokens.js';

/** A step on the way to an issue, and where the scan met it. */
interface Place {
  readonly children: Map<string, Place>;
  key?: Span | undefined;
  value?: Span;
}

/** A 1-based line and column. Columns count UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

function childOf(place: Place, key: Key): Place {
  const child = place.children.get(String(key)) ?? { children: new Map() };
  place.children.set(String(key), child);
  return child;
}

function spanOf(root: Place, { path, mark }: PlacedMark): Span {
  let place = root;
  for (const key of path) {
    const child = childOf(place, key);
    // A child that starts before its parent belongs to an earlier duplicate of the parent's key.
    if (!child.value || child.value.start < (place.value as Span).start) return place.value as Span;
    place = child;
  }
  const isAboutKey = mark.key !== undefined || mark.problem.code === 'unsafe_key';
  return (isAboutKey && place.key) || (place.value as Span);
}

/**
 * Where each mark stands in valid JSON text: at its value, or its key if that is the fault. A
 * path that leaves the text, as a missing key's does, stands at the last value on its way.
 */
export function locate(text: string, placedMarks: readonly PlacedMark[]): Span[] {
  const root: Place = { children: new Map() };
  for (const { path } of placedMarks) path.reduce(childOf, root);
  scan<Place | undefined>(text, {
    root,
    enter(parent, key, keySpan) {
      const place = parent?.children.get(String(key));
      if (place) place.key = keySpan;
      return place;
    },
    leave(place, span) {
      if (place) place.value = span;
    },
  });
  return placedMarks.map((placed) => spanOf(root, placed));
}

/** The positions of the starts of some spans, found in one pass. */
export function positionsOf(text: string, spans: readonly Span[], firstLine: number): Position[] {
  const positions = new Map<number, Position>();
  const lineEnd = /\r\n?|\n/g;
  let line = firstLine;
  let lineStart = 0;
  let hasMore = lineEnd.test(text);
  for (const offset of spans.map(({ start }) => start).sort((a, b) => a - b)) {
    for (; hasMore && lineEnd.lastIndex <= offset; line++) {
      lineStart = lineEnd.lastIndex;
      hasMore = lineEnd.test(text);
    }
    positions.set(offset, { line, column: offset - lineStart + 1 });
  }
  return spans.map(({ start }) => positions.get(start) as Position);
}
