import { array, record, tuple, withRest } from '@decant/collections';
import { compile } from '@decant/compile';
import { boolean, constant, email, exact, field, instanceOf, lazy, nullable } from '@decant/core';
import { number, object, optional, string, unknown, type Decoder } from '@decant/core';
import { prefault, sized, trimmed, truthy, unixSeconds } from '@decant/core';
import { either, intersection, oneOf, tag, taggedUnion } from '@decant/unions';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonText } from '../json/json-text.js';
import { parseForm } from './form.js';

const parse = (decoder: Decoder<unknown>, query: string) =>
  parseForm(decoder, new URLSearchParams(query));
const issuesOf = (decoder: Decoder<unknown>, query: string) =>
  parse(decoder, query).error?.issues.map(({ path, code }) => `${path.join('.')} ${code}`);

const row = object({ n: number, on: boolean });
const shapes = taggedUnion('v', [
  { v: tag(1), n: number },
  { v: tag(2), s: string },
]);
const selfListed: Decoder<unknown> = lazy(() => either(array(selfListed), object({ k: string })));
const switched = taggedUnion('on', [{ on: tag(true), n: number }, { on: tag(false) }]);

it.each<[string, Decoder<unknown>, unknown]>([
  ['a=007', string, '007'],
  ['a=-1.5', number, -1.5],
  ['a=', optional(number, 3), 3],
  ['a=', nullable(number), null],
  ['a=', optional(email), undefined],
  ['a=on', boolean, true],
  ['a=false', boolean, false],
  ['', boolean, false],
  ['', optional(boolean), undefined],
  ['', optional(boolean, true), true],
  ['a=1&a=2', array(number), [1, 2]],
  ['a=1,2', array(string), ['1,2']],
  ['a[]=1', array(number), [1]],
  ['a[1]=2&a[0]=1', array(number), [1, 2]],
  ['a.0=1&a.1=2', array(number), [1, 2]],
  ['a[10]=2&a[9]=1&a[99999999999999999999]=3', array(number), [1, 2, 3]],
  ['a[0]=on&a[2]=on', array(boolean), [true, false, true]],
  ['a[1]=on', tuple(boolean, boolean, boolean), [false, true, false]],
  ['a[0]=on', tuple(boolean, boolean), [true, false]],
  ['', array(string), []],
  ['a=', array(number), []],
  ['', optional(array(string), ['x']), ['x']],
  ['a.n=1&a[on]=on', row, { n: 1, on: true }],
  ['', object({ on: boolean }), { on: false }],
  ['', optional(object({ on: boolean })), undefined],
  [
    'a[0].n=1&a[1][n]=2&a[1].on=1',
    array(row),
    [
      { n: 1, on: false },
      { n: 2, on: true },
    ],
  ],
  [
    'a[].n=1&a[].on=1&a[].n=2',
    array(row),
    [
      { n: 1, on: true },
      { n: 2, on: false },
    ],
  ],
  ['a[0][]=1&a[0][]=2&a[1]=3', array(array(number)), [[1, 2], [3]]],
  ['a[x.y]=1&a[z]=', record(number), { 'x.y': 1 }],
  ['a[0]=1', record(number), { 0: 1 }],
  ['a[0]=1', object({ 0: number }), { 0: 1 }],
  ['a.v=1&a.n=5', shapes, { v: 1, n: 5 }],
  ['a.v=1&a.n=5', compile(shapes), { v: 1, n: 5 }],
  ['a.n=5&a.on=on', switched, { on: true, n: 5 }],
  ['a.n=5', switched, { on: false }],
  ['a.v=1', taggedUnion('v', { 1: object({ v: string }) }), { v: '1' }],
  ['a.v=01', taggedUnion('v', { 1: object({ v: constant(1) }) }), { v: 1 }],
  ['a.n=007', either(object({ n: boolean }), object({ n: string })), { n: '007' }],
  ['a.b[0]=1&a.c=2&a.c=3', unknown, { b: ['1'], c: ['2', '3'] }],
  ['a[1].admin=on', array(object({ admin: boolean })), [{ admin: false }, { admin: true }]],
  [
    'a[1].role=x',
    array(object({ role: optional(oneOf(['x'])), n: optional(number) })),
    [{ role: 'x' }],
  ],
  [
    'a[3].qty=2&a[1042].qty=1',
    array(object({ qty: optional(number), gift: boolean })),
    [
      { qty: 2, gift: false },
      { qty: 1, gift: false },
    ],
  ],
  [
    'a[1].b.on=on',
    array(object({ b: object({ on: boolean }) })),
    [{ b: { on: false } }, { b: { on: true } }],
  ],
  ['a[1].k=on', array(record(boolean)), [{}, { k: true }]],
  ['a[9].k=x', array(record(string)), [{ k: 'x' }]],
  ['', either(boolean, oneOf(['auto'])), false],
  ['a=0&a=auto', either(boolean, oneOf(['auto'])), 'auto'],
  ['a[1]=1&a[5]=2', withRest(tuple(boolean), number), [false, 1, 2]],
  ['a=x&a=&a=2', withRest(tuple(string), number), ['x', 2]],
  ['a=x', withRest(tuple(string), number), ['x']],
  ['a.x=1&a.y=', withRest(object({ on: boolean }), number), { on: false, x: 1 }],
  ['', withRest(object({ on: boolean }), number), { on: false }],
  ['a=', prefault(number, 3), 3],
  ['a.n=', prefault(object({ n: optional(number, 3) }), {}), { n: 3 }],
  ['a[1][]=x', array(array(string)), [[], ['x']]],
  ['a[1700000000000].name=x', array(object({ name: optional(string) })), [{ name: 'x' }]],
  ['a=0&a=1', boolean, true],
  ['a=true&a=false', optional(boolean), true],
  ['a=false&a=false', truthy, false],
  ['a=0&a=1', constant(true), true],
  ['a.on=0&a.on=1&a.n=5', switched, { on: true, n: 5 }],
  ['a=&a=x', array(oneOf(['x'])), ['x']],
  ['a[]=1&a[]=', array(number), [1]],
  ['a=&a=x', array(string), ['', 'x']],
  ['a.zip=', optional(object({ zip: number })), undefined],
  ['a.zip=&a.b.city=+', nullable(object({ zip: number, b: object({ city: string }) })), null],
  ['a.note=', optional(object({ note: string })), { note: '' }],
  ['a=+%0D%0A', optional(trimmed(email)), undefined],
  ['a=+', optional(sized(trimmed(string), { min: 1 })), undefined],
  ['a=+', optional(trimmed(string)), ''],
  ['a[0]=1&a[1]=2', either(string, object({ 0: number, 1: number })), { 0: 1, 1: 2 }],
  ['a.k=a', selfListed, [{ k: 'a' }]],
  ['a={"n":1}', jsonText(object({ n: number })), { n: 1 }],
  ['a=', optional(jsonText(number)), undefined],
  ['a=60', unixSeconds, new Date(60_000)],
  ['a.n=1&a.m=2', intersection(exact({ n: number }), exact({ m: number })), { n: 1, m: 2 }],
  ['', intersection(object({ n: boolean }), object({ m: boolean })), { n: false, m: false }],
  ['a.v=3&a.n=1', taggedUnion('v', { 1: row }, { otherwise: object({ n: number }) }), { n: 1 }],
])('reads %j (row %#)', (query, decoder, value) => {
  expect(parse(object({ a: decoder }), query)).toEqual({ ok: true, value: { a: value } });
});

