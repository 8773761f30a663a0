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

const { array, check, either, field, lazy, optional, secret, string } = decant;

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

describe('a declared secret', () => {
  const pin = secret(string);
  const card = object({ pin, age: number });
  const bad = { pin: 'x4711', age: '' };
  const quoting = secret(string.reject((text) => `Not ${text}`));
  const tree: decant.Decoder<unknown> = object({
    pin: optional(pin),
    kids: array(lazy(() => tree)),
  });

  it.each<[string, decant.Decoder<unknown>, unknown]>([
    ['a sibling is at fault', card, bad],
    ['it is at fault', object({ pin: secret(number) }), bad],
    [
      'it is an object',
      object({ a: secret(object({ n: number })) }),
      { a: { n: ['x4711'], other: 4711 } },
    ],
    ['it is renamed', object({ a: field(pin, { renameFrom: 'pin' }), age: number }), bad],
    ['it is compiled', decant.compile(card), bad],
    ['a size fails first', array(card, { max: 0 }), [bad]],
    ['the tag is unknown', decant.taggedUnion('k', { a: card }), { ...bad, k: 'b' }],
    [
      'its branch is skipped',
      either(object({ k: decant.constant(1), pin }), object({ age: number })),
      bad,
    ],
    ['a list stands for its object', card, [bad]],
    ['its object stands for a list', array(card), bad],
    ['it is behind lazy', tree, { kids: [{ kids: [{ pin: 'x4711' }] }] }],
    [
      'it is in JSON in a string',
      object({ body: decant.jsonText(object({ pin })), age: number }),
      { body: '{"pin":"x4711"}' },
    ],
    [
      'a callback chose its decoder',
      object({ a: decant.select(decant.pojo, () => object({ pin })), age: number }),
      { a: bad },
    ],
    [
      'a callback decodes it',
      object({ a: decant.define(object({ pin }).decode), age: number }),
      { a: bad },
    ],
    ['it is typed twice', object({ pin, age: number }), { ...bad, again: 'x4711' }],
    ['its check quotes it', object({ pin: quoting }), bad],
    ['a union has that reason', either(object({ pin: quoting }), object({ age: number })), bad],
    [
      'a wording passes that on',
      decant.withMessages(quoting, { custom: ({ message }) => `${message}!` }),
      'x4711',
    ],
    ['its parent throws', object({ pin }).transform(({ pin }) => JSON.parse(pin) as unknown), bad],
    [
      'a check of its parent quotes it',
      check(object({ pin }), ({ pin }, report) => report(pin, { path: ['age'] })),
      bad,
    ],
  ])('shows nowhere if %s', async (_, decoder, input) => {
    const errors = [
      decoder.decode(input).error,
      (await decant.decodeAsync(decoder, input)).error,
      decant.parseJson(decoder, JSON.stringify(input)).error,
    ];
    for (const error of errors)
      expect(everyText(error) + JSON.stringify(error)).not.toContain('4711');
    expect(() => decoder.verify(input)).toThrow(/^(?![^]*4711)/);
  });

  it('shows nowhere in text that is read, or in a value that is encoded', () => {
    const errors = [
      decant.parseForm(object({ a: card }), new URLSearchParams('a.pin=x4711')).error,
      decant.parseEnv(card, bad).error,
      decant.parseEnv(object({ A: object({ pin }), B: number }), { A: '{"pin":"x4711"}' }).error,
      decant.parseJson(card, '{"age": 1 "pin": "x4711"}').error,
      decant.parseJson(card, '{"pin": "x4711",}').error,
    ];
    expect(errors.map(everyText).join()).not.toContain('4711');
    expect(() => decant.encode(card, bad as never)).toThrow(/pin: <hidden string>/);
  });

  it('leaves the rest as it is, frozen, large or circular', () => {
    expect(card.verify({ pin: 'x4711', age: 1 })).toEqual({ pin: 'x4711', age: 1 });
    expect(formatInline(card.decode(Object.freeze({ ...bad, tags: ['a'] })).error!)).toBe(
      '{\n  pin: <hidden string>,\n  age: "",\n       ^^ Must be number\n  tags: [\n    "a",\n  ],\n}',
    );
    expect(
      formatShort(
        object({ pin: secret(string.refine(() => false, 'Too common')) }).decode(bad).error!,
      ),
    ).toContain('Too common');
    const cycle = { pin: 'x4711', kids: [] as unknown[] };
    cycle.kids.push(cycle, cycle);
    expect(everyText(tree.decode(cycle).error)).not.toContain('4711');
    expect(
      formatInline(
        array(card).decode([...Array<unknown>(9999).fill({ pin: 'a', age: 1 }), bad]).error!,
      ),
    ).toContain('9999 more');
  });
});

it('shows the report of a check whatever the password is, unless it quotes that', () => {
  const texts = { mismatch: 'The passwords must match' };
  const messagesOf = (password: string) =>
    decant
      .check(object({ password: decant.secret(decant.string) }), (value, report) => {
        report(texts.mismatch);
        report('Choose a better password');
        report(`Not "${value.password}"`);
      })
      .decode({ password })
      .error?.issues.map(({ message }) => message);
  for (const password of ['password', 'a', '!?', 'correct horse battery']) {
    expect(messagesOf(password)).toEqual([
      texts.mismatch,
      'Choose a better password',
      'Invalid value',
    ]);
  }
});
