// Times each reader beside its parser and `decode`, in turns.
import { deepStrictEqual } from 'node:assert';
import { Readable } from 'node:stream';
import { array, coerce, object } from '@decant/all';
import { parseCsv, parseToml, parseYaml } from '@decant/files';
import { dump, load } from 'js-yaml';
import Papa from 'papaparse';
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import { serve } from '../processes.js';
import { takeAsyncSample, undisturbed, type Run } from '../timing.js';
import { member, members, tomlOf } from './members.js';

export interface Comparison {
  readonly text: string;
  readonly parser: string;
  readonly readerNanoseconds: number;
  readonly parserAndDecodeNanoseconds: number;
}

const file = object({ members: array(member) });
const row = coerce(member);

async function readCsv(text: string): Promise<unknown[]> {
  const results: unknown[] = [];
  for await (const { result } of parseCsv(member, chunksOf(text))) results.push(result);
  return results;
}

/** Papa Parse's own way to stream, with a callback for each row. */
function readCsvByHand(text: string): Promise<unknown[]> {
  const results: unknown[] = [];
  return new Promise((resolve) => {
    Papa.parse(chunksOf(text), {
      header: true,
      step: ({ data }) => void results.push(row.decode(data)),
      complete: () => resolve(results),
    });
  });
}

function chunksOf(text: string): Readable {
  const size = 65_536;
  const count = Math.ceil(text.length / size);
  return Readable.from(
    Array.from({ length: count }, (_, n) => text.slice(n * size, (n + 1) * size)),
  );
}

type Case = [text: string, parser: string, input: string, reader: Run, parserAndDecode: Run];

function casesOf(count: number): Case[] {
  const rows = members(count);
  const size = count.toLocaleString('en');
  return [
    [
      `YAML, ${size} records`,
      'js-yaml',
      dump({ members: rows }),
      (text) => parseYaml(file, text as string),
      (text) => file.decode(load(text as string)),
    ],
    [
      `TOML, ${size} records`,
      'toml-eslint-parser',
      tomlOf(rows),
      (text) => parseToml(file, text as string),
      (text) => file.decode(getStaticTOMLValue(parseTOML(text as string))),
    ],
  ];
}

async function compare([text, parser, input, ...runs]: Case, turns: number): Promise<Comparison> {
  const [reader, parserAndDecode] = runs;
  const output = await reader(input);
  deepStrictEqual(output, await parserAndDecode(input));
  if (![output].flat().every((result) => (result as { ok: boolean }).ok)) {
    throw new Error(`${text} is not valid.`);
  }
  const samples: [number[], number[]] = [[], []];
  const kept: unknown[] = [];
  for (let turn = 0; turn < turns; turn++) {
    samples[0].push(await takeAsyncSample(reader, [input], kept));
    samples[1].push(await takeAsyncSample(parserAndDecode, [input], kept));
  }
  // The first third of the turns warms up.
  const timeOf = (all: number[]): number => undisturbed(all.slice(Math.floor(turns / 3)));
  return {
    text,
    parser,
    readerNanoseconds: timeOf(samples[0]),
    parserAndDecodeNanoseconds: timeOf(samples[1]),
  };
}

serve({
  measure: async ({ turns }: { turns: number }): Promise<Comparison[]> => {
    const csv: Case = [
      'CSV, 10,000 rows',
      'papaparse',
      Papa.unparse(members(10_000)),
      (text) => readCsv(text as string),
      (text) => readCsvByHand(text as string),
    ];
    const comparisons: Comparison[] = [];
    for (const each of [...casesOf(10), ...casesOf(1000), csv]) {
      comparisons.push(await compare(each, turns));
    }
    return comparisons;
  },
});
