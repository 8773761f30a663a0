import { describe, expect, it } from 'vitest';
import { decant, type Files } from '../../testing/command.js';

const server = {
  type: 'object',
  properties: {
    port: { type: 'integer', maximum: 65535 },
    mode: { enum: ['fast', 'safe'] },
    mail: { format: 'email' },
  },
  additionalProperties: false,
};

interface Report {
  issues: {
    file: string;
    line: number;
    column: number;
    path: string[];
    code: string;
    message: string;
  }[];
  counts: Record<string, number>;
}

/** The issues, each as `file:line:column code`. */
async function places(line: string, files: Files, stdin = ''): Promise<string[]> {
  const { stdout, stderr, status } = await decant(
    `check --format json ${line}`,
    { 's.json': server, ...files },
    { stdin },
  );
  expect(stderr).toBe('');
  const { issues } = JSON.parse(stdout) as Report;
  expect(status).toBe(issues.length > 0 ? 1 : 0);
  return issues.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
}

describe('files', () => {
  it.each([
    ['a.json', '{\n  "port": 70000\n}', ['2:11 too_big']],
    ['a.json', '// note\n{}', ['1:1 syntax']],
    ['a.jsonc', '// note\n{ "port": 70000, }', ['2:11 too_big']],
    ['tsconfig.build.json', '/* note */ {}', []],
    ['tsconfig-base.json', '/* note */ {}', []],
    ['.vscode/settings.json', '/* note */ {}', []],
    ['a.jsonl', '{}\n{"port":70000}\n{\n', ['2:9 too_big', '3:1 syntax']],
    ['a.YML', 'port: 1\n---\nport: 70000\n---\nmail: al\n', ['3:7 too_big', '5:7 format']],
    ['a.yaml', '# nothing\n', ['1:1 type']],
    ['a.toml', 'mode = "fast"\nport = 70000\n', ['2:8 too_big']],
    ['a.csv', 'mode,port\nfast,1\nsafe,70000\n', ['3:6 too_big']],
    ['a.tsv', 'mode\tport\nfast\t1\n', []],
  ])('reads %s by its name', async (name, text, expected) => {
    expect(await places(`--schema s.json ${name}`, { [name]: text })).toEqual(
      expected.map((place) => `${name}:${place}`),
    );
  });

  it('reads standard input as JSON, or as --input says', async () => {
    expect(await places('--schema s.json', {}, '{"port":70000}')).toEqual(['<stdin>:1:9 too_big']);
    expect(await places('--schema s.json --input yaml -', {}, 'port: 70000')).toEqual([
      '<stdin>:1:7 too_big',
    ]);
  });

  it('reads a schema and a file in UTF-16', async () => {
    const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const files = { 's.yaml': utf16('items:\r\n  const: é\r\n'), 'a.json': utf16('["é", "e"]') };
    expect(await places('--schema s.yaml a.json', files)).toEqual(['a.json:1:7 value']);
  });

  it('passes the options for CSV on', async () => {
    const files = {
      's.json': {
        type: 'object',
        properties: { name: { const: 'é' }, price: { type: 'number', minimum: 1.5 } },
        required: ['name', 'price'],
      },
      'a.csv': Buffer.from('name\tprice\né\t1,5\né\t1,4\n', 'latin1'),
    };
    const line = '--schema s.json --delimiter tab --decimal , --encoding windows-1252 a.csv';
    expect(await places(line, files)).toEqual(['a.csv:3:3 too_small']);
  });

  it('expands globs in order, with hidden folders, without node_modules, and each file once', async () => {
    const names = ['b/.ci/x.yml', 'a.yml', 'node_modules/x.yml', '[id].yml'];
    const files = Object.fromEntries(names.map((name) => [name, '1']));
    expect(await places('--schema s.json [id].yml **/*.yml ./a.yml', files)).toEqual(
      ['[id].yml', 'a.yml', 'b/.ci/x.yml'].map((name) => `${name}:1:1 type`),
    );
  });

  it('checks the other files when one cannot be read', async () => {
    const { status, stdout } = await decant('check --schema s.json gone.json a.json', {
      's.json': server,
      'a.json': {},
    });
    expect([status, stdout]).toEqual([2, 'Checked 2 files: 1 valid, 0 invalid, 1 not checked.\n']);
  });

  it('reports a line of a stream before the stream has ended', async () => {
    let onOutput = () => {};
    const printed = new Promise<void>((resolve) => (onOutput = resolve));
    async function* lines() {
      yield '{"port":70000}\n{}\n';
      await printed;
      yield '{}\n';
    }
    const { stdout } = await decant(
      'check --schema s.json --input jsonl',
      { 's.json': server },
      { stdin: lines(), onOutput },
    );
    expect(stdout).toContain('Checked 1 file (3 values): 0 valid, 1 invalid with 1 issue.\n');
  });
});

