import { inspect } from 'node:util';
import * as decant from '@decant/all';
import { describe, expect, it } from 'vitest';

const {
  array,
  check,
  either,
  field,
  formatInline,
  formatShort,
  lazy,
  number,
  object,
  optional,
  secret,
  string,
} = decant;

/** All that can be printed of a failure. */
function everyText(error: decant.Annotation | undefined) {
  const { flatten, formatPath, formatPretty, formatSource } = decant;
  const texts = [flatten, formatInline, formatPretty, formatShort, formatSource, inspect].map(
    (format) => format(error!),
  );
  return JSON.stringify([texts, formatPath(error!, { depth: 9 })]);
}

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

it('hides a secret that a callback has not moved to its key, because it threw', () => {
  const card = object({ pin: secret(string) });
  const fail = (): never => {
    throw new Error('Out of order');
  };
  const renamed = decant.map(card, { decoder: ({ pin }) => ({ code: pin }), encoder: fail });
  expect(() => decant.encode(renamed, { code: '471199' })).toThrow('code: <hidden string>');
  const outer = object({ card: decant.prep(fail, card), port: number });
  const { error } = decant.parseJson(outer, '{"card":{"code":"471199"},"port":8080}');
  expect(everyText(error)).not.toContain('471199');
  expect(formatInline(error!)).toContain('8080');
  const described = decant.prep(fail, object({ card })).describe('Bad card');
  expect(everyText(described.decode({ code: '471199' }).error)).not.toContain('471199');

  const late = object({ pin: secret(string), port: number }).transform(fail);
  expect(formatInline(late.decode({ pin: '471199', port: 8080 }).error!)).toContain('port: 8080');
});

it('hides the undeclared values of an object that lacks the key of a secret', () => {
  const text = '{"db":{"slat":"hunter2xyz","port":8080}}';
  for (const db of [
    object({ salt: secret(string), port: number }),
    decant.exact({ salt: optional(secret(string)), port: number }),
    decant.localize(object({ salt: secret(string), port: number }), { missing_key: 'Fehlt' }),
  ]) {
    const { error } = decant.parseJson(object({ db }), text);
    expect(everyText(error)).not.toContain('hunter2xyz');
    expect(formatInline(error!)).toContain('port: 8080');
  }
  const { error } = object({ salt: secret(string), port: number }).decode({ salt: 'x', prot: 80 });
  expect(formatInline(error!)).toContain('prot: 80');
  const login = either(object({ salt: secret(string) }), object({ host: string, port: number }));
  expect(formatInline(login.decode({ port: 80 }).error!)).toContain('port: 80');
  const tagged = decant.taggedUnion('by', {
    key: object({ salt: secret(string) }),
    ip: object({ ip: string }),
  });
  expect(formatInline(tagged.decode({ by: 'ip' }).error!)).toContain('by: "ip"');
});
