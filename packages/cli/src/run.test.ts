import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { decant } from '../testing/command.js';
import { parseArguments } from './arguments.js';
import { COMMANDS } from './commands.js';

const files = {
  's.json': { type: 'object' },
  'a.json': {},
  'notes.txt': '{}',
  'folder/b.json': {},
  'broken.json': '{ "type": }',
  'bad.json': { properties: { age: { minimum: '18' } } },
  'two.yaml': 'a: 1\n---\nb: 2\n',
  'api.json': { openapi: '3.1.0', components: { schemas: {} } },
  'swagger.json': { swagger: '2.0' },
  'float.yaml': 'openapi: 3.0\n',
  'events.json': { asyncapi: '3.0.0' },
  'pets.json': { openapi: '3.1.0', components: { schemas: { Pet: {} } } },
  'outer.json': { $ref: 's.json' },
  'list.json': { type: 'array' },
  'id.json': '{ "items": { "enum": [1, 12345678901234567891] } }',
  'old.json': { $schema: 'http://json-schema.org/draft-03/schema#' },
  'rows.csv': 'a\n1\n',
  'empty.jsonl': '',
};

it.each([
  ['chek', "Unknown command 'chek'. Did you mean 'check'?"],
  ['lint', "Unknown command 'lint'. The commands are check, generate, schema."],
  ['check --shema s.json', "Unknown option '--shema'. Did you mean '--schema'?"],
  ['check -schema s.json', "Unknown option '-schema'. Did you mean '--schema'?"],
  ['generate --output=a.ts', "Unknown option '--output'. Did you mean '--out'?"],
  ['check --quiet', "Unknown option '--quiet'. See 'decant check --help'."],
  ['check --schema', '--schema needs a value: --schema <file>'],
  ['check --schema --format json', '--schema needs a value: --schema <file>'],
  ['check --sensitive=no', '--sensitive takes no value.'],
  ['check --schema s.json --schema s.json', '--schema is given twice.'],
  ['check --format xml', "--format must be one of text, json, github, not 'xml'."],
  ['check a.json', 'Pass either --schema <file> or --decoder <module>#<export>.'],
  ['check --decoder d.ts --ref s.json', '--ref applies only with --schema.'],
  ['check --schema s.json --decimal ;', "--decimal must be '.' or ',', not ';'."],
  ['check --schema s.json *.yml', "No file matches '*.yml'."],
  [
    'check --schema s.json folder/',
    "folder/ is a directory. Name its files with a glob, as in 'folder/**/*.json'.",
  ],
  ['check --schema s.json gone.json', 'Cannot check gone.json: no such file or directory'],
  [
    'check --schema s.json notes.txt',
    'Cannot tell the type of notes.txt. Pass --input json, jsonc, jsonl, yaml, toml or csv.',
  ],
  ['check --schema gone.json a.json', 'Cannot read gone.json: no such file or directory'],
  [
    'check --schema broken.json a.json',
    /^Cannot read broken\.json: Invalid JSON at line 1, column 11/,
  ],
  [
    'check --schema bad.json a.json',
    'Cannot read the JSON Schema at bad.json#/properties/age/minimum: minimum must be a number',
  ],
  [
    'check --schema s.json#/gone a.json',
    "Cannot read the JSON Schema at s.json#/gone: 's.json#/gone' leads to nothing",
  ],
  ['check --schema two.yaml a.json', 'two.yaml has 2 documents, but a schema must be one.'],
  [
    'check --schema api.json a.json',
    /Name one of its schemas: <file>#\/components\/schemas\/<name>$/,
  ],
  [
    'check --schema https://example.invalid/s.json',
    'https://example.invalid/s.json is not fetched. Save a copy, and pass its path.',
  ],
  ['check --decoder gone.ts#a a.json', 'Cannot load gone.ts: no such file or directory'],
  ['generate', 'Pass either --schema <file> or --samples <files...>.'],
  ['generate --schema s.json out.ts', "Unexpected argument 'out.ts'. To write a file, use --out."],
  [
    'generate --schema s.json --out folder',
    'Cannot write folder: illegal operation on a directory',
  ],
  [
    'generate --samples *.json --out ./a.json',
    '--out would overwrite ./a.json, which is an input.',
  ],
  ['generate --schema s.json --out s.json', '--out would overwrite s.json, which is an input.'],
  ['generate --schema outer.json --out s.json', /^--out would overwrite s\.json/],
  ['generate --schema s.json --ref a.json --out a.json', /^--out would overwrite a\.json/],
  ['generate --schema s.json --input yaml', '--input applies only with --samples.'],
  ['generate --samples a.json --ref s.json', '--ref applies only with --schema.'],
  [
    'check --schema swagger.json a.json',
    'swagger.json is a whole Swagger document. Name one of its schemas: <file>#/definitions/<name>',
  ],
  ['check --schema row.ts#row a.json', /^row\.ts is a module, .* use --decoder\.$/],
  [
    'check --schema pets.json#Pet a.json',
    "#Pet is not a pointer. Did you mean 'pets.json#/components/schemas/Pet'?",
  ],
  ['check --schema float.yaml a.json', /^float\.yaml is a whole OpenAPI document/],
  ['check --schema events.json a.json', /^events\.json is a whole AsyncAPI document/],
  ['generate --schema events.json', /^events\.json is a whole AsyncAPI document/],
  ['check --schema id.json a.json', /enum of about 12345678901234567000\. .* cannot be compared/],
  ['generate --schema id.json', /enum of about 12345678901234567000\. .* cannot be compared/],
  [
    'check --schema s.json --encoding bogus rows.csv rows.csv',
    "--encoding must name an encoding, such as windows-1252, not 'bogus'.",
  ],
  [
    'check --schema s.json --encoding latin1 a.json',
    '--encoding applies only to CSV, and no file is read as CSV.',
  ],
  [
    'check --schema s.json --delimiter " rows.csv',
    '--delimiter must not have a double quote or a line break.',
  ],
  [
    'check --schema list.json rows.csv',
    'Cannot check rows.csv: For CSV, the schema or decoder must describe one row as an object, but it takes: array',
  ],
  ['schema d.ts#a --out d.ts', '--out would overwrite d.ts, which is an input.'],
  [
    'check --schema old.json a.json',
    /draft-03.* is none of the drafts .* a meta-schema from --ref/,
  ],
  ['generate --schema api.json', 'api.json has no schemas under components/schemas.'],
  [
    'generate --schema swagger.json',
    'swagger.json is a Swagger 2 document. Convert it to OpenAPI 3 first.',
  ],
  ['generate --samples rows.csv', /^rows\.csv is CSV/],
  ['generate --samples empty.jsonl', 'The files hold no samples.'],
  ['generate --samples broken.json', /^Cannot read broken\.json: Invalid JSON/],
  ['schema', 'Name one decoder, as in: decant schema ./settings.ts#settings'],
])('says in one line why it cannot run: %s', async (line, message) => {
  const { status, stderr } = await decant(line, files);
  const [, text] = /^decant: (.*)\n$/.exec(stderr) ?? [];
  expect(text).toEqual(typeof message === 'string' ? message : expect.stringMatching(message));
  expect(status).toBe(2);
});

