import type { Decoder } from '@decant/core';
import type { Arguments } from '../arguments.js';
import { attempt, CommandError, reasonOf } from '../errors.js';
import { usesColor, write, type Host, type Status } from '../host.js';
import { loadDecoder } from '../input/decoder-module.js';
import { filesOf, type InputFile } from '../input/files.js';
import { decodeFile, typeOf, type ReadOptions } from '../input/readers.js';
import { loadSchemaFiles } from '../input/schema-files.js';
import { count, errorLine } from '../text.js';
import { Progress } from './progress.js';
import {
  githubReporter,
  jsonReporter,
  textReporter,
  type Counts,
  type Reporter,
} from './reporters.js';

/** The decoder of `--schema` or `--decoder`, and the way to run it. */
async function decoderOf(
  args: Arguments,
  cwd: string,
): Promise<[Decoder<unknown>, ReadOptions['decode']]> {
  const [schema, module] = [args.get('schema'), args.get('decoder')];
  if (module !== undefined) {
    const misplaced = ['ref', 'ignore-formats'].find((name) => args.has(name));
    if (misplaced) throw new CommandError(`--${misplaced} applies only with --schema.`);
    const { decodeAsync } = await import('@decant/async');
    return [await loadDecoder(module, cwd), decodeAsync];
  }
  const options = { cwd, refs: args.getAll('ref'), formats: !args.has('ignore-formats') };
  const files = await loadSchemaFiles(schema as string, options);
  return [files.read({ $ref: `${files.uri}#${files.fragment}` }), undefined];
}

function csvOptionsOf(args: Arguments): ReadOptions {
  const [delimiter, decimal, encoding] = ['delimiter', 'decimal', 'encoding'].map((name) =>
    args.get(name),
  );
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new CommandError(`--decimal must be '.' or ',', not '${decimal}'.`);
  }
  return {
    delimiter: delimiter === 'tab' || delimiter === '\\t' ? '\t' : delimiter,
    decimal,
    encoding,
  };
}

function reporterOf(args: Arguments, host: Host): Reporter {
  const format = args.get('format');
  if (format === 'json') return jsonReporter();
  if (format === 'github') return githubReporter();
  return textReporter({ color: usesColor(host), sensitive: args.has('sensitive') });
}

/** `decant check` */
export async function check(args: Arguments, host: Host): Promise<Status> {
  if (args.has('schema') === args.has('decoder')) {
    throw new CommandError('Pass either --schema <file> or --decoder <module>#<export>.');
  }
  const csvOptions = csvOptionsOf(args);
  const [decoder, decode] = await decoderOf(args, host.cwd());
  const files = await filesOf(args.positionals, host);
  const reporter = reporterOf(args, host);
  const progress = new Progress(host);
  const counts: Counts = {
    files: files.length,
    valid: 0,
    invalid: 0,
    unchecked: 0,
    values: 0,
    issues: 0,
  };

  async function verdictOf(file: InputFile, index: number): Promise<'valid' | 'invalid'> {
    const describe = (): string =>
      `Checked ${count(counts.values, 'value')}. File ${index + 1} of ${files.length}: ${file.name}`;
    const type = typeOf(file, args.get('input'));
    const issuesBefore = counts.issues;
    progress.update(describe);
    for await (const { error } of decodeFile(decoder, file, type, { ...csvOptions, decode })) {
      counts.values++;
      if (error) {
        counts.issues += error.issues.length;
        progress.clear();
        await write(host.stdout, reporter.failure(file.name, error));
      }
      progress.update(describe);
    }
    return counts.issues > issuesBefore ? 'invalid' : 'valid';
  }

  for (const [index, file] of files.entries()) {
    try {
      counts[await attempt(`Cannot check ${file.name}`, () => verdictOf(file, index))]++;
    } catch (thrown) {
      counts.unchecked++;
      progress.clear();
      await write(host.stderr, errorLine(reasonOf(thrown)));
    }
  }
  progress.clear();
  await write(host.stdout, reporter.end(counts));
  if (counts.unchecked > 0) return 2;
  return counts.invalid > 0 ? 1 : 0;
}
