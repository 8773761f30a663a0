import { inspect } from 'node:util';
import * as decant from '@decant/all';
import * as tiny from '@decant/tiny';
import { describe, expect, it } from 'vitest';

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

const { check, either, string } = decant;

/** All that can be printed of a failure. */
function everyText(error: decant.Annotation | undefined) {
  const formats = [formatInline, formatPretty, formatShort, formatSource, decant.flatten, inspect];
  return inspect(
    [...formats.map((format) => format(error!)), formatPath(error!, { depth: 9, maxLength: 5000 })],
    { depth: null, maxStringLength: null },
  );
}

const beside = (key: string, value: unknown) => {
  const input = { [key]: value };
  const decoder = object({ port: number });
  return (
    everyText(decoder.decode(input).error) +
    everyText(decant.parseJson(decoder, JSON.stringify(input)).error) +
    everyText(decant.parseEnv(object({ [key]: string, PORT: number }), input).error) +
    tiny.format(
      (tiny.fields({ port: tiny.number }).decoder(input) as { error: tiny.DecoderError }).error,
    )
  );
};

it.each([
  'encryptionKey',
  'X-Auth-Key',
  'DB_PASS_PROD',
  'STRIPE_KEY_LIVE',
  'GITHUB_PAT',
  'secret_country',
  'OUTPUT_TOKEN',
  'authHeader',
  'db_pw',
  'otp',
  'PGPASSWORD',
  'apikey',
  'APIKey',
  'JWTSigner',
  'dbpass',
  'refresh_tokens',
  'client.secret',
  'passwordHash',
  'sessionId',
  'Proxy-Authorization',
  'oauth',
  'cvv',
  'cardCvc',
  'X-Amz-Signature',
])('hides the value of %s', (key) => {
  expect(beside(key, 'hunter2')).not.toContain('hunter2');
});

it.each([
  'max_tokens',
  'passchecked',
  'maxOutputTokens',
  'prompt_tokens',
  'token_count',
  'tokenizer',
  'bypass',
  'compass',
  'secretary',
  'sort_key',
  'primaryKey',
  'PUBLIC_KEY',
  'key',
  'keyboard',
  'monkey',
  'author',
  'path',
  'compat',
  'passenger',
  'design',
  'signal',
])('shows the value of %s', (key) => {
  expect(formatInline(number.decode({ [key]: 500 }).error!)).toContain('500');
});

it.each([
  'https://example.com/?api_key=hunter2',
  'https://example.com/#access_token=hunter2',
  'https://example.com/?next=%2F%3Ftoken%3Dhunter2',
  'https://example.com/a?sv=1&sig=hunter2',
  'Bearer hunter2',
  '-----BEGIN PRIVATE KEY-----\nhunter2\n-----END PRIVATE KEY-----',
  'user[password]=hunter2',
  'Server=h;Password = hunter2',
  'host=h password=hunter2',
  'Authorization: Bearer hunter2',
  '{password: "hunter2"}',
  'https://hunter2@example.com/repo.git',
  'postgres://u:hunter2/b@host',
  'postgres://u:123/hunter2@host',
  `postgres://u:hunter2${'/?x'.repeat(60)}@host`,
  `postgres://u:hunter2${'x'.repeat(5000)}@host`,
  `postgres://u:hunter2?${'x'.repeat(300)}@host`,
  'u:hunter2@tcp(host:3306)/db',
  'u:hunter2@db.example.com:5432',
  'smtp://a@example.com:hunter2@host',
  '{"db.password":"hunter2"}',
  JSON.stringify(JSON.stringify({ body: JSON.stringify({ password: 'hunter2' }) })),
  `${'x'.repeat(50_000)}&password=hunter2`,
])('hides text with a credential under any key (%#)', (text) => {
  expect(beside('note', text)).not.toContain('hunter2');
});

it.each([
  'ssh://git@example.com/a',
  'https://example.com/?sort_key=a&max_tokens=5',
  'https://example.com?email=al@example.com',
  'Your token: expired',
  'http://localhost:3000/@al/posts',
  'mailto:al@example.com',
  'git@example.com:al/repo.git',
])('shows the text %s', (text) => {
  expect(formatInline(number.decode(text).error!)).toContain(text);
});

it.each([
  '{"a": 1\n "db": "postgres://u:hunter2@host"}',
  '{"db": postgres://u:hunter2@host}',
  '["a" "x://hunter2@h"]',
])('hides a password in %j, which does not parse', (text) => {
  expect(everyText(decant.parseJson(decant.unknown, text).error)).not.toContain('hunter2');
});

it("hides the platform's message about JSON with a password, in tiny", () => {
  const shown = (text: string) =>
    tiny.format((tiny.JSON.parse(tiny.unknown, text) as { error: tiny.DecoderError }).error);
  expect(shown('{"password":hunter2}')).not.toContain('hunter2');
  expect(shown('{"name":alison}')).toContain('alison');
});

describe('a callback on the parent of a hidden value', () => {
  const parent = object({ db: object({ CREDENTIALS: string }) });
  const input = { db: { CREDENTIALS: 'hunter2' } };

  it('does not give it away', () => {
    for (const decoder of [
      parent.transform(({ db }) => JSON.parse(db.CREDENTIALS) as unknown),
      parent.reject(({ db }) => `Bad: ${db.CREDENTIALS.slice(0, 6)}`),
      check(parent, ({ db }, report) => report(`Not ${db.CREDENTIALS}`, { path: ['other'] })),
      either(parent.reject(JSON.stringify), object({ other: string })),
    ]) {
      expect(everyText(decoder.decode(input).error)).not.toContain('hunter');
    }
  });

  it('keeps a message that quotes nothing', () => {
    expect(formatShort(parent.reject(() => 'Must differ').decode(input).error!)).toBe(
      'Must differ',
    );
  });
});
