import type { Decoder } from '@decant/core';
import { assertAbsent, type Arguments } from '../arguments.js';
import { attempt, CommandError, reasonOf } from '../errors.js';
import { usesColor, write, type Host, type Status } from '../host.js';
import { filesOf, type InputFile } from '../input/files.js';
import { decodeFile, typeOf, type Decode, type InputType } from '../input/readers.js';
import { count, errorLine } from '../text.js';
import { csvOptionsOf } from './csv-options.js';
import { Progress } from './progress.js';
import {
  githubReporter,
  jsonReporter,
  textReporter,
  type Counts,
  type Reporter,
} from './reporters.js';

/** A decoder, and the way to run it on a value of a file. */
interface Checker {
  readonly decoder: Decoder<unknown>;
  decodeFor(type: InputType): Decode | undefined;
}

async function moduleChecker(location: string, args: Arguments, cwd: string): Promise<Checker> {
  assertAbsent(args, ['ref', 'ignore-formats'], 'with --schema');
  const { loadDecoder } = await import('../input/decoder-module.js');
  const { guardedDecode } = await import('./guarded-decode.js');
  const decoder = await loadDecoder(location, cwd);
  const decode = guardedDecode(decoder, args.has('sensitive'));
  return { decoder, decodeFor: () => decode };
}

async function schemaChecker(location: string, args: Arguments, cwd: string): Promise<Checker> {
  const { assertIsOneSchema, loadSchemaFiles } = await import('../input/schema-files.js');
  const { hidingWriteOnly } = await import('./write-only.js');
  const options = { cwd, refs: args.getAll('ref'), formats: !args.has('ignore-formats') };
  const files = await loadSchemaFiles(location, options);
  assertIsOneSchema(files);
  const root = files.read({ $ref: `${files.uri}#${files.fragment}` });
  const decoder = hidingWriteOnly(root, files.documents);
  // A reader rejects an integer past 2^53, to keep a rounded value from a program. Here it is valid,
  // and nobody gets the value. So the decoder runs by itself, except on CSV, whose cells are text.
  const decode: Decode = (_prepared, value) => Promise.resolve(decoder.decode(value));
  return { decoder, decodeFor: (type) => (type === 'csv' ? undefined : decode) };
}

function reporterOf(args: Arguments, host: Host): Reporter {
  const [format, sensitive] = [args.get('format'), args.has('sensitive')];
  if (format === 'json') return jsonReporter(sensitive);
  if (format === 'github') return githubReporter(sensitive);
  return textReporter({ color: usesColor(host), sensitive });
}

/** `decant check` */
export async function check(args: Arguments, host: Host): Promise<Status> {
  if (args.has('schema') === args.has('decoder')) {
    throw new CommandError('Pass either --schema <file> or --decoder <module>#<export>.');
  }
  const schema = args.get('schema');
  const checker = await (schema === undefined
    ? moduleChecker(args.get('decoder') as string, args, host.cwd())
    : schemaChecker(schema, args, host.cwd()));
  const files = await filesOf(args.positionals, host);
  const csvOptions = csvOptionsOf(args, files);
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
    const options = { ...csvOptions, decode: checker.decodeFor(type) };
    for await (const { error } of decodeFile(checker.decoder, file, type, options)) {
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
