import type { Span } from '@decant/io/internal';
import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { DocumentError, MAX_DEPTH, spanAt, tooDeep } from '../tree/errors.js';
import type { Tree } from '../tree/tree.js';
import { entriesOfList, entriesOfMapping, objectOf, type YamlTree } from './collections.js';
import { spanOfScalar, type DocumentEvents } from './events.js';
import { plainValueOf, STANDARD, taggedValueOf } from './scalars.js';

/** The aliases of a file may stand for this many values in all. */
const MAX_ALIASED = 1_000_000;

/** For that limit, a scalar counts as one more value for this many of its characters. */
const CHARACTERS_PER_VALUE = 20;

/** What the documents of one file share. */
export interface Budget {
  /** The number of values that the aliases so far stand for. */
  aliased: number;
}

type Collection = SequenceEvent | MappingEvent;

/** One part of a gap. With a `*` around it, a long gap would fill the stack of the regex engine. */
const GAP = /[\s:,]+|#[^\n\r]*/y;

/** Builds the tree of one document from its events. Offsets in the tree count from the document's start. */
class Composer {
  readonly #text: string;
  readonly #document: DocumentEvents;
  readonly #budget: Budget;
  readonly #keepsEntries: boolean;
  readonly #anchors: Map<string, YamlTree> = new Map();
  #next: number = 0;
  /** The offset in the file after the last thing that was read. */
  #position: number;

  constructor(text: string, document: DocumentEvents, budget: Budget, keepsEntries: boolean) {
    this.#keepsEntries = keepsEntries;
    this.#text = text;
    this.#document = document;
    this.#budget = budget;
    this.#position = document.start;
  }

  /** Reads the next node, which is inside `depth` collections. */
  node(depth: number): YamlTree {
    const event = this.#document.events[this.#next++] as Exclude<Event, { type: 1 | 6 }>;
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
    const anchor = event.anchorStart >= 0 && this.#text.slice(event.anchorStart, event.anchorEnd);
    // An alias inside the node must not find an earlier node of the same name.
    if (anchor) this.#anchors.delete(anchor);
    const tree =
      event.type === EVENT_ID.SCALAR ? this.#scalar(event) : this.#collection(event, depth);
    if (anchor) this.#anchors.set(anchor, tree);
    return tree;
  }

  /** Moves on to the end of a span in the file, and returns that span in the document. */
  #read(start: number, end: number): Span {
    this.#position = end;
    return { start: start - this.#document.start, end: end - this.#document.start };
  }

  /** The offset of the next character that is no white space, separator or comment. */
  #skipGap(): number {
    let offset = (GAP.lastIndex = this.#position);
    while (GAP.test(this.#text)) offset = GAP.lastIndex;
    return offset;
  }

  #alias({ anchorStart, anchorEnd }: AliasEvent, depth: number): YamlTree {
    const span = this.#read(anchorStart - 1, anchorEnd);
    const tree = this.#anchors.get(this.#text.slice(anchorStart, anchorEnd));
    if (!tree) {
      const advice = "if this is text that starts with '*', put it in quotes";
      throw new DocumentError(span, `No value above has this anchor; ${advice}`);
    }
    if (depth + tree.height > MAX_DEPTH) throw tooDeep(span);
    this.#budget.aliased += tree.size;
    if (this.#budget.aliased <= MAX_ALIASED) return tree;
    const reason = `The aliases stand for more than ${MAX_ALIASED} values`;
    throw new DocumentError(span, reason, { code: 'too_big', max: MAX_ALIASED, unit: 'item' });
  }

  /** The full name of a node's tag: `!!int` is `tag:yaml.org,2002:int`. */
  #tagOf({ tagStart, tagEnd }: ScalarEvent | Collection): string {
    const written = this.#text.slice(tagStart, tagEnd);
    if (written.startsWith('!<')) return written.slice(2, -1);
    return written.replace(/^!(?:[\w-]*!)?(?=.)/, (handle) => {
      for (const each of this.#document.directives) {
        if (each.kind === 'tag' && each.handle === handle) return each.prefix;
      }
      return handle === '!!' ? STANDARD : handle;
    });
  }

  #scalar(event: ScalarEvent): YamlTree {
    const text = getScalarValue(this.#text, event);
    let value = event.style === SCALAR_STYLE.PLAIN ? plainValueOf(text) : text;
    if (event.tagStart >= 0) {
      const tagged = taggedValueOf(this.#tagOf(event), text);
      const span = this.#read(event.tagStart, event.tagEnd);
      if (typeof tagged === 'string') throw new DocumentError(span, tagged);
      value = tagged.value;
    }
    const written = spanOfScalar(this.#text, event) ?? this.#spanOfEmpty();
    const { start, end } = this.#read(written.start, written.end);
    const size = 1 + Math.floor(text.length / CHARACTERS_PER_VALUE);
    return { start, end, value, entries: undefined, size, height: 0, text };
  }

  /** A value that is left out has no offset. It is placed after its key, or after its `-`. */
  #spanOfEmpty(): Span {
    const next = this.#skipGap();
    const isItem = this.#text[this.#position] !== ':' && this.#text[next] === '-';
    const offset = isItem ? next + 1 : this.#position;
    return { start: offset, end: offset };
  }

  #collection(event: Collection, depth: number): YamlTree {
    const isList = event.type === EVENT_ID.SEQUENCE;
    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    if (
      event.tagStart >= 0 &&
      !['!', STANDARD + (isList ? 'seq' : 'map')].includes(this.#tagOf(event))
    ) {
      throw new DocumentError(this.#read(event.tagStart, event.tagEnd), 'Unknown tag');
    }
    // A pair in a list, as in `[a: 1]`, is a mapping without braces.
    const hasBrackets = isFlow && this.#text[event.start] === (isList ? '[' : '{');
    const { start } = this.#read(event.start, event.start + Number(hasBrackets));
    if (depth >= MAX_DEPTH) throw tooDeep(spanAt(start));

    const children: YamlTree[] = [];
    let size = 1;
    let height = 1;
    while (this.#document.events[this.#next]?.type !== EVENT_ID.POP) {
      const child = this.node(depth + 1);
      children.push(child);
      size += child.size;
      height = Math.max(height, child.height + 1);
    }
    this.#next++;
    const { end } = this.#read(event.start, hasBrackets ? this.#skipGap() + 1 : this.#position);
    const value = isList ? children.map((item) => item.value) : objectOf(children);
    const entriesOf = isList ? entriesOfList : entriesOfMapping;
    const entries = this.#keepsEntries ? entriesOf(children) : undefined;
    return { start, end, value, entries, size, height, text: undefined };
  }
}

/**
 * Builds the value of a document, or throws a `DocumentError`. It keeps no spans, because they slow
 * down a large file, and only a failure needs them.
 */
export function composeValue(text: string, document: DocumentEvents, budget: Budget): unknown {
  return new Composer(text, document, budget, false).node(0).value;
}

/** Builds the tree of a document that `composeValue` has accepted. */
export function composeTree(text: string, document: DocumentEvents): Tree {
  return new Composer(text, document, { aliased: 0 }, true).node(0);
}
