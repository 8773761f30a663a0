import { sized } from '@decant/core';
import { expect, test } from 'vitest';
import { fromJsonSchema, stringFormat, toJsonSchema } from '../index.js';

test.each([
  ['uri', 'mailto:al@example.com'],
  ['email', 'a@localhost'],
  ['date-time', '2016-12-31T23:59:60Z'],
] as const)('%s has the verdicts, the issues and the schema of that format', (format, valid) => {
  const schema = { type: 'string', format };
  const [plain, read] = [stringFormat(format), fromJsonSchema(schema, { formats: true })];
  expect(plain.verify(valid)).toBe(valid);
  for (const input of ['a b', 1]) {
    expect(plain.decode(input).ok).toBe(false);
    expect(plain.decode(input).error?.issues).toEqual(read.decode(input).error?.issues);
  }
  expect(toJsonSchema(sized(plain, { max: 30 }), { target: 'openapi-3.0' })).toEqual({
    ...schema,
    maxLength: 30,
  });
});

test('an unknown format throws', () => {
  expect(() => stringFormat('int32' as never)).toThrow("stringFormat() knows no format 'int32'");
});
