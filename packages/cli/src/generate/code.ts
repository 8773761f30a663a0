// Source code as a tree, and its layout. Text from a schema gets into the code only through
// `literal`, `propertyName` and `docComment`, which escape it.
import { escapeInvisible, jsonText, withoutLogCommands } from '../text.js';

/** Text, a sequence of parts, or a list that is broken into lines if it is too long. */
export type Code = string | readonly Code[] | List;

/** An item of a list, with the lines of the comment above it. */
export interface Item {
  readonly code: Code;
  readonly comment?: readonly string[] | undefined;
}

interface Punctuation {
  readonly open: string;
  readonly close: string;
  /** Stands inside the brackets when the list is on one line. */
  readonly padding: string;
  /** Stands between the items when the list is on one line. */
  readonly separator: string;
  /** Stand around each item when it has a line of its own. */
  readonly before: string;
  readonly after: string;
}

interface List {
  readonly punctuation: Punctuation;
  readonly items: readonly Item[];
  /** The length on one line. It is infinite if an item has a comment. */
  readonly width: number;
}

const LINE_WIDTH = 100;
const COMMAS = { padding: '', separator: ', ', before: '', after: ',' };
const ARGUMENTS: Punctuation = { ...COMMAS, open: '(', close: ')' };
const ARRAY: Punctuation = { ...COMMAS, open: '[', close: ']' };
const OBJECT: Punctuation = { ...COMMAS, open: '{', close: '}', padding: ' ' };
const OBJECT_TYPE: Punctuation = { ...OBJECT, separator: '; ', after: ';' };
const UNION_TYPE: Punctuation = {
  open: '',
  close: '',
  padding: '',
  separator: ' | ',
  before: '| ',
  after: '',
};

function isList(code: Code | undefined): code is List {
  return typeof code === 'object' && 'items' in code;
}

function widthOf(code: Code): number {
  if (typeof code === 'string') return code.length;
  return isList(code) ? code.width : code.reduce((sum: number, part) => sum + widthOf(part), 0);
}

function list(punctuation: Punctuation, items: readonly Item[]): Code {
  const { open, close, padding, separator } = punctuation;
  if (items.length === 0) return open + close;
  let width = open.length + close.length + 2 * padding.length - separator.length;
  for (const { code, comment } of items) {
    width += comment?.length ? Infinity : widthOf(code) + separator.length;
  }
  return { punctuation, items, width };
}

function itemsOf(codes: readonly Code[]): Item[] {
  return codes.map((code) => ({ code }));
}

export function arrayLiteral(items: readonly Code[]): Code {
  return list(ARRAY, itemsOf(items));
}

export function objectLiteral(items: readonly Item[]): Code {
  return list(OBJECT, items);
}

export function objectType(items: readonly Item[]): Code {
  return list(OBJECT_TYPE, items);
}

export function unionType(members: readonly Code[]): Code {
  const items = members.flatMap((member) =>
    isList(member) && member.punctuation === UNION_TYPE ? member.items : [{ code: member }],
  );
  return list(UNION_TYPE, items);
}

/** A call. A short argument, or an object or array as the last one, starts on the line of the call. */
export function call(callee: Code, ...args: readonly Code[]): Code {
  const simple = isList(args.at(-1)) ? args.slice(0, -1) : args;
  const isShort = simple.every((each) => typeof each === 'string') && widthOf(simple) <= 30;
  if (!isShort) return [callee, list(ARGUMENTS, itemsOf(args))];
  return [callee, '(', ...args.flatMap((each, at) => (at > 0 ? [', ', each] : [each])), ')'];
}

export function stringLiteral(text: string): string {
  const json = jsonText(text);
  // Without quotes in the text, no quote is escaped, and the outer ones can be exchanged.
  return /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`;
}

/** The name of a property in a type. */
export function propertyName(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

/** A property of an object literal. A plain `__proto__` as its key would set the prototype. */
export function entry(key: string, value: Code): Code {
  const name = key === '__proto__' ? "['__proto__']" : propertyName(key);
  return value === key && name === key ? key : [name, ': ', value];
}

/** A JSON value as an expression. */
export function literal(value: unknown): Code {
  if (typeof value === 'string') return stringLiteral(value);
  if (Array.isArray(value)) return arrayLiteral(value.map(literal));
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value);
  const object = objectLiteral(
    entries.map(([key, part]) => ({ code: entry(key, [literal(part)]) })),
  );
  // TypeScript rejects `[{ constructor: 1 }, {}]`, since the second item inherits a function there.
  return entries.some(([key]) => key in Object.prototype) ? [object, ' as object'] : object;
}

/**
 * Makes a line of text safe inside a comment. The text cannot end the comment, and cannot start a
 * tag that tools obey, such as `@ts-ignore` or `@internal`.
 */
export function commentText(line: string): string {
  return withoutLogCommands(escapeInvisible(line.replaceAll('\t', '  ')))
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@|#(?=__)/gu, '\\$&');
}

function wrapped(line: string, width: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (line.length - start > width) {
    const before = line
      .slice(start, start + width + 1)
      .trimEnd()
      .lastIndexOf(' ');
    const end = before > 0 ? start + before : line.indexOf(' ', start + width);
    if (end < 0) break;
    lines.push(line.slice(start, end));
    start = end + 1;
  }
  return [...lines, line.slice(start)];
}

/** A doc comment, with its line end. Its lines have been through `commentText`. */
export function docComment(lines: readonly string[], indent: string): string {
  const [first = ''] = lines;
  if (lines.length === 0) return '';
  if (lines.length === 1 && indent.length + first.length + 7 <= LINE_WIDTH) {
    return `${indent}/** ${first} */\n`;
  }
  const width = Math.max(LINE_WIDTH - indent.length - 3, 40);
  const rows = lines.flatMap((line) => wrapped(line, width));
  const body = rows.map((row) => `${`${indent} * ${row}`.trimEnd()}\n`).join('');
  return `${indent}/**\n${body}${indent} */\n`;
}

function onOneLine(code: Code): string {
  if (typeof code === 'string') return code;
  if (!isList(code)) return code.map(onOneLine).join('');
  const { open, close, padding, separator } = code.punctuation;
  const items = code.items.map((item) => onOneLine(item.code));
  return open + padding + items.join(separator) + padding + close;
}

/** Lays code out in lines of 100 characters, as far as its lists allow. */
export function print(root: Code): string {
  const lines: string[] = [];
  let line = '';
  const startLine = (indent: string, comment: readonly string[] = []): void => {
    lines.push(`${line.trimEnd()}\n${docComment(comment, indent)}`);
    line = indent;
  };

  /** `following` is the length of the text that must fit on the line after this code. */
  function write(code: Code, indent: string, following: number): void {
    if (typeof code === 'string') line += code;
    else if (!isList(code)) {
      code.forEach((part, at) => {
        const next = code[at + 1];
        write(part, indent, typeof next === 'string' ? next.length + following : following);
      });
    } else if (line.length + code.width + following <= LINE_WIDTH) line += onOneLine(code);
    else {
      const { open, close, before, after } = code.punctuation;
      line += open;
      for (const item of code.items) {
        startLine(`${indent}  `, item.comment);
        write([before, item.code, after], `${indent}  `, 0);
      }
      if (close) startLine(indent);
      line += close;
    }
  }

  write(root, '', 0);
  return lines.join('') + line;
}
