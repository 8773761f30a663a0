// The built command as a process, with decoders from modules.
import { expect, test } from 'vitest';
import { Project } from './project.js';

const SETTINGS = `
import * as d from '@decant/all';
import { Mode } from './mode.js';
export const settings: d.Decoder<unknown> = d.exact({
  mode: d.enum_(Mode),
  port: d.optional(d.integer, 80),
});
export const other = d.string;
export const limit = 3;`;

const TYPESCRIPT = {
  'settings.ts': SETTINGS,
  'mode.ts': "export enum Mode { Fast = 'fast', Safe = 'safe' }",
};

test('checks TOML and CSV with a decoder from TypeScript', () => {
  const project = new Project({
    ...TYPESCRIPT,
    'a.toml': 'mode = "fast"',
    'b.csv': 'Mode;Port\nsafe;1\nslow;2\n',
  });
  const { status, stdout } = project.decant([
    'check',
    '--decoder',
    './settings.ts#settings',
    'a.toml',
    'b.csv',
  ]);
  expect(stdout).toMatch(/^b\.csv:3:1: .*Must be one of 'fast', 'safe'/);
  expect(stdout).toContain('Checked 2 files (3 values): 1 valid, 1 invalid with 1 issue.\n');
  expect(status).toBe(1);
});

test('gives an async decoder positions, exact integers and secrets in every type of file', () => {
  const decoder = `
    import * as d from '@decant/all';
    await Promise.resolve();
    setInterval(() => {}, 1000);
    const id = d.refineAsync(d.bigint, async (value) => value !== 12345678901234567891n, 'Is taken');
    export default d.object({ pin: d.secret(d.string), id });`;
  const json = '{"pin":"s3same","id":12345678901234567891}';
  const files = {
    'a.json': json,
    'b.jsonl': `\n${json}`,
    'c.yaml': 'pin: s3same\nid: 1\n---\npin: s3same\nid: 12345678901234567891',
    'd.csv': 'pin,id\ns3same,12345678901234567891',
  };
  const { status, stdout } = new Project({ 'd.mjs': decoder, ...files }).decant([
    'check',
    '--decoder',
    'd.mjs',
    ...Object.keys(files),
  ]);
  expect(stdout.match(/^\S+(?= .*Is taken$)/gm)).toEqual([
    'a.json:1:22:',
    'b.jsonl:2:22:',
    'c.yaml:5:5:',
    'd.csv:2:8:',
  ]);
  expect(stdout).not.toContain('s3same');
  expect(status).toBe(1);
});

test.each([
  ['d.cjs', "module.exports = require('@decant/all').string;", ''],
  [
    'd.cjs',
    "const d = require('@decant/all'); Object.assign(exports, { a: d.string, b: d.number });",
    '#a',
  ],
  ['d.js', "export { string as a } from '@decant/all';", ''],
  [
    'd.ts',
    "import { string, number } from '@decant/all'; export default string; export const a = number;",
    '',
  ],
])('finds the decoder in %s: %s', (name, code, fragment) => {
  const { status, stderr } = new Project({ [name]: code }).decant(
    ['check', '--decoder', name + fragment],
    '"text"',
  );
  expect([status, stderr]).toEqual([0, '']);
});

test.each([
  ['settings.ts', '', 'Name a decoder, as in settings.ts#'],
  ['settings.ts#setings', '', "settings.ts has no export 'setings'. Did you mean 'settings'?"],
  ['settings.ts#limit', '', "The export 'limit' of settings.ts is not a decoder."],
  ['d.ts', 'export const a = ;', 'Cannot load d.ts: '],
  ['d.ts', "import './gone.js';", "Cannot load d.ts: Cannot find module './gone.js'"],
  ['d.mjs', "throw new Error('No\\nway');", 'Cannot load d.mjs: No way'],
  [
    'd.mjs',
    "export default d.string.refine(() => { throw new Error('Bug'); }, '');",
    'Cannot check <stdin>: Bug',
  ],
  [
    'd.mjs',
    "export default d.refineAsync(d.string, () => new Promise(() => {}), '');",
    'never settled',
  ],
  [
    'd.mjs',
    "Promise.reject(new Error('Lost')); export default d.refineAsync(d.string, () => new Promise((done) => setTimeout(done, 500, true)), '');",
    'Lost',
  ],
])('says in one line what is wrong with %s %s', (location, code, message) => {
  const files = code ? { [location]: `import * as d from '@decant/all'; ${code}` } : TYPESCRIPT;
  const { status, stderr } = new Project(files).decant(['check', '--decoder', location], '"text"');
  expect(stderr).toMatch(/^decant: .*\n$/);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test('prints the schema of what a decoder reads, which then gives the same verdicts', () => {
  const project = new Project({ ...TYPESCRIPT, 'good.yaml': 'mode: fast', 'bad.yaml': 'port: 1' });
  const args = ['schema', './settings.ts#settings', '--target', 'draft-07'];
  expect(JSON.parse(project.decant(args).stdout)).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: {
      mode: { type: 'string', enum: ['fast', 'safe'] },
      port: { type: 'integer', default: 80 },
    },
    required: ['mode'],
    additionalProperties: false,
  });
  expect(project.decant([...args, '--out', 's.json'])).toMatchObject({ status: 0, stdout: '' });
  const statuses = ['good.yaml', 'bad.yaml'].map(
    (file) => project.decant(['check', '--schema', 's.json', file]).status,
  );
  expect(statuses).toEqual([0, 1]);
});

test("keeps what a module logs out of the command's output", () => {
  const project = new Project({
    'd.mjs': "console.log('loading'); export { string } from '@decant/all';",
  });
  const { stdout, stderr } = project.decant(['schema', 'd.mjs']);
  expect([JSON.parse(stdout), stderr]).toMatchObject([{ type: 'string' }, 'loading\n']);
});
