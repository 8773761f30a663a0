import { decodeAsync, refineAsync } from '@decant/async';
import { record } from '@decant/collections';
import * as d from '@decant/core';
import { boolean, natural, number, object, optional, secret, string } from '@decant/core';
import { formatSource, type JsonLinesSource } from '@decant/io';
import { fromJsonSchema } from '@decant/json-schema';
import { taggedUnion } from '@decant/unions';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCsv, type CsvOptions } from '../index.js';

const member = object({ id: natural, name: string, active: boolean });
const [ADA, BO] = [
  { id: 1, name: 'Ada', active: true },
  { id: 2, name: 'Bo', active: false },
];

async function read(decoder: d.Decoder<unknown>, source: JsonLinesSource, options?: CsvOptions) {
  const rows = [];
  for await (const { result } of parseCsv(decoder, source, options)) {
    const issues = result.error?.issues.map(
      ({ line, column, message }) =>
        `${line}:${column} ${message.replace(/^Invalid CSV.*?: /, '')}`,
    );
    rows.push(issues?.join(' | ') ?? result.value);
  }
  return rows;
}

async function framesOf(decoder: d.Decoder<unknown>, text: string) {
  const frames = [];
  for await (const { result } of parseCsv(decoder, text))
    if (!result.ok) frames.push(formatSource(result.error));
  return frames.join('\n');
}

const issue = (pattern: RegExp): unknown => expect.stringMatching(pattern);

describe('a file as spreadsheets save it', () => {
  it.each([
    'id,name,active\n1,Ada,true\n2,Bo,false',
    ' ID ;"Name"; ACTIVE\r\n1;Ada;TRUE\r\n2;Bo;FALSE\r\n',
    'active\tnote, long\tname\tid\ryes\ta;b\tAda\t1\rno\t\tBo\t2\r',
    'sep=|\nid|name|active\n1|Ada|1\n2|Bo|0',
    'Members, March;;\n;;\nid;name;active\n;;\n1;Ada;1\n\n2;Bo;0\n;;\n',
    'Name\nExported,2026\nid,name,active,\n1,Ada,1,\n2,Bo,0,',
    ',id,name,active,"Two\nlines"\n0,1,Ada,1,\n1,2,Bo,0,',
  ])('gives the same rows: %j', async (text) => {
    const marked = `\ufeff${text}`;
    for (const source of [text, Buffer.from(marked), Buffer.from(marked, 'utf16le')]) {
      expect(await read(member, source)).toEqual([ADA, BO]);
    }
  });

  it('gives back any cells, for any delimiter, line end and chunks', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...Array.from('aé😀 ,;\t"\n')) });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(cell, cell)),
        fc.constantFrom(',', ';', '\t'),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.integer({ min: 1, max: 9 }),
        async (pairs, delimiter, end, size) => {
          const quoted = (text: string) =>
            /[,;\t"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
          const lines = [['a', 'b', 'c'], ...pairs.map(([a, c]) => [a, 'x', c])];
          const text = lines.map((cells) => cells.map(quoted).join(delimiter)).join('\n');
          const bytes = Buffer.from(text.replaceAll('\n', end));
          const chunks = Array.from({ length: bytes.length }, (_, n) =>
            bytes.subarray(n * size, (n + 1) * size),
          );
          expect(await read(object({ a: string, c: string }), chunks)).toEqual(
            pairs.map(([a, c]) => ({ a, c })),
          );
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it('needs the encoding of bytes that are not UTF-8', async () => {
    const bytes = Buffer.from('id,name,active\n1,"Zo\xeb \x80\n9,x,1",1\n2,Bo,0', 'latin1');
    expect(await read(member, bytes)).toEqual([issue(/^2:6 .*not valid UTF-8.*encoding/), BO]);
    const options = { encoding: 'windows-1252' };
    expect(await read(member, bytes, options)).toEqual([{ ...ADA, name: 'Zoë €\n9,x,1' }, BO]);
    expect(await read(record(string), Buffer.from('\ufeffa\né'), options)).toEqual([{ a: 'é' }]);
    expect(
      await read(record(string), Buffer.from('a\n\x82\n\x82\xa0', 'latin1'), { encoding: 'sjis' }),
    ).toEqual([issue(/^2:1 .*not valid shift_jis/), { a: 'あ' }]);
  });

  it('keeps spaces in cells, unless they are a part of the delimiter', async () => {
    const text = 'id, name, active\n1, Ada, 1\n2, "Bo", 0';
    expect((await read(member, text))[0]).toEqual({ ...ADA, name: ' Ada' });
    expect(await read(member, text, { delimiter: ', ' })).toEqual([ADA, BO]);
  });

  it('needs the option for a decimal comma', async () => {
    const prices = object({ price: number });
    expect(await read(prices, 'price\n19,99', { decimal: ',' })).toEqual([{ price: 19.99 }]);
    expect(await read(prices, 'n;price\n1;19,99')).toEqual([issue(/^2:3 .*comma/)]);
  });
});

