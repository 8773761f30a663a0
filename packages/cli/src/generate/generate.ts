import { assertAbsent, type Arguments } from '../arguments.js';
import { CommandError } from '../errors.js';
import { assertKeepsInputs, write, writeResult, type Host, type Status } from '../host.js';
import { filesOf } from '../input/files.js';
import { loadSchemaFiles } from '../input/schema-files.js';
import { readSamples } from '../input/values.js';
import { readManifest } from '../manifest.js';
import { count } from '../text.js';
import { modelOf } from './definitions.js';
import { moduleOf, type GeneratedModule } from './module.js';
import { SAMPLE_FORMATS, schemaOfSamples } from './samples/infer.js';

/** `Generated 3 decoders. 2 parts of 1 decoder fall back on fromJsonSchema: not (1), oneOf (1).` */
function closingLine({ decoders, fallbacks }: GeneratedModule): string {
  const lead = `Generated ${count(decoders, 'decoder')}.`;
  const parts = [...fallbacks.values()].flat();
  if (parts.length === 0) return `${lead} No part falls back on fromJsonSchema.`;
  const uses = new Map<string, number>();
  for (const keyword of parts.flat().sort()) uses.set(keyword, (uses.get(keyword) ?? 0) + 1);
  const keywords = [...uses]
    .sort(([, first], [, second]) => second - first)
    .map(([keyword, times]) => `${keyword} (${times})`);
  const subject = `${count(parts.length, 'part')} of ${count(fallbacks.size, 'decoder')}`;
  return `${lead} ${subject} ${parts.length === 1 ? 'falls' : 'fall'} back on fromJsonSchema: ${keywords.join(', ')}.`;
}

async function fromSchema(
  location: string,
  args: Arguments,
  host: Host,
  library: string,
): Promise<GeneratedModule> {
  assertAbsent(args, ['input'], 'with --samples');
  const [extra] = args.positionals;
  if (extra !== undefined)
    throw new CommandError(`Unexpected argument '${extra}'. To write a file, use --out.`);
  const files = await loadSchemaFiles(location, {
    cwd: host.cwd(),
    refs: args.getAll('ref'),
    formats: true,
  });
  assertKeepsInputs(host, args.get('out'), files.paths);
  return moduleOf(modelOf(files, args.get('name') ?? 'root'), { library });
}

async function fromSamples(args: Arguments, host: Host, library: string): Promise<GeneratedModule> {
  assertAbsent(args, ['ref'], 'with --schema');
  const files = await filesOf(args.positionals, host);
  assertKeepsInputs(
    host,
    args.get('out'),
    files.map(({ name }) => name),
  );
  const samples: unknown[] = [];
  for (const file of files) {
    for (const sample of await readSamples(file, args.get('input'))) samples.push(sample);
  }
  if (samples.length === 0) throw new CommandError('The files hold no samples.');
  const definitions = new Map([['#', schemaOfSamples(samples)]]);
  const exports = [[args.get('name') ?? 'root', '#'] as const];
  return moduleOf({ definitions, exports }, { library, formats: SAMPLE_FORMATS });
}

/** `decant generate` */
export async function generate(args: Arguments, host: Host): Promise<Status> {
  const location = args.get('schema');
  if (args.has('schema') === args.has('samples')) {
    throw new CommandError('Pass either --schema <file> or --samples <files...>.');
  }
  const library = readManifest().name === 'decant' ? 'decant' : '@decant/all';
  const module = await (location === undefined
    ? fromSamples(args, host, library)
    : fromSchema(location, args, host, library));
  await writeResult(host, args.get('out'), module.text);
  await write(host.stderr, `${closingLine(module)}\n`);
  return 0;
}
