import { referencesIn, type Definitions } from './schemas.js';

/** The order in which to declare definitions. */
export interface Order {
  /** Each definition comes after those that it refers to, unless they refer back to it. */
  readonly references: readonly string[];
  /** The definitions that lead back to themselves. */
  readonly recursive: ReadonlySet<string>;
}

type Graph = ReadonlyMap<string, readonly string[]>;

/**
 * The nodes that `start` leads to and that are not yet in `seen`, each after its successors. The
 * search has a stack of its own, since a chain of references can be longer than the call stack.
 */
function postOrder(graph: Graph, start: string, seen: Set<string>): string[] {
  const finished: string[] = [];
  const stack: { node: string; next: number }[] = [];
  const enter = (node: string): void => {
    if (!seen.has(node)) stack.push({ node, next: 0 });
    seen.add(node);
  };
  enter(start);
  for (let top; (top = stack.at(-1));) {
    const successor = graph.get(top.node)?.[top.next++];
    if (successor !== undefined) enter(successor);
    else {
      finished.push(top.node);
      stack.pop();
    }
  }
  return finished;
}

function reversed(graph: Graph): Graph {
  const result = new Map([...graph.keys()].map((node): [string, string[]] => [node, []]));
  for (const [node, successors] of graph)
    for (const each of successors) result.get(each)?.push(node);
  return result;
}

/** Sorts definitions by need, and finds the cycles with Kosaraju's algorithm. */
export function orderOf(definitions: Definitions): Order {
  const graph = new Map([...definitions].map(([key, schema]) => [key, referencesIn(schema)]));
  const visited = new Set<string>();
  const references = [...graph.keys()].flatMap((start) => postOrder(graph, start, visited));

  const backwards = reversed(graph);
  const grouped = new Set<string>();
  const recursive = [...references].reverse().flatMap((start) => {
    const group = postOrder(backwards, start, grouped);
    return group.length > 1 || graph.get(start)?.includes(start) ? group : [];
  });
  return { references, recursive: new Set(recursive) };
}
