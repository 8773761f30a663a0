import { basename, dirname, extname } from 'node:path';
import type { Decoder, DecodeResult } from '@decant/core';
import { parseJson, parseJsonLines } from '@decant/io';
import { CommandError } from '../errors.js';
import { STDIN_NAME, type InputFile } from './files.js';

export type InputType = 'json' | 'jsonc' | 'jsonl' | 'yaml' | 'toml' | 'csv';

/** Runs in place of `prepared.decode`. A reader makes `prepared` from the decoder that it is given. */
export type Decode = (prepared: Decoder<unknown>, value: unknown) => Promise<DecodeResult<unknown>>;

export interface ReadOptions {
  readonly decode?: Decode | undefined;
  readonly delimiter?: string | undefined;
  readonly decimal?: '.' | ',' | undefined;
  readonly encoding?: string | undefined;
}

const EXTENSIONS: ReadonlyMap<string, InputType> = new Map([
  ['.json', 'json'],
  ['.jsonc', 'jsonc'],
  ['.code-workspace', 'jsonc'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.toml', 'toml'],
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
]);

/** Files that end in `.json`, although their tools allow comments. */
const COMMENTED = /^(?:[jt]sconfig.*|\.?devcontainer|\.eslintrc)\.json$/;

/** The type of a file, if its name tells. */
export function typeByName(name: string): InputType | undefined {
  if (name === STDIN_NAME) return 'json';
  const type = EXTENSIONS.get(extname(name).toLowerCase());
  const hasComments = COMMENTED.test(basename(name)) || basename(dirname(name)) === '.vscode';
  return type === 'json' && hasComments ? 'jsonc' : type;
}

/** The type that `--input` gives, or else the one that the file's name tells. */
export function typeOf({ name }: InputFile, given: string | undefined): InputType {
  const type = (given as InputType | undefined) ?? typeByName(name);
  if (type) return type;
  throw new CommandError(
    `Cannot tell the type of ${name}. Pass --input json, jsonc, jsonl, yaml, toml or csv.`,
  );
}

/** Decodes each value in a file: the whole file, or each of its documents, lines or rows. */
export async function* decodeFile(
  decoder: Decoder<unknown>,
  file: InputFile,
  type: InputType,
  { decode, ...csv }: ReadOptions = {},
): AsyncGenerator<DecodeResult<unknown>> {
  const options = decode ? { decode } : {};
  if (type === 'json' || type === 'jsonc') {
    const [bytes, comments] = [await file.bytes(), type === 'jsonc'];
    yield decode
      ? parseJson(decoder, bytes, { comments, decode })
      : parseJson(decoder, bytes, { comments });
    return;
  }
  if (type === 'jsonl') {
    for await (const { result } of parseJsonLines(decoder, file.chunks(), options)) yield result;
    return;
  }
  const { parseCsv, parseToml, parseYaml, parseYamlDocuments } = await import('@decant/files');
  if (type === 'csv') {
    const rows = parseCsv(decoder, file.chunks(), { ...csv, ...options });
    for await (const { result } of rows) yield result;
    return;
  }
  const bytes = await file.bytes();
  if (type === 'toml') {
    yield decode ? parseToml(decoder, bytes, { decode }) : parseToml(decoder, bytes);
    return;
  }
  let isEmpty = true;
  for await (const { result } of parseYamlDocuments(decoder, bytes, options)) {
    isEmpty = false;
    yield result;
  }
  // An empty file must not pass unchecked.
  if (isEmpty) yield decode ? parseYaml(decoder, bytes, { decode }) : parseYaml(decoder, bytes);
}