describe('schemas', () => {
  const data = { 'a.json': '[70000]' };
  const port = { maximum: 65535 };
  const tooBig = ['a.json:1:2 too_big'];

  it('follows relative references through folders and formats, in a cycle too', async () => {
    const files = {
      'x/root.json': { items: { $ref: '../y/my%20list.yaml#/port' } },
      'y/my list.yaml': 'port:\n  $ref: port.json\nback:\n  $ref: ../x/root.json\n',
      'y/port.json': port,
    };
    expect(await places('--schema x/root.json a.json', { ...files, ...data })).toEqual(tooBig);
  });

  it('finds a relative reference on the disk although $id is a URL', async () => {
    const root = { $id: 'https://example.invalid/root.json', items: { $ref: 'port.json' } };
    expect(
      await places('--schema s.json a.json', { 's.json': root, 'port.json': port, ...data }),
    ).toEqual(tooBig);
  });

  it('does not need a file that only an example names', async () => {
    const root = { items: port, examples: [{ $ref: 'gone.json' }, { $ref: '.' }] };
    expect(await places('--schema s.json a.json', { 's.json': root, ...data })).toEqual(tooBig);
  });

  it('names a missing file, and the place that refers to it', async () => {
    const { stderr } = await decant('check --schema s.json a.json', {
      's.json': { items: { $ref: 'port.json' } },
      ...data,
    });
    expect(stderr).toBe(
      'decant: Cannot read the JSON Schema at s.json#/items/$ref: Cannot read port.json: no such file or directory\n',
    );
  });

  it('says how to supply a remote schema, and takes it from --ref', async () => {
    const url = 'https://example.invalid/port.json?v=1';
    const files = {
      's.json': { items: { $ref: url } },
      'copy.json': port,
      'named.json': { $id: url, ...port },
      ...data,
    };
    const { status, stderr } = await decant('check --schema s.json a.json', files);
    expect(stderr).toContain(
      `${url} is not fetched. Save a copy, and pass it as --ref '${url}=<file>'.`,
    );
    expect(status).toBe(2);
    expect(await places(`--schema s.json --ref ${url}=copy.json a.json`, files)).toEqual(tooBig);
    expect(await places('--schema s.json --ref named.json a.json', files)).toEqual(tooBig);
  });

  it('reads a part of an OpenAPI document, and its other files in the same version', async () => {
    const files = {
      'api.json': {
        openapi: '3.0.3',
        components: { schemas: { List: { items: { $ref: 'p.json', const: 1 } } } },
      },
      'p.json': { $ref: '#/port', type: 'string', port },
    };
    expect(
      await places('--schema api.json#/components/schemas/List a.json', { ...files, ...data }),
    ).toEqual(tooBig);
  });

  it('reads an OpenAPI version that YAML takes for a number', async () => {
    const files = {
      'api.yaml': 'openapi: 3.0\nx: { type: string, nullable: true }',
      'a.json': null,
    };
    expect(await places('--schema api.yaml#/x a.json', files)).toEqual([]);
  });

  it('leaves formats unchecked on request', async () => {
    expect(
      await places('--schema s.json --ignore-formats a.json', { 'a.json': { mail: 'al' } }),
    ).toEqual([]);
  });
});

