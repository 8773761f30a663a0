import { expect, it } from 'vitest';
import {
  array,
  bigint,
  fromJsonSchema,
  fromText,
  integer,
  object,
  optional,
  parseJson,
  string,
  toStandardSchema,
} from './index.js';

const whole = { type: 'integer' };

it.each([
  ['patternProperties', fromJsonSchema({ patternProperties: { '^id': whole } })],
  [
    'additionalProperties',
    fromJsonSchema({ properties: { note: {} }, additionalProperties: whole }),
  ],
  [
    'unevaluatedProperties',
    fromJsonSchema({ properties: { note: {} }, unevaluatedProperties: whole }),
  ],
  [
    'a strict schema',
    toStandardSchema(object({ id: integer, note: optional(string) }), { target: 'strict' }),
  ],
])('never rounds an integer under %s', (_, decoder) => {
  expect(parseJson(decoder, '{"id":5,"note":null}').value).toMatchObject({ id: 5 });
  expect(parseJson(decoder, '{"id":1234567890123456789,"note":null}').error?.issues).toMatchObject([
    { path: ['id'], format: 'precision' },
  ]);
});

it('takes a large integer only if it is exact, with and without fromText', () => {
  const row = object({ id: integer });
  for (const decoder of [row, fromText(row)]) {
    expect(parseJson(decoder, '{"id":9007199254740992}').value).toEqual({ id: 2 ** 53 });
    expect(parseJson(decoder, '{"id":9007199254740993}').ok).toBe(false);
    expect(parseJson(decoder, '{"id":9007199254740992.5}').ok).toBe(false);
  }
  expect(parseJson(array(fromText(bigint)), '[1,9007199254740993]').value).toEqual([
    1n,
    2n ** 53n + 1n,
  ]);
});

it('counts a rounded integer as an integer in the conditions of a schema', () => {
  const text = '12345678901234567891';
  const isValid = (schema: unknown, json: string) => parseJson(fromJsonSchema(schema), json).ok;
  const invalid = [
    JSON.parse('{ "if": { "type": "integer" }, "then": { "maximum": 10 } }'),
    { not: whole },
    { oneOf: [whole, { type: 'number' }] },
    { oneOf: [{ type: 'number' }, whole] },
  ];
  for (const schema of invalid) expect(isValid(schema, text)).toBe(false);
  expect(isValid({ contains: whole, minContains: 0, maxContains: 0 }, `[${text}]`)).toBe(false);
  expect(isValid({ contains: whole }, `[${text}]`)).toBe(true);
  expect(isValid({ anyOf: [whole, { type: 'number' }] }, text)).toBe(true);

  // The verdict on a long list is cached between `anyOf` and `not`.
  const list = { $ref: '#/$defs/list' };
  const $defs = { list: { anyOf: [whole, { type: 'array', items: list }] } };
  expect(isValid({ $defs, anyOf: [list, true], not: list }, `[${'1,'.repeat(50)}${text}]`)).toBe(
    false,
  );
});
