import * as decant from '@decant/all';
import { expect, it } from 'vitest';

const { formatInline, formatPath, formatPretty, formatShort, formatSource, number, object } =
  decant;

it.each([
  { DATABASE_URL: 'postgres://app:hunter2@db/main' },
  { cache: ['redis://:hunter2@cache'] },
  { body: '{ "password" : "hunter2" }' },
  { STRIPE_KEY: 'hunter2' },
  { jwt: 'hunter2' },
])('hides the credential in %j', (input) => {
  const { error } = decant.parseJson(object({ port: number }), JSON.stringify(input));
  for (const format of [formatInline, formatPretty, formatSource]) {
    expect(format(error!)).not.toContain('hunter2');
  }
  expect(formatPath(error!, { depth: 5 })).not.toContain('hunter2');
});

it("hides an exception's message about a URL with a password", () => {
  const { error } = decant.string.transform(BigInt).decode('postgres://app:hunter2@db');
  expect(formatShort(error!)).toBe('Invalid value');
  expect(formatPath(error!)).toBe('At root:\nInvalid value\nGot: string');
});

it('shows a URL without a password', () => {
  const address = 'https://app@example.com:8080/a@b';
  expect(formatInline(number.decode(address).error!)).toContain(address);
});

it('does not ignore options that verify is given in place of a formatter', () => {
  expect(() => number.verify('hunter2', { sensitive: true } as never)).toThrow(TypeError);
});

it('formats a caught error through its annotation, and says so to who passes the error', () => {
  let caught: unknown;
  try {
    number.verify('1');
  } catch (error) {
    caught = error;
  }
  expect(formatShort((caught as decant.DecodingError).annotation)).toBe('Must be number');
  expect(() => formatShort(caught as never)).toThrow('.annotation');
});
