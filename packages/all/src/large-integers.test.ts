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
