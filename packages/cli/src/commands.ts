// The commands, their options and their help. A command's code is loaded only when it runs.
import type { Arguments, Flag } from './arguments.js';
import type { Host, Status } from './host.js';

export interface Command {
  readonly name: string;
  readonly summary: string;
  readonly usage: readonly string[];
  readonly details: string;
  readonly flags: readonly Flag[];
  readonly examples: readonly string[];
  run(args: Arguments, host: Host): Promise<Status>;
}

const REF: Flag = {
  name: 'ref',
  value: '<url>=<file>',
  isRepeatable: true,
  help: 'A local copy of a schema that a $ref names by URL. Nothing is fetched.\nWithout <url>=, the file goes by its $id. May be repeated.',
};

const INPUT: Flag = {
  name: 'input',
  value: '<type>',
  choices: ['json', 'jsonc', 'jsonl', 'yaml', 'toml', 'csv'],
  help: "How to read the files. By default a file's name tells, and standard\ninput is JSON. jsonc is JSON with comments and trailing commas.",
};

const OUT: Flag = {
  name: 'out',
  value: '<file>',
  help: 'Write to this file instead of printing. A file that exists is replaced.',
};

const CHECK: Command = {
  name: 'check',
  summary: 'Check JSON, YAML, TOML and CSV files against a JSON Schema or a decoder',
  usage: [
    '--schema <file> [options] [files...]',
    '--decoder <module>#<export> [options] [files...]',
  ],
  details: `A file is a path, a quoted glob, or - for standard input, which is also the default.
Each document of YAML, each line of JSON Lines and each row of CSV is checked by itself.`,
  flags: [
    {
      name: 'schema',
      value: '<file>',
      help: 'A JSON Schema, in JSON or YAML. Name a part with a pointer, as in\nopenapi.yaml#/components/schemas/Pet.',
    },
    {
      name: 'decoder',
      value: '<module>#<export>',
      help: 'A decoder in a JavaScript or TypeScript module, which is run. Without\n#<export>, the default export or the only decoder.',
    },
    REF,
    { name: 'ignore-formats', help: "Do not check a JSON Schema's format keywords." },
    INPUT,
    {
      name: 'format',
      value: '<format>',
      choices: ['text', 'json', 'github'],
      help: 'How to report. github makes annotations in GitHub Actions.',
    },
    { name: 'sensitive', help: 'Hide every value in the report, not only credentials.' },
    {
      name: 'delimiter',
      value: '<char>',
      help: "CSV: what separates the cells, or 'tab'. By default it is detected.",
    },
    { name: 'decimal', value: '<char>', help: "CSV: the decimal mark, '.' or ','." },
    {
      name: 'encoding',
      value: '<name>',
      help: 'CSV: an encoding other than UTF-8 or UTF-16, such as windows-1252.',
    },
  ],
  examples: [
    "--schema schema.json '.github/workflows/*.yml'",
    '--decoder ./settings.ts#settings config.toml members.csv',
    '--schema event.json --input jsonl --format json < events.log',
  ],
  run: async (args, host) => (await import('./check/check.js')).check(args, host),
};

const GENERATE: Command = {
  name: 'generate',
  summary: 'Write TypeScript decoders from a JSON Schema, an OpenAPI document or samples',
  usage: ['--schema <file> [options]', '--samples <files...> [options]'],
  details: `The module exports a decoder and a type for each named schema, such as pullRequest and
PullRequest. A keyword that no plain decoder says is checked by fromJsonSchema, and counted.`,
  flags: [
    {
      name: 'schema',
      value: '<file>',
      help: 'A JSON Schema or an OpenAPI 3 document, in JSON or YAML. With a pointer,\nas in api.yaml#/components/schemas/Pet, only that part and what it needs.',
    },
    { name: 'samples', help: 'Infer a decoder from the files: JSON, JSON Lines, YAML or TOML.' },
    { name: 'name', value: '<name>', help: 'The name of the root decoder. The default is root.' },
    OUT,
    REF,
    INPUT,
  ],
  examples: ['--schema openapi.yaml --out api.ts', '--samples a.json b.json --name order'],
  run: async (args, host) => (await import('./generate/generate.js')).generate(args, host),
};

const SCHEMA: Command = {
  name: 'schema',
  summary: "Print a decoder's JSON Schema, for an editor to complete a file with",
  usage: ['<module>#<export> [options]'],
  details: `The module is JavaScript or TypeScript, and is run. Without #<export>, the decoder is the
default export or the only decoder.`,
  flags: [
    {
      name: 'target',
      value: '<target>',
      choices: ['draft-2020-12', 'draft-07', 'openapi-3.0', 'strict', 'portable'],
      help: 'The kind of schema. Editors support draft-07 best.',
    },
    {
      name: 'io',
      value: '<side>',
      choices: ['input', 'output'],
      help: 'Describe what the decoder reads, or what it returns.',
    },
    {
      name: 'unrepresentable',
      value: '<what>',
      choices: ['throw', 'any'],
      help: 'For a part that no schema can describe: fail, or allow anything.',
    },
    OUT,
  ],
  examples: ['./settings.ts#settings --target draft-07 --out settings.schema.json'],
  run: async (args, host) => (await import('./schema.js')).schema(args, host),
};

export const COMMANDS: readonly Command[] = [CHECK, GENERATE, SCHEMA];

const STATUS =
  'Exit status: 0 if all is well, 1 if a file is invalid, 2 if the work could not be done.';

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n');
}

function examplesOf({ name, examples }: Command): string[] {
  return examples.map((example) => `decant ${name} ${example}`);
}

function flagLines(flag: Flag): string[] {
  const { name, value, choices, help } = flag;
  const label = `--${name}${value ? ` ${value}` : ''}`;
  const listed = choices?.map((choice, at) =>
    at === 0 && flag !== INPUT ? `${choice} (default)` : choice,
  );
  const lines = [...help.split('\n'), ...(listed ? [`One of: ${listed.join(', ')}.`] : [])];
  const indented = lines.map((line) => ' '.repeat(22) + line);
  return label.length > 20
    ? [label, ...indented]
    : [label.padEnd(22) + lines[0], ...indented.slice(1)];
}

export function helpOf(command: Command): string {
  const { name, summary, usage, details, flags } = command;
  return [
    `${summary}.`,
    section(
      'Usage',
      usage.map((line) => `decant ${name} ${line}`),
    ),
    details,
    section('Options', flags.flatMap(flagLines)),
    section('Examples', examplesOf(command)),
    STATUS,
  ].join('\n\n');
}

export const OVERVIEW: string = [
  section('Usage', ['decant <command> [options]', 'decant <command> --help', 'decant --version']),
  section(
    'Commands',
    COMMANDS.map(({ name, summary }) => name.padEnd(10) + summary),
  ),
  section(
    'Examples',
    COMMANDS.flatMap((command) => examplesOf(command).slice(0, 2)),
  ),
  STATUS,
].join('\n\n');
