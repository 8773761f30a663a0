import type { Span } from '@decant/io/internal';
import type { Key } from '@decant/result/internal';
import type { AST } from 'toml-eslint-parser';
import { MAX_DEPTH, tooDeep } from '../tree/errors.js';
import { setKey, type Entry, type Tree } from '../tree/tree.js';

/** A table, or an array of tables. Later lines of the file may add to it. */
interface Table extends Tree {
  readonly value: Record<string, unknown>;
  readonly entries: Entry[];
  /** The tables directly inside this one. */
  readonly tables: Map<Key, Table>;
  readonly depth: number;
}

function spanOf({ range }: AST.TOMLNode): Span {
  return { start: range[0], end: range[1] };
}

function createTable(span: Span, depth: number, value: object = {}): Table {
  if (depth >= MAX_DEPTH) throw tooDeep(span);
  const { start, end } = span;
  return { start, end, value: value as Table['value'], entries: [], tables: new Map(), depth };
}

function add(table: Table, key: Key, keySpan: Span | undefined, tree: Tree): void {
  setKey(table.value, String(key), tree.value);
  table.entries.push({ key, keySpan, tree });
}

function nameOf(key: AST.TOMLBare | AST.TOMLQuoted): string {
  return key.type === 'TOMLBare' ? key.name : key.value;
}

/** Writes a date or a time in ISO form: `1979-05-27 07:32z` is `1979-05-27T07:32:00Z`. */
function isoTextOf(written: string): string {
  const text = written.toUpperCase().replace(' ', 'T');
  return text.replace(/(^|T)\d\d:\d\d(?!:)/, '$&:00');
}

function scalarOf(node: AST.TOMLValue): unknown {
  if ('datetime' in node) return isoTextOf(node.datetime);
  return node.kind === 'integer' ? Number(node.bigint) : node.value;
}

function treeOf(node: AST.TOMLContentNode, depth: number): Tree {
  if (node.type === 'TOMLValue')
    return { start: node.range[0], end: node.range[1], value: scalarOf(node) };
  const table = createTable(spanOf(node), depth, node.type === 'TOMLArray' ? [] : {});
  if (node.type === 'TOMLInlineTable') for (const pair of node.body) addPair(table, pair);
  else
    node.elements.forEach((item, index) => add(table, index, undefined, treeOf(item, depth + 1)));
  return table;
}

/** Finds the table at a path, and makes the tables on the way that do not exist yet. */
function tableAt(root: Table, path: readonly Key[], keys: AST.TOMLKey): Table {
  let [table, names] = [root, 0];
  for (const [index, key] of path.entries()) {
    const name = typeof key === 'string' ? keys.keys[names++] : undefined;
    let child = table.tables.get(key);
    if (!child) {
      child = createTable(
        spanOf(keys),
        table.depth + 1,
        typeof path[index + 1] === 'number' ? [] : {},
      );
      table.tables.set(key, child);
      add(table, key, name && spanOf(name), child);
    }
    table = child;
  }
  return table;
}

function addPair(parent: Table, { key, value }: AST.TOMLKeyValue): void {
  const last = key.keys.at(-1) as AST.TOMLBare | AST.TOMLQuoted;
  const isDotted = key.keys.length > 1;
  const table = isDotted ? tableAt(parent, key.keys.slice(0, -1).map(nameOf), key) : parent;
  add(table, nameOf(last), spanOf(last), treeOf(value, table.depth + 1));
}

/** Builds the value of a file, with the span of each part. The parser has ruled out duplicate keys. */
export function rootOf({ body: [top] }: AST.TOMLProgram): Tree {
  const root = createTable(top.body.length > 0 ? spanOf(top) : { start: 0, end: 0 }, 0);
  for (const node of top.body) {
    if (node.type === 'TOMLKeyValue') addPair(root, node);
    else {
      const table = tableAt(root, node.resolvedKey, node.key);
      for (const pair of node.body) addPair(table, pair);
    }
  }
  return root;
}
