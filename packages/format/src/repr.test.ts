import { describe, expect, it } from 'vitest';
import { repr } from './index.js';

const unlimited = {
  depth: Infinity,
  maxArrayChildren: Infinity,
  maxObjectChildren: Infinity,
  maxLength: Infinity,
};

class Point {
  x = 1;
}

describe('repr', () => {
  it.each([
    [undefined, 'undefined', 'undefined'],
    [null, 'null', 'null'],
    [NaN, 'NaN', 'number'],
    [12n, '12n', 'bigint'],
    ['a"b', '"a\\"b"', 'string'],
    [Symbol('s'), 'Symbol(s)', 'symbol'],
    [/a/g, '/a/g', 'regexp'],
    [Math.max, 'function "max"', 'function "max"'],
    [new Date(0), 'Date', 'Date'],
    [new Map([[1, 2]]), 'Map', 'Map'],
    [[], '[]', '[]'],
    [new Point(), 'Point {\n  "x": 1\n}', 'Point {\n  "x": number\n}'],
  ])('prints %o, or only its type', (value, text, sensitiveText) => {
    expect(repr(value)).toBe(text);
    expect(repr(value, { sensitive: true })).toBe(sensitiveText);
  });

  it('opens as many levels and children as it is told to, and counts the rest', () => {
    const value = { a: [1, 2, [3]], b: { c: {} }, d: 1 };
    expect(repr(value)).toBe('{\n  "a": Array(3),\n  "b": Object(1),\n  "d": 1\n}');
    expect(repr(value, { depth: 1, indent: '\t', maxArrayChildren: 1, maxObjectChildren: 1 })).toBe(
      '{\n\t"a": [\n\t\t1,\n\t\t(2 more)\n\t],\n\t(2 more)\n}',
    );
  });

  it('cuts the middle out of long text, and wraps a long entry', () => {
    expect(repr({ key: 'abcdefghijklmnop' }, { maxLength: 10 })).toBe(
      '{\n  "key":\n    "abcd…mnop"\n}',
    );
  });

  it.each([0, 1, 2, 7, 8, 9, 10])('keeps surrogate pairs whole at maxLength %i', (maxLength) => {
    expect(repr('😀'.repeat(50), { maxLength })).toMatch(/^"?(😀)*…(😀)*"?$/u);
  });

  it('escapes control characters wherever they come from', () => {
    const evil = 'a\n\u001b\u009b\u202e';
    const named = Object.defineProperty(class {}, 'name', { value: evil });
    const values = [evil, Symbol(evil), named, new named(), { [Symbol.toStringTag]: evil }];
    for (const value of values) expect(repr(value)).toContain('a\\n\\u001b\\u009b\\u202e');
    expect(repr({ [evil]: 1 })).toBe('{\n  "a\\n\\u001b\\u009b\\u202e": 1\n}');
  });

  it('hides everything under a key that looks like a credential', () => {
    const text = repr({ apiKey: 'k3y', cookies: [{ sid: 4711 }], user: 'ann' }, { depth: 5 });
    expect(text).not.toMatch(/k3y|4711/);
    expect(text).toContain('"apiKey": string');
    expect(text).toContain('"user": "ann"');
  });

  it('takes no class name from the data', () => {
    expect(repr({ constructor: { name: 'leak' } }, { sensitive: true })).toBe(
      '{\n  "constructor": Object(1)\n}',
    );
  });

  it('prints an object without a prototype as a plain one', () => {
    expect(repr(Object.assign(Object.create(null), { a: 1 }))).toBe(repr({ a: 1 }));
  });

  it('says "circular" for a cycle alone', () => {
    const shared = { n: 1 };
    expect(repr([shared, shared], unlimited)).not.toContain('circular');
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(repr(cycle, unlimited)).toBe('[\n  circular Array(1)\n]');
  });

  it('goes on past a getter or a proxy that throws', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const value = {
      get a() {
        throw new Error('no');
      },
      b: proxy,
      c: 1,
    };
    expect(repr(value)).toBe('{\n  "a": <unreadable>,\n  "b": <unreadable>,\n  "c": 1\n}');
    expect(repr(proxy)).toBe('<unreadable>');
  });

  const nest = (levels: number, wrap: (inner: unknown) => unknown) =>
    Array.from({ length: levels }).reduce(wrap, 'leaf');

  it.each([
    ['deep', nest(100_000, (inner) => [inner]), ']'],
    ['shared at every level', nest(80, (inner) => ({ a: inner, b: inner })), '}'],
    ['wide', Array.from({ length: 100_000 }, (_, index) => index), 'more)\n]'],
    ['sparse', Object.assign([], { length: 2 ** 32 - 1 }), 'more)\n]'],
    ['long', `${'x'.repeat(1e6)}end`, 'end"'],
    ['long in key and value', { ['k'.repeat(1e6)]: 'v'.repeat(1e6) }, 'v"\n}'],
  ])('stays within the bound and closes a value that is %s', (_name, value, end) => {
    for (const indent of ['', '  ']) {
      const text = repr(value, { ...unlimited, indent });
      expect(text.length).toBeLessThanOrEqual(10_000);
      expect(text.slice(-end.length)).toBe(end);
      expect(text).not.toContain('unreadable');
    }
  });

  it('does not read what it leaves out', () => {
    const reads: unknown[] = [];
    const items = new Proxy([0, 1, 2], {
      get: (target, key) => (reads.push(key), Reflect.get(target, key) as unknown),
    });
    repr(items, { maxArrayChildren: 1 });
    expect(reads).toContain('0');
    expect(reads).not.toContain('1');
  });
});
