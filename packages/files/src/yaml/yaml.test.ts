import { decodeAsync, refineAsync } from '@decant/async';
import { array, json, record } from '@decant/collections';
import * as d from '@decant/core';
import { bigint, boolean, integer, number, object, secret, string, unknown } from '@decant/core';
import { formatShort } from '@decant/format';
import { formatSource } from '@decant/io';
import { either, oneOf } from '@decant/unions';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { parseYaml, parseYamlDocuments } from '../index.js';

const issuesOf = (decoder: d.Decoder<unknown>, text: string | Buffer) =>
  parseYaml(decoder, text).error?.issues.map(
    ({ line, column, code }) => `${line}:${column} ${code}`,
  );
const frameOf = (decoder: d.Decoder<unknown>, text: string, options?: { sensitive: boolean }) =>
  formatSource(parseYaml(decoder, text).error!, options);

describe('values', () => {
  it('follow YAML 1.2', () => {
    const text =
      'on: no\nday: 2026-01-02\nn: [012, 0x1F, 1e3, 1_0, .inf, 1e999, e5]\nb: True\nz: ~\ne:';
    expect(parseYaml(unknown, text).value).toEqual({
      on: 'no',
      day: '2026-01-02',
      n: [12, 31, 1000, '1_0', Infinity, Infinity, 'e5'],
      b: true,
      z: null,
      e: null,
    });
    expect(parseYaml(unknown, '[!!str 1, ! 2, !!int "3", !!seq [a: 1]]').value).toEqual([
      '1',
      '2',
      3,
      [{ a: 1 }],
    ]);
    expect(parseYaml(unknown, '# nothing\n')).toEqual({ ok: true, value: null });
  });

  it('keep each key as it is written', () => {
    const value = parseYaml(unknown, '1.10: a\n007: b\n__proto__: { c: 1 }').value as object;
    expect(Object.keys(value)).toEqual(['1.10', '007', '__proto__']);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  it('are merged by <<, where own keys and then the first mapping win', () => {
    const text =
      'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc:\n  x: 3\n  <<: [*a, *b]\n  "<<": 4';
    expect(parseYaml(object({ c: unknown }), text).value).toEqual({
      c: { x: 3, y: 1, z: 2, '<<': 4 },
    });
  });

  it('come back from any dump, encoding and line end', () => {
    const write = fc.constantFrom(
      (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text: string) => text.replaceAll('\n', '\r'),
    );
    fc.assert(
      fc.property(fc.json(), fc.integer({ min: -1, max: 2 }), write, (json, flowLevel, save) => {
        const value: unknown = JSON.parse(json);
        expect(parseYaml(unknown, save(dump(value, { flowLevel }))).value).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('have exact integers, or an issue', () => {
    const text = '- &a 1234567890123456789\n- 1234567890123456790\n- *a\n- 0x112210F47DE98115\n- 5';
    const id = 1234567890123456789n;
    expect(parseYaml(array(bigint), text).value).toEqual([id, id + 1n, id, id, 5n]);
    expect(issuesOf(array(integer), text)).toEqual([
      '1:6 format',
      '2:3 format',
      '1:6 format',
      '4:3 format',
    ]);
  });
});

describe('issues', () => {
  it('are shown in their line', () => {
    const { error } = parseYaml(
      object({ db: object({ port: number }) }),
      'db:\n  port: "80" # web',
    );
    expect(formatSource(error!, { filename: 'a.yaml' })).toBe(
      [
        "a.yaml:2:9: Value at keypath 'db.port': Must be number",
        '  1 | db:',
        '  2 |   port: "80" # web',
        '    |         ^^^^',
      ].join('\n'),
    );
  });

  it.each([
    ['a:\nb: 1', object({ a: number }), '1:2 type'],
    ['- 1\n# - no\n-\n- 2', array(number), '3:2 type'],
    ['a: |\n\n  text', object({ a: number }), '3:3 type'],
    ['a:\n  b: 1', object({ a: object({ c: number }) }), '2:3 missing_key'],
    ['a: 1\nb: 2', d.exact({ a: number }), '2:1 unknown_key'],
    ['a: &x text\nb: *x', object({ b: number }), '1:7 type'],
    ['a: &x\n  n: text\nb:\n  <<: *x', object({ b: object({ n: number }) }), '2:6 type'],
    ['a: &x { n: 1 }\nb: { n: text, <<: *x }', object({ b: object({ n: number }) }), '2:9 type'],
  ])('point to where the value of %j is written', (text, decoder, issue) => {
    expect(issuesOf(decoder, text)).toEqual([issue]);
  });

  it.each([
    [string, '1.10'],
    [string, 'true'],
    [d.nullable(d.email), '5'],
    [secret(string), '4711'],
    [oneOf(['1.10', '1.11']), '1.10'],
    [either(string, array(string)), '1.10'],
    [either(d.email, d.constant(null)), '1.10'],
  ])('say to quote a number or a boolean that should be text: %#', (version, written) => {
    const { error } = parseYaml(object({ version }), `version: ${written}`);
    expect(error?.issues[0]?.message).toContain('put it in quotes');
    expect(formatShort(error!)).toContain('put it in quotes');
  });

  it('advise no quotes where they would not help, or where the message is your own', () => {
    for (const v of [boolean, oneOf(['a']), string.describe('No')]) {
      expect(frameOf(object({ v }), 'v: 2')).not.toContain('quotes');
    }
  });

  it.each([
    ['a: 1\nb: 2\na: 3', '3:1', 'Duplicate key'],
    ['1: a\n"1": b', '2:1', 'Duplicate key'],
    ['a: 1\n---\nb: 2', '2:1', 'second document'],
    ['a: 1\n...\nb: 2', '3:1', 'second document'],
    ['a: !env HOME', '1:4', 'Unknown tag'],
    ['a: !!set { b }', '1:4', 'Unknown tag'],
    ['a: !!int x', '1:4', 'does not fit its tag'],
    ['a: *b', '1:4', 'anchor'],
    ['&a [*a]', '1:5', 'anchor'],
    ['a: {{ b }}', '1:5', 'put it in quotes'],
    ['<<: 1', '1:1', 'must be a mapping'],
    ['a:\n\tb: 1', '2:1', 'Tab'],
    ['a:\u00a0b\nc: 1', '2:2', 'no-break space'],
    ['```yaml\na: 1\n```', '1:1', 'code fence'],
    ['a: b: c', '1:5', 'needs quotes'],
    [Buffer.from('a: 1\nb: Zoë\n', 'latin1'), '2:6', 'not valid UTF-8'],
  ])('name the syntax error in %j', (text, position, reason) => {
    expect(issuesOf(unknown, text)).toEqual([`${position} syntax`]);
    expect(parseYaml(unknown, text).error?.issues[0]?.message).toContain(reason);
  });

  it('are the only outcome of any damage', () => {
    const text =
      'a: &x\n  - "b" # c\n  - { d: [1, !!str 2], ? e }\nf: >-\n  g\nh:\n  <<: { i: *x }\n---\n';
    const symbol = fc.constantFrom('', ...':-#&*!|>"\'[]{},?%\n\t '.split(''));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(text.length), fc.nat(4), symbol), { maxLength: 3 }),
        (edits) => {
          const damaged = edits.reduce(
            (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
            text,
          );
          expect(
            frameOf(
              record(array(boolean)).refine(() => false, 'No'),
              damaged,
            ),
          ).toMatch(/^\d+:\d+: /);
        },
      ),
      { seed: 2, numRuns: 1500 },
    );
  });
});

describe('limits', () => {
  it('stop aliases that multiply', () => {
    const levels = Array.from(
      { length: 30 },
      (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`,
    );
    expect(issuesOf(json, ['k0: &k0 []', ...levels].join('\n'))).toEqual(['13:24 too_big']);
    expect(issuesOf(unknown, `- &a ${'x'.repeat(1e6)}${'\n- *a'.repeat(30)}`)).toEqual([
      '21:3 too_big',
    ]);
  });

  it('stop nesting past 1,000 levels, also through aliases', () => {
    const nested = (levels: number, inner = '') => '['.repeat(levels) + inner + ']'.repeat(levels);
    expect(parseYaml(unknown, nested(1000, '1')).ok).toBe(true);
    for (const text of [
      nested(1001),
      nested(100_000),
      `- &a ${nested(600)}\n- ${nested(600, '*a')}`,
    ]) {
      expect(parseYaml(unknown, text).error?.issues).toMatchObject([{ code: 'too_deep' }]);
    }
  });
});

describe('secrets', () => {
  const settings = object({ pin: d.optional(secret(unknown)), port: number });

  it.each([
    'password: QQQ\nport: x',
    'password: |\n  QQQ\n  QQQ\nport: x',
    'password: QQQ\n  QQQ\nport: x',
    'tokens:\n  - QQQ\nport: x',
    'a: &a QQQ\nport: x\npassword: *a',
    '# password: QQQ\nport: x',
    'password: x # was QQQ\nport: x',
    'url: postgres://me:QQQ@host/db\nport: x',
    '<<: { password: QQQ }\npassword: y\nport: x',
    'password: QQQ\npassword: QQQ',
    'password: "QQQ\nport: 1',
    'password: QQQ: QQQ',
    'password: *QQQ',
    'password: &QQQ\nport: x',
    'password: &QQQ QQQ\nport: x',
    'password: #QQQ\nport: x',
    'password: {QQQ}\nport: x',
    'password: {QQQ, QQQ}\nport: x',
    'password: !QQQ',
    'password: !Q!QQQ x',
    'password: |\n    QQQ\n  QQQ: [',
    'password:\n\tQQQ',
    'password: [QQQ,\nQQQ',
    'password: QQQ\n---\nport: 1',
  ])('are masked in %j, by name or as declared', (text) => {
    expect(frameOf(object({ port: number }), text)).not.toContain('Q');
    const declared = text.replaceAll(/password|tokens/g, 'pin');
    expect(frameOf(settings, declared)).not.toContain('Q');
    expect(frameOf(object({ port: number }), declared, { sensitive: true })).not.toContain('Q');
  });

  it('stay masked when any one character is lost or added', () => {
    const text = 'a: &a QQQ\npin:\n  - QQQ\n  - "QQQ"\n  - *a\n  - k: |\n      QQQ\n      QQQ\n';
    for (let at = text.indexOf('pin:') + 4; at < text.length; at++) {
      for (const put of [':', '"', '[', '\t', '#']) {
        const damaged = text.slice(0, at) + put + text.slice(at);
        const { error } = parseYaml(settings, damaged);
        if (error?.issues[0]?.code === 'syntax' && damaged.includes('- *a\n')) {
          expect(formatSource(error), damaged).not.toContain('Q');
        }
      }
    }
  });

  it('leave the rest of a text that does not parse readable', () => {
    expect(frameOf(unknown, 'token: QQQ\nname: Al\ntitle: a: b')).toContain(
      '1 | token: ***\n  2 | name: Al\n  3 | title: a: b',
    );
  });
});

it('reads several documents, each on its own', async () => {
  const text = '# top\nid: 1\n---\nid: x\n---\n---\nid: 1\nid: 2\n--- { id: 3 }\n---\n';
  const read = [];
  for await (const { line, result } of parseYamlDocuments(object({ id: number }), text)) {
    read.push([
      line,
      result.ok ? result.value : formatSource(result.error).split('\n').slice(0, 2),
    ]);
  }
  expect(read).toEqual([
    [1, { id: 1 }],
    [3, ["4:5: Value at key 'id': Must be number", '  3 | ---']],
    [6, ['8:1: Invalid YAML: Duplicate key', '  6 | ---']],
    [9, { id: 3 }],
  ]);
  expect((await parseYamlDocuments(unknown, '# none').next()).done).toBe(true);
});

it('waits for async steps, with positions and exact integers', async () => {
  const name = refineAsync(string, async (text) => text !== 'root', 'Is taken');
  const user = object({ name, id: bigint, rank: integer });
  const parse = (text: string) => parseYaml(user, text, { decode: decodeAsync });
  expect((await parse('name: Al\nid: 9007199254740993\nrank: 1')).value?.id).toBe(2n ** 53n + 1n);
  expect((await parse('name: root\nid: 1\nrank: 9007199254740993')).error?.issues).toMatchObject([
    { line: 1, message: 'Is taken' },
    { line: 3, format: 'precision' },
  ]);
  await expect(parse('a: [')).resolves.toMatchObject({ ok: false });
});

it('reads an empty value before millions of comments', () => {
  expect(parseYaml(unknown, `a:\n${'#\n'.repeat(3e6)}b: 1`).value).toEqual({ a: null, b: 1 });
});

it('says that an empty section is null, and that yes is no boolean', () => {
  expect(frameOf(object({ http: object({}) }), 'http:\n  # port: 1')).toContain('read as null');
  expect(frameOf(object({}), '# port: 1')).toContain('read as null');
  expect(frameOf(object({ tls: boolean }), 'tls: yes')).toContain('Write true or false');
  expect(frameOf(object({ at: d.date }), 'at: 2026-01-02')).toContain('isoDate or utcDate');
});
