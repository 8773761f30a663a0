import { inspect } from 'node:util';
import * as d from '@decant/all';
import { de } from '@decant/locales';
import { faultOf, type OwnMark } from '@decant/result/internal';
import * as tiny from '@decant/tiny';
import { describe, expect, it } from 'vitest';

const { check, constant, either, formatShort, localize, object, oneOf, secret, string } = d;

/** All that can be printed of a failure. */
function everyText(error: d.Annotation | undefined) {
  const formats = [d.formatInline, d.formatPretty, formatShort, d.formatPath, d.flatten];
  return inspect([formats.map((format) => format(error!)), error?.issues], { depth: null });
}

/** Each kind of callback around a decoder, giving a message that is not written out in it. */
const callbacks: Record<string, (inner: d.Decoder<unknown>, text: string) => d.Decoder<unknown>> = {
  reject: (inner, text) => inner.reject(() => text),
  check: (inner, text) => check(inner, (_, report) => report(text)),
  checkAsync: (inner, text) => d.checkAsync(inner, async (_, report) => report(text)),
  chain: (inner, text) => inner.chain((_, __, err) => err(text)),
  annotate: (inner, text) => inner.reject((value) => d.annotate(value, text)),
  'an adapted schema': (inner, message) =>
    inner.pipe(
      d.fromStandardSchema({
        '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message }] }) },
      }),
    ),
};

describe.each(Object.entries(callbacks))('the message of %s', (_, use) => {
  const shown = async (value: string, text: string) => {
    const errorOf = async (decoder: d.Decoder<unknown>, input: unknown) =>
      (await d.decodeAsync(use(decoder, text), input)).error!;
    return [
      (await errorOf(secret(string), value)).issues[0]?.message,
      (await errorOf(object({ a: secret(string) }), { a: value })).issues[0]?.message,
      formatShort(await errorOf(object({ password: string }), { password: value })),
      formatShort(await errorOf(object({ a: string }), { a: value }), { sensitive: true }),
    ];
  };

  it.each([
    ['4711', 'Not 4711'],
    ['ab', 'Not "ab"'],
    ['4711', '4711は無効です'],
    ['hunter', 'IDhunter'],
    ['hunter2', 'HUNTER2 is weak'],
    ['sk_live_abcdefghij', 'Starts with sk_live_abc…'],
    ['postgres://app:s3cr3tpw@db/main', 'The password s3cr3tpw is weak'],
  ])('is hidden if the value is %j and it says %j', async (value, text) => {
    expect(await shown(value, text)).toEqual(Array(4).fill('Invalid value'));
  });

  it.each([
    ['Pass1234!', 'Die Passwörter sind verschieden'],
    ['password', 'The passwords must match'],
    ['e', 'The passwords are different'],
    ['4111111111111111', 'The card that ends in 1111 has expired'],
  ])('is shown if the value is %j and it says %j', async (value, text) => {
    expect(await shown(value, text)).toEqual(Array(4).fill(text));
  });
});

it('shows a message that is written out in the callback, whatever the secret is', () => {
  const weak = secret(string).reject(() => 'Choose a better password');
  expect(formatShort(weak.decode('password').error!)).toBe('Choose a better password');
});

it.each<[string, d.Decoder<unknown>, unknown]>([
  ['a URL', secret(d.url), 'postgres://app:hunter2@db/'],
  ['a Map', d.mapping(secret(string)), { a: 'hunter2' }],
  ['a Set', d.setFromArray(secret(string)), ['hunter2']],
  ['a value that is computed from it', secret(string).transform(atob), btoa('hunter2')],
])('hides a message that quotes a secret in %s', (_, DB, input) => {
  const decoder = check(object({ DB, a: string }), (value, report) =>
    report(inspect(value), { path: ['a'] }),
  );
  const { error } = decoder.decode({ DB: input, a: '' });
  expect(error?.issues).toEqual([{ path: ['a'], code: 'custom', message: 'Invalid value' }]);
});

it('hides a message that quotes a URL with a password, or a credential in a Map', () => {
  const quoting = (inner: d.Decoder<unknown>) => inner.reject((value) => inspect(value));
  expect(formatShort(quoting(object({ a: d.url })).decode({ a: 'x://u:hunter2@h' }).error!)).toBe(
    'Invalid value',
  );
  expect(formatShort(quoting(d.mapping(string)).decode({ token: 'hunter2' }).error!)).toBe(
    'Invalid value',
  );
});

it("hides an async callback's exception, inside a secret and around one", async () => {
  const failing = (inner: d.Decoder<unknown>) =>
    d.transformAsync(inner, (value) => Promise.reject(new Error(btoa(JSON.stringify(value)))));
  const decoder = object({ a: secret(failing(string)), b: failing(object({ c: secret(string) })) });
  const { error } = await d.decodeAsync(decoder, { a: 'hunter2', b: { c: 'hunter3' } });
  expect(error?.issues.map(({ message }) => message)).toEqual(['Invalid value', 'Invalid value']);
});

it('hides params that quote a secret, and the message that is made from them', () => {
  const form = (field: d.Decoder<string>) =>
    localize(
      check(object({ token: field }), ({ token }, report) => report('No', { params: { token } })),
      { custom: ({ params }) => `Nicht ${String(params!['token'])}` },
    );
  expect(form(secret(string)).decode({ token: 'hunter2' }).error?.issues).toEqual([
    { path: [], code: 'custom', message: 'Invalid value' },
  ]);
  expect(formatShort(form(string).decode({ token: 'hunter2' }).error!)).toBe('Invalid value');
});