describe('the header', () => {
  it('fails once for a missing column, with a suggestion', async () => {
    expect(await read(member, 'Title\nid;nmae;active\n1;Ada;1\n2;Bo;0')).toEqual([
      "2:1 Missing column: 'name'. Did you mean 'name' instead of 'nmae'?",
    ]);
    expect(await read(member, '')).toEqual([issue(/^1:1 The file is empty/)]);
    expect(await read(member, 'id,name,active\n')).toEqual([]);
  });

  it('fails once for two columns of one field, or a column that is not allowed', async () => {
    expect(await read(member, 'id,name,active,Name\n1,a,1,b')).toEqual([
      issue(/^1:16 Columns 2 and 4 are both 'name'/),
    ]);
    expect(await read(member, 'id,name,active,x,x\n1,Ada,1,,')).toEqual([ADA]);
    expect(await read(record(string), 'x,x\n1,2')).toEqual([issue(/both 'x'/)]);
    expect(await read(d.exact({ id: natural }), 'id,x\n1,2\n3,4')).toEqual([
      "1:4 Unexpected column: 'x'",
    ]);
    expect(await read(object({ id: optional(natural) }), 'a,b\n1,2')).toEqual([
      "1:1 No column is named 'id'",
    ]);
  });

  it('is not a later row of data', async () => {
    expect(await read(record(string), 'name\nAda\nSmith, Cy\nDi')).toEqual([
      { name: 'Ada' },
      issue(/^3:7 The row has 2 cells/),
      { name: 'Di' },
    ]);
    expect(await read(record(string), 'tags\nred;blue\ngreen')).toEqual([
      { tags: 'red;blue' },
      { tags: 'green' },
    ]);
    const note = optional(string);
    expect(await read(object({ name: string, note }), 'Name,Remarks\nAda,x\nname,note')).toEqual([
      { name: 'Ada' },
      { name: 'name' },
    ]);
    expect(await read(object({ note }), 'a,b\n1,2\nx,note')).toEqual([issue(/^1:1 No column/)]);
  });

  it('is found under a title', async () => {
    for (const title of ['Email,,', 'Email', 'Email,,\nMarch,,', 'Exported,on,Monday']) {
      const text = `${title}\nid,email,x\n1,a@b.c,2`;
      expect(await read(object({ email: string }), text)).toEqual([{ email: 'a@b.c' }]);
    }
    expect(await read(record(string), 'Title;\na;b\n1;2')).toEqual([{ a: '1', b: '2' }]);
  });

  it.each(['a,,b\n1,x,2\n1,,2', 'a,b,\n1,2,x\n1,2,'])(
    'may have a column without a name, which only exact rejects: %j',
    async (text) => {
      const [fields, row] = [
        { a: natural, b: natural },
        { a: 1, b: 2 },
      ];
      expect(await read(object(fields), text)).toEqual([row, row]);
      expect(await read(d.exact(fields), text)).toEqual([issue(/^2:[35] /), row]);
    },
  );

  it('has the keys that a schema only requires', async () => {
    const decoder = fromJsonSchema({ type: 'object', required: ['a', 'b'] });
    expect(await read(decoder, 'A,B\n1,2')).toEqual([{ a: '1', b: '2' }]);
    expect(await read(decoder, 'A\n1\n2')).toEqual([issue(/^1:1 Missing column: 'b'/)]);
  });

  it('matches the keys of any object decoder', async () => {
    const text = 'Kind,User_ID,Other\na,1,x';
    const id = d.field(natural, { renameFrom: 'user_id' });
    const schema = { properties: { user_id: { type: 'integer' } }, required: ['user_id'] };
    expect(
      await read(object({ id, n: optional(natural, 5) }).transform(Object.values), text),
    ).toEqual([[1, 5]]);
    expect(await read(d.inexact({ id }), text)).toEqual([{ id: 1, Kind: 'a', Other: 'x' }]);
    expect(await read(taggedUnion('kind', { a: object({ id }) }), text)).toEqual([{ id: 1 }]);
    for (const each of [schema, { ...schema, type: 'object' }]) {
      expect(await read(fromJsonSchema(each), text)).toEqual([
        { user_id: 1, Kind: 'a', Other: 'x' },
      ]);
    }
    const typed = fromJsonSchema({ ...schema, type: 'object' });
    expect(await read(typed, 'a\n1\n2')).toEqual([issue(/^1:1 Missing column/)]);
    expect(await read(object({ a: natural, A: natural }), 'A,a\n1,2')).toEqual([{ A: 1, a: 2 }]);
  });
});

