import { Readable } from 'node:stream';
import { number, object, unknown } from '@decant/core';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { formatSource } from '../source/format-source.js';
import { parseJsonLines, type JsonLinesOptions, type JsonLinesSource } from './json-lines.js';

async function read(source: JsonLinesSource, options?: JsonLinesOptions) {
  const rows = [];
  for await (const { line, result } of parseJsonLines(unknown, source, options)) {
    const issue = result.error?.issues[0];
    rows.push([line, issue ? `${issue.line}:${issue.column} ${issue.code}` : result.value]);
  }
  return rows;
}

function cut<T extends string | Buffer>(whole: T, places: number[]) {
  const ends = [...places.map((at) => at % (whole.length + 1)).sort((a, b) => a - b), whole.length];
  return ends.map((end, index) => whole.slice(ends[index - 1] ?? 0, end));
}

const encodings = [
  (text: string) => text,
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(text, 'utf16le').swap16(),
];

it('skips blank lines and goes on after a bad one, from any kind of source', async () => {
  const text = '1\n\n \t\n{,\n"é"';
  const sources = [
    text,
    Buffer.from(text),
    text.split(''),
    new Blob([text]).stream(),
    Readable.from([Buffer.from(text)]),
  ];
  for (const source of sources) {
    expect(await read(source)).toEqual([
      [1, 1],
      [4, '4:2 syntax'],
      [5, 'é'],
    ]);
  }
  expect(await read('')).toEqual([]);
  expect(await read(Buffer.from('7'))).toEqual([[1, 7]]);
});

it('gives the same lines for any encoding, mark, line end and cuts', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...Array.from('aé日😀\n\u0a0d\u2028\ufeff\ufffd')),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.option(text)),
      fc.constantFrom(...encodings),
      fc.constantFrom('', '\ufeff'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.array(fc.nat(), { maxLength: 40, size: 'max' }),
      async (values, write, mark, end, places) => {
        const lines = values.map((value) => (value === null ? '' : JSON.stringify(value)));
        expect(await read(cut(write(mark + lines.join(end)), places))).toEqual(
          values.flatMap((value, index) => (value === null ? [] : [[index + 1, value]])),
        );
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
});

it('gives the same lines for any bytes, however they are cut', async () => {
  const byte = fc.constantFrom(0, 10, 13, 34, 49, 0x80, 0x9f, 0xc3, 0xd8, 0xdc, 0xe2, 0xf0, 0xff);
  await fc.assert(
    fc.asyncProperty(fc.array(byte, { maxLength: 20 }), fc.array(fc.nat()), async (all, places) => {
      const bytes = Buffer.from(all);
      const options = { maxLineLength: 4 };
      expect(await read(cut(bytes, places), options)).toEqual(await read(bytes, options));
    }),
    { seed: 4, numRuns: 2000 },
  );
});

it('fails only the line that has invalid bytes', async () => {
  expect(await read(Buffer.from('1\r\n"Zoë"\r\n3\n"é', 'latin1'))).toEqual([
    [1, 1],
    [2, '2:4 syntax'],
    [3, 3],
    [4, '4:2 syntax'],
  ]);
});

it('reads a source that fills one buffer again and again', async () => {
  function* reusing() {
    const buffer = Buffer.alloc(1);
    for (const byte of Buffer.from('"😀"\n')) yield buffer.fill(byte);
  }
  expect(await read(reusing())).toEqual([[1, '😀']]);
});

it('gives positions in the whole file', async () => {
  const { value } = await parseJsonLines(object({ n: number }), '\n\n{"n":"x"}').next();
  expect(formatSource(value!.result.error!, { filename: 'log' })).toBe(
    `log:3:6: Value at key 'n': Must be number\n  3 | {"n":"x"}\n    |      ^^^`,
  );
});

it('refuses a line over the limit, and goes on', async () => {
  expect(await read('123\r\n1234\r\n5', { maxLineLength: 3 })).toEqual([
    [1, 123],
    [2, '2:1 too_big'],
    [3, 5],
  ]);
});

it('refuses an endless line without waiting for its end', async () => {
  function* endless() {
    for (;;) yield '1'.repeat(100_000);
  }
  const { value } = await parseJsonLines(unknown, endless()).next();
  expect(value?.result.error?.issues).toMatchObject([{ code: 'too_big', max: 10_000_000 }]);
});

it('releases the source when the loop is left', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ pull: (queue) => queue.enqueue('1\n'), cancel });
  const readable = Readable.from(Array(100).fill('1\n'));
  for (const source of [stream, readable])
    for await (const _ of parseJsonLines(number, source)) break;
  expect([cancel.mock.calls.length, stream.locked, readable.destroyed]).toEqual([1, false, true]);
});

it("throws the source's own error, and for what is no source", async () => {
  const stream = new ReadableStream({ pull: (queue) => queue.error(new Error('Reset')) });
  await expect(read(stream)).rejects.toThrow('Reset');
  expect(stream.locked).toBe(false);
  await expect(read([1] as never)).rejects.toThrow('must be a string or bytes, not number');
  expect(() => parseJsonLines(unknown, null as never)).toThrow('must be a string, bytes, a stream');
  expect(() => parseJsonLines(unknown, '', { maxLineLength: NaN })).toThrow('from 1 up');
});
