import { describe, expect, test } from 'vitest';
import { fromJsonSchema } from '../index.js';

function issuesOf(schema: unknown, input: unknown) {
  const issues = fromJsonSchema(schema).decode(input).error?.issues ?? [];
  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

describe('keys that exclude each other are named', () => {
  const [uses, run] = [{ required: ['uses'] }, { required: ['run'] }];
  const both = { uses: 1, run: 1 };
  // prettier-ignore
  test.each([
    [{ oneOf: [uses, run] }, "Must fit exactly one choice, but has both 'uses' and 'run'"],
    [{ oneOf: [uses, {}] }, 'Must fit exactly one choice, but fits 1 and 2'],
    [{ not: { type: 'object', required: ['uses', 'run'] } }, "Must not have 'uses' and 'run'"],
    [{ not: { ...uses, properties: { uses: true } } }, "Must not have 'uses'"],
    [{ not: { ...uses, properties: { uses: { const: 1 } } } }, "Must not have 'uses' with such values"],
    [{ not: { anyOf: [uses, run] } }, "Must not have 'uses', or have 'run'"],
    [{ not: { $ref: '#/$defs/run' }, $defs: { run } }, "Must not have 'run'"],
  ])('%j', (schema, message) => {
    expect(issuesOf(schema, both)).toEqual([`: ${message}`]);
  });
});

describe('a key that no branch knows', () => {
  const closed = (key: string, more = {}) => ({
    type: 'object',
    properties: { [key]: {}, ...more },
    required: [key],
    additionalProperties: false,
  });
  const job = { oneOf: [closed('runs-on', { steps: {} }), closed('uses')] };
  const unknown = "runs_on: Unexpected extra keys: 'runs_on'";

  test('has an issue at its place', () => {
    expect(issuesOf(job, { runs_on: 'x' })).toEqual([
      ": Either:\n- Missing key: 'runs-on'\n- Missing key: 'uses'",
      unknown,
    ]);
  });

  test('does not hide which branch knows the other keys', () => {
    expect(issuesOf(job, { runs_on: 'x', steps: [] })).toEqual([
      "runs-on: Missing key: 'runs-on'",
      unknown,
    ]);
  });

  test('is the only issue if a branch has no other', () => {
    expect(issuesOf(job, { runs_on: 'x', 'runs-on': 'x', uses: 'x' })).toHaveLength(2);
    const same = { anyOf: [closed('a'), closed('a', { b: {} })] };
    expect(issuesOf(same, { a: 1, runs_on: 'x' })).toEqual([unknown]);
  });
});

test('a misspelt choice beside many patterns lists the choices once', () => {
  const patterns = Array.from({ length: 17 }, (_, at) => ({ pattern: `^v${at}-` }));
  const schema = { type: 'string', anyOf: [{ enum: ['linux', 'macos'] }, ...patterns] };
  expect(issuesOf(schema, 'linxu')).toEqual([
    ": Must be one of 'linux', 'macos', or match one of 17 patterns",
  ]);
  expect(fromJsonSchema(schema).decode('linxu').error?.issues).toMatchObject([
    { code: 'value', expected: ['linux', 'macos'] },
  ]);
});

test.each([{ type: 'integer' }, { type: ['integer', 'null'], minimum: 1 }])(
  '%j asks for an integer',
  (schema) => {
    expect(fromJsonSchema(schema).decode('2').error?.issues).toMatchObject([
      { code: 'type', expected: 'integer', message: 'Must be integer' },
    ]);
  },
);