describe('a bad row', () => {
  it.each([
    [',Al,1', /^3:1 The cell of 'id' is empty$/],
    ['3,Al,', /^3:6 The cell of 'active' is empty$/],
    ['3,Al', /^3:1 The row ends before the column 'active'$/],
    ['3,Al,Jr,1', /^3:9 The row has 4 cells, but the header names 3/],
    ['3,Al,1,', /^3:8 The row has 4 cells/],
    ['3,"Al,1', /^3:3 The quote .* is not closed/],
    ['3,"Al"x,1', /^3:3 Text follows the closing quote/],
    ['3,"A\n""l""",maybe', /^4:8 Must be boolean/],
  ])('does not stop the others: %j', async (row, pattern) => {
    const text = `id,name,active\n1,Ada,1\n${row}\n2,Bo,0\n1,"Ada",1`;
    expect(await read(member, text)).toEqual([ADA, issue(pattern), BO, ADA]);
  });

  it('has the line on which it starts, and a frame with its cell', async () => {
    const text = 'id,name,active\n\n1,"A\nda",maybe';
    expect((await parseCsv(member, text).next()).value?.line).toBe(3);
    expect(await framesOf(member, text)).toMatch(
      /^4:5: .*\n {2}3 \| 1,"A\n {2}4 \| da",maybe\n {4}\| {5}\^{5}$/,
    );
  });

  it('fails soon if its quote is never closed', async () => {
    function* endless() {
      yield 'id,name,active\n1,"Ada,1\n';
      for (;;) yield '2,Bo,0\n'.repeat(100);
    }
    const rows = parseCsv(member, endless());
    expect((await rows.next()).value?.result.error?.issues).toMatchObject([
      { code: 'syntax', line: 2 },
    ]);
    expect((await rows.next()).value).toEqual({ line: 3, result: { ok: true, value: BO } });
  });

  it.each([
    '1,Al,"Q\nQQQ,x,Q',
    '1,Al,"Q\nQQQ,x,Q"x',
    'x,Al,QQQ',
    'x,Al,"Q\nQ"',
    'x,QQQ',
    '1,Al,Jr,QQQ',
    '1,Al,"QQQ',
  ])('shows no secret: %j', async (row) => {
    const frames = [
      await framesOf(object({ id: natural }), `id,name,Password\n${row}`),
      await framesOf(object({ id: natural, pin: secret(string) }), `id,name,PIN\n${row}`),
      await framesOf(object({ id: natural, password: string }), row),
      await framesOf(object({ ok: string, pin: secret(string) }), `ok,${row}`),
    ];
    for (const frame of frames) expect(frame).toMatch(/^\d[^Q]*$/);
  });
});

it('quotes no cell of a first row that lacks the column of a secret', async () => {
  const shape = { ok: string, pin: optional(secret(string)) };
  expect(await framesOf(d.exact(shape), 'ok,471199')).toMatch(/Column 2 is unknown[^7]*$/);
  expect(await framesOf(object(shape), 'ok,ok,471199')).not.toContain('471199');
  const login = object({ user: string, password: string });
  expect(await framesOf(login, 'ada,password1')).not.toContain('password1');
  expect(await framesOf(login, 'usre,password')).toMatch(/instead of 'usre'[^]*usre,password/);
});

it('waits for async steps', async () => {
  const name = refineAsync(string, async (text) => text !== 'root', 'Is taken');
  expect(await read(object({ name }), 'name\nroot\nAl', { decode: decodeAsync })).toEqual([
    '2:1 Is taken',
    { name: 'Al' },
  ]);
});

it('throws at once for a wrong argument', () => {
  expect(() => parseCsv(string, '')).toThrow('one row as an object');
  expect(() => parseCsv(member, null as never)).toThrow('second argument of parseCsv()');
  expect(() => parseCsv(member, '', { delimiter: '"' })).toThrow('delimiter of parseCsv()');
  expect(() => parseCsv(member, '', { decimal: ';' as never })).toThrow('decimal of parseCsv()');
  expect(() => parseCsv(member, '', { encoding: 'ansi' })).toThrow('encoding of parseCsv()');
});