it.each<[string, Decoder<unknown>, string]>([
  ['a=', number, 'a missing_key'],
  ['a=1,5', number, 'a type'],
  ['a=1&a=2', number, 'a type'],
  ['a=x&a=y', string, 'a type'],
  ['a=1&a.n=2', row, 'a type'],
  ['', constant(true), 'a value'],
  ['', row, 'a.n missing_key'],
  ['a[0]=1&a[1]=', array(number), 'a.1 type'],
  ['a=&a=x', array(number), 'a.1 type'],
  ['', oneOf([true, false]), 'a missing_key'],
  ['a=', oneOf([true, false]), 'a missing_key'],
  ['', either(number, boolean), 'a missing_key'],
  ['a=0&a=maybe', boolean, 'a type'],
  ['a.n=&a.on=on', optional(row), 'a.n missing_key'],
  ['a=+', trimmed(email), 'a format'],
  ['a=1234567890123456770', number, 'a format'],
  ['a[2].n=1&a[7].n=x', array(row), 'a.7.n type'],
  ['a[999999999]=on', array(boolean), 'a too_big'],
  ['a[0][9000]=on&a[1][9000]=on', array(array(boolean)), 'a.1 too_big'],
  ['a[1]=1', tuple(number, number), 'a.0 type'],
  ['a[0]=x&a[4]=1&a[8]=y', withRest(tuple(string), number), 'a.8 type'],
  ['a.v=3', shapes, 'a.v value'],
  ['a.n=1&a.x=1', exact({ n: number }), 'a.x unknown_key'],
])('refuses %j (row %#)', (query, decoder, issue) => {
  expect(issuesOf(object({ a: decoder }), query)).toEqual([issue]);
});

it('takes a name as it is where it is declared so, is malformed, or keys a flat record', () => {
  const decoder = exact({
    mode: field(string, { renameFrom: 'hub.mode' }),
    ids: field(array(number), { renameFrom: 'ids[]' }),
  });
  expect(parse(decoder, 'hub.mode=x&ids[]=1').value).toEqual({ mode: 'x', ids: [1] });
  expect(parse(unknown, 'a[=1&.b=2&=3').value).toEqual({ 'a[': '1', '.b': '2', '': '3' });
  expect(parse(record(number), 'example.com=1').value).toEqual({ 'example.com': 1 });
});