it('hides params that have a secret as a key, at any depth', () => {
  const errorOf = (password: d.Decoder<string>) =>
    check(object({ password }), (value, report) =>
      report('No', { params: { seen: [{ [value.password]: 1 }] } }),
    ).decode({ password: 'hunter2' }).error!;
  expect(errorOf(secret(string)).issues).toEqual([
    { path: [], code: 'custom', message: 'Invalid value' },
  ]);
  expect(formatShort(errorOf(string))).toBe('Invalid value');
});

describe('an echoed text', () => {
  const errorOf = (password: string, derive: (password: string) => string) =>
    object({ p: secret(string) })
      .transform(({ p }) => ({ dsn: derive(p), host: 'localhost' }))
      .pipe(object({ dsn: d.number }))
      .decode({ p: password }).error!;

  it.each<[string, (password: string) => string]>([
    ['all of a secret', (password) => `x ${password}`],
    ['a part of a secret', (password) => `${password.slice(0, 7).toUpperCase()}...`],
    ['a secret after much other text', (password) => 'x '.repeat(5000) + password],
  ])('is hidden if it has %s', (_, derive) => {
    const error = errorOf('hunter2abc', derive);
    expect(everyText(error)).not.toMatch(/hunter/i);
    expect(d.formatInline(error)).toMatch(/dsn: <hidden string>,[^]*host: "localhost"/);
  });

  it('is shown if it does not quote the secret', () => {
    expect(d.formatInline(errorOf('pass', () => 'passenger'))).toContain('dsn: "passenger"');
  });
});

describe('the constants that a secret accepts', () => {
  const key = constant('whsec_1');
  const listing: d.Messages = { value: ({ expected }) => `Use ${expected.join()}` };

  it('are not in its issue', () => {
    expect(secret(key).decode('x').error?.issues).toEqual([
      { path: [], code: 'value', message: 'Invalid value', expected: [] },
    ]);
    expect(formatShort(localize(secret(key), de).decode('x').error!)).toBe(
      'Geben Sie einen gültigen Wert ein.',
    );
    expect(formatShort(secret(d.withMessages(key, 'Wrong key')).decode('x').error!)).toBe(
      'Wrong key',
    );
  });

  it.each<[string, d.Decoder<unknown>, unknown]>([
    ['a suggestion', secret(oneOf(['whsec_1', 'whsec_2'])), 'whsec_3'],
    ['a union around it', either(secret(key), constant('a')), 'x'],
    ['a union inside it', secret(either(key, constant('a'))), 'x'],
    [
      'a worded union',
      secret(d.withMessages(either(key, d.email), { union: JSON.stringify })),
      'x',
    ],
    ['a table inside it', secret(d.withMessages(key, listing)), 'x'],
    ['a table around it', localize(object({ a: secret(key) }), listing), { a: 'x' }],
    ['a key', d.record(secret(key), string), { a: '' }],
    ['a tag', localize(d.taggedUnion('k', [object({ k: secret(key) })]), listing), { k: 'x' }],
    ['a decoder that a callback chose', d.select(d.unknown, () => secret(key)), ''],
    ['a form', d.fromText(object({ a: secret(key) })), new URLSearchParams('a=x')],
  ])('are not in %s', (_, decoder, input) => {
    expect(everyText(decoder.decode(input).error)).not.toContain('whsec');
  });

  it('are not in the message of an adapted schema', async () => {
    const adapted = d.fromStandardSchema(key);
    for (const inner of [adapted, either(adapted, d.number)]) {
      expect(everyText(secret(inner).decode('x').error)).not.toContain('whsec');
      expect(everyText((await d.decodeAsync(secret(inner), 'x')).error)).not.toContain('whsec');
    }
    const worded = secret(d.withMessages(adapted, 'Wrong key'));
    expect(formatShort(worded.decode('x').error!)).toBe('Wrong key');
  });

  it('are shown if they are null or undefined', () => {
    for (const inner of [d.null_, d.undefined_])
      expect(secret(inner).decode(1).error?.issues).toEqual(inner.decode(1).error?.issues);
    expect(everyText(secret(oneOf([null, 'whsec_1'])).decode(1).error)).not.toContain('whsec');
  });

  it('leave the constants of other fields alone', () => {
    const { error } = object({ a: secret(key), b: constant('b') }).decode({ a: '', b: '' });
    expect(error?.issues[1]?.message).toBe("Must be 'b'");
  });
});

it('hides the value in the error of a hand-written codec', () => {
  const own = tiny.array({
    decoder: (got) => ({ tag: 'DecoderError', error: { tag: 'number', got, path: [] } }),
    encoder: String,
  });
  expect(everyText(secret(own).decode(['hunter2']).error)).not.toContain('hunter2');
});

it('searches a shared piece once for each report, however many secrets have it', () => {
  const rows = Array.from({ length: 500 }, (_, at) => ({ password: `abcdefgh${at}` }));
  const { error } = check(d.array(object({ password: string })), ([first], report) =>
    report(first!.password),
  ).decode(rows);
  const { computed } = faultOf(error!).marks[0] as OwnMark;
  expect(computed?.suspects?.(false)).toEqual(['cdefgh', 'defgh0']);
});

it('reads a large value once, however many reports there are', () => {
  const readsFor = (reports: number, sku: d.Decoder<string>) => {
    let reads = 0;
    const probe = Object.defineProperty({}, 'a', { enumerable: true, get: () => ++reads && '' });
    const rows = check(object({ probe: d.unknown, skus: d.array(sku) }), ({ skus }, report) => {
      for (const each of skus) report(`${each} is listed twice`, { path: ['skus'] });
    });
    const skus = Array.from({ length: reports }, (_, at) => `SKU-${at}`);
    const { error } = rows.decode({ probe, skus });
    formatShort(error!);
    formatShort(error!, { sensitive: true });
    return reads;
  };
  for (const sku of [string, secret(string)]) expect(readsFor(100, sku)).toBe(readsFor(1, sku));
});
