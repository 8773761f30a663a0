import { clip } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import type { FormatOptions } from './secrets.js';
import { MAX_MESSAGE, printable } from './text.js';

/** How much of a value `repr` and `formatPath` show. The text never exceeds 10,000 characters. */
export interface ReprOptions extends FormatOptions {
  /** How many levels below the value itself are opened: 0 by default. */
  readonly depth?: number | undefined;
  /** One level of indentation: two spaces by default. */
  readonly indent?: string | undefined;
  /** How many items of an array are shown: 5 by default. */
  readonly maxArrayChildren?: number | undefined;
  /** How many keys of an object are shown: 5 by default. */
  readonly maxObjectChildren?: number | undefined;
  /** The length past which a key or a primitive loses its middle: 100 by default. */
  readonly maxLength?: number | undefined;
}

/** Nothing is opened below this level, so that printing cannot fill the call stack. */
const DEEPEST = 100;
/** The room that an open container reserves for `(3 more)` and its closing bracket. */
const CLOSING = 25;

/** Escapes a text that must stay on its line. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

/** Cuts the middle out of a text, never within a surrogate pair, and escapes the rest. */
export function squeeze(text: string, length: number): string {
  if (text.length <= length) return oneLine(text);
  const half = Math.max(0, Math.floor(length / 2));
  const head = text.slice(0, half).replace(/\p{Cs}$/u, '');
  const tail = text.slice(text.length - half).replace(/^\p{Cs}/u, '');
  return oneLine(`${head}…${tail}`);
}

/** A primitive or a pattern as source code would spell it, cut to about `length`. */
export function literal(value: unknown, length: number): string {
  if (typeof value !== 'string') {
    return squeeze(String(value) + (typeof value === 'bigint' ? 'n' : ''), length);
  }
  // Only the ends of a long string can show, so only they are escaped.
  const end = Math.max(2, length);
  const ends = value.length > 2 * end ? value.slice(0, end) + value.slice(-end) : value;
  return squeeze(JSON.stringify(ends), length);
}

/** The name of an object's class. An own property `constructor` is only data, so it is ignored. */
function classOf(value: object): string {
  const type: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return typeof type === 'function' ? squeeze(String(type.name), 100) : 'Object';
}

/** Prints a value in about `room` characters. With `hidden`, a primitive is printed as its type. */
export type Print = (value: unknown, hidden: boolean | undefined, room: number) => string;

/** Makes a printer for one message. It lists the keys of each object only once. */
export function printer({
  depth = 0,
  indent = '  ',
  maxArrayChildren = 5,
  maxObjectChildren = 5,
  maxLength = 100,
}: ReprOptions = {}): Print {
  const keysOf = new Map<object, string[]>();
  const above: object[] = [];
  let room = 0;

  const spend = (text: string): string => {
    room -= text.length;
    return text;
  };
  const fit = (): number => Math.min(maxLength, Math.max(room, 100));

  function child(parent: object, key: string | number, hidden: boolean | undefined): string {
    const name = typeof key === 'string' ? spend(literal(key, fit())) : undefined;
    const text = guarded(() =>
      key in parent
        ? print((parent as Record<string, unknown>)[key], hidden || isSecretKey(key))
        : spend('<empty>'),
    );
    if (name === undefined) return text;
    const isTooLong = !text.includes('\n') && name.length + text.length + 2 > maxLength;
    return name + spend(isTooLong ? `:\n${indent.repeat(above.length + 1)}` : ': ') + text;
  }

  function container(value: object, hidden: boolean | undefined): string {
    const isArray = Array.isArray(value);
    if (!isArray && !keysOf.has(value)) keysOf.set(value, Object.keys(value));
    const keys = keysOf.get(value);
    const { length } = keys ?? (value as unknown[]);
    const name = isArray ? 'Array' : classOf(value);
    const opening = isArray ? '[' : name === 'Object' ? '{' : `${name} {`;
    const closing = isArray ? ']' : '}';
    if (length === 0) return spend(opening + closing);
    if (above.includes(value)) return spend(`circular ${name}(${length})`);
    const margin = indent.repeat(above.length);
    const reserve = opening.length + 2 * margin.length + indent.length + CLOSING;
    if (above.length > Math.min(depth, DEEPEST) || room < reserve) {
      return spend(`${name}(${length})`);
    }

    room -= reserve;
    above.push(value);
    const count = Math.min(length, isArray ? maxArrayChildren : maxObjectChildren);
    const lines: string[] = [];
    while (lines.length + 1 <= count && room > 0) {
      room -= margin.length + indent.length + 2;
      lines.push(child(value, keys?.[lines.length] ?? lines.length, hidden));
    }
    above.pop();
    if (lines.length < length) lines.push(`(${length - lines.length} more)`);
    const body = lines.map((line) => margin + indent + line).join(',\n');
    return `${opening}\n${body}\n${margin}${closing}`;
  }

  function print(value: unknown, hidden: boolean | undefined): string {
    if (typeof value === 'function') return spend(`function ${literal(value.name, fit())}`);
    const type =
      typeof value === 'object' && value !== null
        ? Object.prototype.toString.call(value).slice(8, -1)
        : undefined;
    if (type === 'Object' || Array.isArray(value)) return container(value as object, hidden);
    if (type !== undefined && type !== 'RegExp') return spend(squeeze(type, 100));
    if (!hidden && !isSecretText(value)) return spend(literal(value, fit()));
    return spend(type ? 'regexp' : value === null ? 'null' : typeof value);
  }

  function guarded(read: () => string): string {
    try {
      return read();
    } catch {
      // A getter or a proxy threw. Its siblings can still be shown.
      return spend('<unreadable>');
    }
  }

  return (value, hidden, allowed) => {
    // The last key and value may each run a little over.
    room = allowed - 300;
    return clip(
      guarded(() => print(value, hidden)),
      allowed,
    );
  };
}

/**
 * Gives any value as short text for a message. It never throws, and shows only the type of a value
 * under a key that looks like a credential.
 *
 * @example
 * repr({ id: 1, tags: ['a', 'b'], token: 'abc123' });
 * // {
 * //   "id": 1,
 * //   "tags": Array(2),
 * //   "token": string
 * // }
 */
export function repr(value: unknown, options?: ReprOptions): string {
  return printer(options)(value, options?.sensitive, MAX_MESSAGE);
}