it('reads files, and a file input without one as absent', () => {
  const file = new File(['text'], 'a.txt');
  const form = new FormData();
  form.append('one', file);
  form.append('many', file);
  form.append('none', new File([], ''));
  const upload = instanceOf(File);
  const decoder = object({ one: upload, many: array(upload), none: optional(upload) });
  expect(parseForm(decoder, form).value).toEqual({ one: file, many: [file] });
  expect(parseForm(object({ none: upload }), form).error?.issues[0]?.code).toBe('missing_key');
});

it.each([new File([], ''), new File([], 'undefined'), new File([], 'blob'), new Blob([])])(
  'takes %o for no file, in a list too',
  (none) => {
    const file = new File([], 'empty.txt');
    const form = new FormData();
    for (const name of ['one', 'files[]', 'files[]', 'rows[0]']) form.append(name, none);
    form.append('files[]', file);
    const upload = instanceOf(File);
    const decoder = object({ one: optional(upload), files: array(upload), rows: array(upload) });
    expect(parseForm(decoder, form).value).toEqual({ files: [file], rows: [] });
  },
);

it("leaves out the fields of React's actions", () => {
  const query = '$ACTION_ID_1f=&$ACTION_1:0={}&$ACTION_KEY=k1&n=1';
  for (const decoder of [exact({ n: number }), record(number)])
    expect(parse(decoder, query).value).toEqual({ n: 1 });
});

it('reads the line ends of a textarea as they came, or as the browser counted them', () => {
  const form = new URLSearchParams({ a: 'x\r\ny' });
  expect(parseForm(object({ a: string }), form).value).toEqual({ a: 'x\r\ny' });
  expect(
    parseForm(object({ a: sized(string, { max: 3 }) }), form, { newlines: 'lf' }).value,
  ).toEqual({ a: 'x\ny' });
  expect(() => parseForm(unknown, form, { newlines: 'LF' as never })).toThrow("'keep' or 'lf'");
});

it('reads a recursive decoder', () => {
  const tree: Decoder<unknown> = object({ n: number, kids: array(lazy(() => tree)) });
  expect(parse(tree, 'n=1&kids[0].n=2').value).toEqual({ n: 1, kids: [{ n: 2, kids: [] }] });
});

it('throws for what is no form', () => {
  expect(() => parseForm(unknown, 'a=1' as never)).toThrow('FormData or URLSearchParams');
});

describe('names', () => {
  it('never reach a prototype', () => {
    const query = '__proto__.x=1&a[__proto__][x]=1&constructor.prototype.x=1';
    const value = parse(object({ a: object({ x: optional(number) }) }), query).value;
    expect(value).toStrictEqual({ a: {} });
    expect(issuesOf(object({ a: record(unknown) }), query)).toEqual(['a.__proto__ unsafe_key']);
    expect(issuesOf(record(number), '__proto__=1')).toEqual(['__proto__ unsafe_key']);
    expect({}).not.toHaveProperty('x');
  });

  it('are not nested without end', () => {
    expect(issuesOf(unknown, `a${'[a]'.repeat(100_000)}=1`)).toEqual([' too_deep']);
  });

  it('lose no value, whatever they are', () => {
    const unit = fc.constantFrom(
      ...'ab01.[]'.split(''),
      '[]',
      '[0]',
      '[4294967294]',
      '__proto__',
      'length',
    );
    const valuesIn = (value: unknown): unknown[] =>
      typeof value === 'object' ? Object.values(value!).flatMap(valuesIn) : [value];
    const nested: Decoder<unknown> = lazy(() => either(number, record(nested), array(nested)));
    fc.assert(
      fc.property(fc.array(fc.string({ unit, maxLength: 5 })), (names) => {
        const form = new URLSearchParams(names.map((name, index) => [name, String(index)]));
        for (const decoder of [unknown, nested]) {
          const result = parseForm(decoder, form);
          if (!result.ok)
            expect([decoder, names.join()]).toEqual([nested, expect.stringContaining('__proto__')]);
          else
            expect(
              valuesIn(result.value)
                .map(Number)
                .sort((a, b) => a - b),
            ).toEqual([...names.keys()]);
        }
        expect(Object.keys(Object.prototype)).toEqual([]);
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  it('give back the value that they were written from, in either notation', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.dictionary(fc.constantFrom('a', 'b', 'toString'), tie('child'), { minKeys: 1 }),
      child: fc.oneof(
        { maxDepth: 3 },
        fc.string(),
        fc.array(tie('child'), { minLength: 1, maxLength: 3 }),
        tie('value'),
      ),
    }));
    fc.assert(
      fc.property(value, fc.boolean(), (input, useDots) => {
        const form = new URLSearchParams();
        const write = (name: string, each: unknown): void => {
          if (typeof each === 'string') return form.append(name, each);
          for (const [key, child] of Object.entries(each!)) {
            write(name ? name + (useDots ? `.${key}` : `[${key}]`) : key, child);
          }
        };
        write('', input);
        expect(parseForm(unknown, form).value).toEqual(input);
      }),
      { seed: 8, numRuns: 100 },
    );
  });
});
