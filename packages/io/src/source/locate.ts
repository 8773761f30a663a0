import { placeMarks, type Fault, type Key, type PlacedMark } from '@decant/result/internal';
import type { Source, Span } from './source.js';

/** A 1-based line and column. Columns count UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The mark of an issue, and where the issue is in its text. */
export interface Located extends Position {
  readonly placed: PlacedMark;
  readonly span: Span;
}

/** A node in the tree of the issues' paths, with the spans that the walk found for it. */
interface PathNode {
  readonly children: Map<string, PathNode>;
  /** When the walk last entered this node. The root has 0. */
  order?: number;
  key?: Span | undefined;
  value?: Span;
}

function childOf(node: PathNode, key: Key): PathNode {
  const child = node.children.get(String(key)) ?? { children: new Map() };
  node.children.set(String(key), child);
  return child;
}

/** The span of a mark's value, or of its key. A path that is not in the text ends at the last value on it. */
function spanOf(root: PathNode, { path, mark }: PlacedMark): Span {
  let node = root;
  for (const key of path) {
    const child = childOf(node, key);
    // A child that was entered before its parent belongs to an earlier duplicate of the parent's key.
    if (!child.value || (child.order as number) < (node.order as number)) return node.value as Span;
    node = child;
  }
  const isAboutKey = mark.key !== undefined || mark.problem.code === 'unsafe_key';
  return (isAboutKey && node.key) || (node.value as Span);
}

function spansOf(source: Source, placedMarks: readonly PlacedMark[]): Span[] {
  const root: PathNode = { children: new Map(), order: 0 };
  for (const { path } of placedMarks) path.reduce(childOf, root);
  let order = 0;
  source.walk<PathNode | undefined>({
    root,
    enter(parent, key, keySpan) {
      const node = parent?.children.get(String(key));
      return node && Object.assign(node, { key: keySpan, order: ++order });
    },
    leave(node, span) {
      if (node) node.value = span;
    },
  });
  return placedMarks.map((placed) => spanOf(root, placed));
}

/** The positions at which some spans start, found in one pass. */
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

/** Finds each issue of a fault in its text. */
export function locate(source: Source, fault: Fault): Located[] {
  const placedMarks = placeMarks(fault);
  const spans = source.error ? [source.error] : spansOf(source, placedMarks);
  return positionsOf(source.text, spans, source.firstLine).map((position, index) => ({
    ...position,
    placed: placedMarks[index] as PlacedMark,
    span: spans[index] as Span,
  }));
}