it('does not overwrite an input through a link', async () => {
  const { directory } = await decant('--version', files);
  const [input, link] = [join(directory, 's.json'), join(directory, 'link.ts')];
  linkSync(input, link);
  const { stderr } = await decant(['generate', '--schema', input, '--out', link]);
  expect(stderr).toContain('--out would overwrite');
});

it('does not wait for input from a terminal', async () => {
  const { stderr } = await decant('check --schema s.json', files, { isTTY: true });
  expect(stderr).toBe('decant: Name at least one file, or pipe one to standard input.\n');
});

it('prints its help and its version', async () => {
  const help = await decant('--help');
  expect(help.status).toBe(0);
  expect(help.stdout).toContain('  generate  Write');
  expect(await decant('')).toMatchObject({ status: 2, stdout: '', stderr: help.stdout });
  expect((await decant('help check')).stdout).toBe((await decant('check -h')).stdout);
  expect((await decant('--version')).stdout).toMatch(/^\d+\.\d+\.\d+/);
});

it.each(COMMANDS)(
  'has help for $name that fits 100 columns, with valid examples',
  async (command) => {
    const { stdout } = await decant(`${command.name} --help`);
    for (const { name } of command.flags) expect(stdout).toContain(`\n  --${name}`);
    expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
    for (const example of command.examples)
      expect(() => parseArguments(command, example.split(' '))).not.toThrow();
  },
);
