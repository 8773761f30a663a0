import { fromJsonSchema } from '@decant/all';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { searchOf } from '../reading-json-schema/random-schemas.js';
import { Project } from './project.js';
import { typeErrorsIn } from './type-check.js';

const TEXTS = [
  '*/ globalThis.escaped = 1; /*',
  "'); globalThis.escaped = 1; ('",
  '"; globalThis.escaped = 1; "\'',
  '${globalThis.escaped = 1}`\\',
  'a\n@ts-expect-error',
  '@ts-nocheck @internal #__PURE__',
  '\u2028\u2029\r\0\u001b\u202e\ud800',
  '##[error]\n::error::',
  '__proto__',
  'constructor',
  'Array',
  'undefined',
  'fallbackOptions',
  '',
];

test('keys, names, constants and descriptions stay data, whatever they hold', async () => {
  const definitionFor = (text: string, at: number): [string, object][] => {
    const notes = { description: text, title: text, default: text };
    const self = { $ref: `#/$defs/self${at}` };
    const variant = (tag: string) => ({
      type: 'object',
      required: [text],
      properties: { [text]: { const: tag, ...notes }, next: self },
    });
    const pattern = `^${text.replace(/[$()*.[\\\]{}]/g, '\\$&')}$`;
    return [
      [text, { ...notes, type: 'string', pattern, not: { const: `${text}!` }, format: text }],
      [`self${at}`, { ...notes, oneOf: [variant(text), variant('other')] }],
    ];
  };
  const schema = { $defs: Object.fromEntries(TEXTS.flatMap(definitionFor)) };
  const {
    decoders,
    text: code,
    path,
  } = await new Project({ 's.json': schema }).generate('--schema', 's.json');

  expect(globalThis).not.toHaveProperty('escaped');
  expect(code).not.toMatch(/(?!\n)[\p{Cc}\u2028\u2029\u202e\ufffd]|##\[|^\s*::/mu);
  const file = ts.createSourceFile('out.ts', code, ts.ScriptTarget.ES2022, true);
  const tags = file.statements.flatMap((statement) =>
    ts.getJSDocTags(statement).map(({ tagName }) => tagName.text),
  );
  expect(new Set(tags)).toEqual(new Set(['default']));
  expect(typeErrorsIn(path)).toEqual([]);

  TEXTS.forEach((text, at) => {
    const expected = fromJsonSchema({ ...schema, $ref: `#/$defs/self${at}` });
    const good = { [text]: text, next: { [text]: 'other' } };
    expect(decoders[`self${at}`]?.verify(good)).toEqual(good);
    for (const bad of [{}, { [text]: 'wrong' }, { ...good, next: { [text]: 1 } }]) {
      expect([decoders[`self${at}`]?.decode(bad).ok, expected.decode(bad).ok]).toEqual([
        false,
        false,
      ]);
    }
  });
});

test('a decoder from samples returns each of them, and holds none of their values', async () => {
  const key = fc.constantFrom('a', 'b', 'type', '7', 'al@example.com', 'toString', '');
  const leaf = fc.constantFrom(
    null,
    true,
    123456,
    1.5,
    'Private text',
    'private@example.com',
    '2026-01-02',
    'x',
    'y',
  );
  const valueOf = (depth: number): fc.Arbitrary<unknown> => {
    if (depth === 0) return leaf;
    const part = valueOf(depth - 1);
    const object = fc.dictionary(key, part, { maxKeys: 3, noNullPrototype: true });
    const variant = fc
      .tuple(object, fc.constantFrom('x', 'y'))
      .map(([own, type]) => ({ ...own, type }));
    return fc.oneof(leaf, fc.array(part, { maxLength: 3 }), object, variant, variant);
  };
  const columns = fc.sample(fc.array(valueOf(3), { minLength: 4, maxLength: 4 }), searchOf(300));
  const samples = [0, 1, 2, 3].map((row) =>
    Object.fromEntries(columns.map((column, at) => [`case${at}`, column[row]])),
  );
  const project = new Project({
    'all.jsonl': samples.map((sample) => JSON.stringify(sample)).join('\n'),
  });
  const { decoders, text } = await project.generate('--samples', 'all.jsonl');

  for (const sample of samples) expect(decoders['root']?.verify(sample)).toEqual(sample);
  expect(text).toContain('d.taggedUnion(');
  expect(text).not.toMatch(/private|example|123456|2026/i);
});

test('samples with __proto__, an infinity, a large integer or deep nesting decode', async () => {
  const deep = `${'['.repeat(500)}${']'.repeat(500)}`;
  const json = `{ "a": { "__proto__": 1, "mail": "zoë@example.com" }, "id": 12345678901234567891, "deep": ${deep} }`;
  const project = new Project({ 'a.json': json, 'b.yaml': 'id: .inf' });
  await project.generate('--samples', 'a.json', 'b.yaml');
  expect(project.decant(['check', '--decoder', 'out.ts', 'a.json', 'b.yaml']).stdout).toBe(
    'Checked 2 files: 2 valid, 0 invalid.\n',
  );
});
