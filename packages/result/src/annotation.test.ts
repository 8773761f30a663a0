import { array } from '@decant/collections';
import { number, object, string } from '@decant/core';
import { annotate, err, ok, type Annotation } from '@decant/result';
import { expect, it } from 'vitest';

/** All that a formatter written for `decoders` can read. */
function view(note: Annotation): unknown[] {
  const inside =
    note.type === 'object'
      ? Object.fromEntries([...note.fields].map(([key, child]) => [key, view(child)]))
      : note.type === 'array'
        ? note.items.map(view)
        : note.value;
  return note.text === undefined ? [note.type, inside] : [note.type, inside, note.text];
}

it('makes plain results', () => {
  expect([ok(1), err(2)]).toEqual([
    { ok: true, value: 1 },
    { ok: false, error: 2 },
  ]);
});

it.each([
  [null, ['scalar', null]],
  [1n, ['scalar', 1n]],
  [new Date(0), ['scalar', new Date(0)]],
  [new Map(), ['opaque', '<Map>']],
  [Promise.resolve(), ['opaque', '<Promise>']],
  [[1], ['array', [['scalar', 1]]]],
  [Object.create(null), ['object', {}]],
])('annotates %o', (value, expected) => {
  expect(view(annotate(value))).toEqual(expected);
  expect(view(annotate(value, 'No'))).toEqual([...expected, 'No']);
  expect(annotate(value, 'No').issues).toEqual([{ code: 'custom', path: [], message: 'No' }]);
});

it('shows valid values and faults alike, each text on its own value', () => {
  const { error } = object({ a: array(number), b: string }).decode({ a: [1, 'x'], c: true });
  expect(view(error!)).toEqual([
    'object',
    {
      a: [
        'array',
        [
          ['scalar', 1],
          ['scalar', 'x', 'Must be number'],
        ],
      ],
      c: ['scalar', true],
    },
    "Missing key: 'b'",
  ]);
});

it('calls only a real cycle circular', () => {
  const shared = {};
  const input = { a: shared, b: shared, self: {} };
  input.self = input;
  expect(view(annotate(input))).toEqual([
    'object',
    { a: ['object', {}], b: ['object', {}], self: ['opaque', '<circular ref>'] },
  ]);
});

it('reads no valid sibling to list the issues', () => {
  let reads = 0;
  const input = {
    a: 1,
    get other() {
      return ++reads;
    },
  };
  expect(object({ a: string }).decode(input).error?.issues).toHaveLength(1);
  expect(reads).toBe(0);
});

it('is its issues as JSON, without the input', () => {
  const { error } = object({ a: array(number) }).decode({ a: [1n, 'private'] });
  const issue = { code: 'type', expected: 'number', message: 'Must be number' };
  expect(JSON.parse(JSON.stringify(error))).toEqual([
    { ...issue, path: ['a', 0] },
    { ...issue, path: ['a', 1] },
  ]);
});