describe('output', () => {
  const files = { 's.json': server, 'a.yaml': 'mode: fsat\n', 'b.yaml': 'port: 80\n' };
  const line = 'check --schema s.json a.yaml b.yaml';

  it('has frames, suggestions and a last line of counts', async () => {
    expect(await decant(line, files)).toMatchObject({
      status: 1,
      stderr: '',
      stdout: `a.yaml:1:7: Value at key 'mode': Must be one of 'fast', 'safe'. Did you mean 'fast'?
  1 | mode: fsat
    |       ^^^^

Checked 2 files: 1 valid, 1 invalid with 1 issue.
`,
    });
  });

  it('hides values with --sensitive', async () => {
    expect((await decant(`${line} --sensitive`, files)).stdout).not.toContain('fsat');
  });

  it.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [false, {}, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('on a terminal: %s, with %j, has colour: %s', async (isTTY, env, hasColor) => {
    const [frame] = (await decant(line, files, { isTTY, env })).stdout.split('\n\n');
    expect(frame?.includes('\u001b[')).toBe(hasColor);
  });

  it('shows progress on a terminal, and clears it', async () => {
    const { stderr } = await decant(line, files, { isTTY: true });
    expect(stderr).toContain('File 1 of 2: a.yaml');
    expect(stderr.endsWith('\r\u001b[K')).toBe(true);
  });

  it('is one JSON object, with the details of each issue', async () => {
    expect(JSON.parse((await decant(`${line} --format json`, files)).stdout)).toEqual({
      issues: [
        {
          file: 'a.yaml',
          line: 1,
          column: 7,
          path: ['mode'],
          code: 'value',
          message: "Must be one of 'fast', 'safe'",
          expected: ['fast', 'safe'],
        },
      ],
      counts: { files: 2, valid: 1, invalid: 1, unchecked: 0, values: 2, issues: 1 },
    });
  });

  it('is a workflow command for each issue', async () => {
    const { stdout } = await decant(
      ['check', '--schema', 's.json', '--format', 'github', 'a,b:%.yaml'],
      { 's.json': server, 'a,b:%.yaml': 'mode: fsat' },
    );
    expect(stdout.split('\n')[0]).toBe(
      "::error file=a%2Cb%3A%25.yaml,line=1,col=7::mode: Must be one of 'fast', 'safe'",
    );
  });

  const hostile = '::stop::\n ::a::\r::b::\u2028::c::\u001b[2J\u009b\u202e%0A##[error]##vso[x]"';

  it.each(['text', 'json', 'github'])(
    'lets no name, key or value break out of %s',
    async (format) => {
      const schema = {
        properties: {
          a: { const: hostile },
          b: { anyOf: [{ const: hostile }, { pattern: '^##[x]' }] },
        },
        additionalProperties: false,
      };
      const names = [`${hostile}.json`, `${hostile}.yaml`];
      const data = {
        [names[0]!]: { a: `${hostile}!`, b: '', [hostile]: 1 },
        [names[1]!]: `# ${hostile}\na: 1`,
        [`${hostile}.txt`]: '',
      };
      const args = ['check', '--schema', 's.json', '--format', format, ...names, `${hostile}.txt`];
      const { stdout, stderr } = await decant(args, { 's.json': schema, ...data });

      expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u2028\u202e]|##(?:vso)?\[/u);
      const commands = (stdout + stderr).split('\n').filter((each) => /^\s*::/.test(each));
      if (format === 'github') expect(commands.length).toBeGreaterThan(3);
      expect(
        commands.filter(
          (each) => format !== 'github' || !/^::error file=[^,:]+,line=\d+,col=\d+::/.test(each),
        ),
      ).toEqual([]);
      if (format === 'json')
        expect((JSON.parse(stdout) as Report).issues).toContainEqual(
          expect.objectContaining({ file: names[0], path: [hostile] }),
        );
    },
  );
});
