import * as d from '@decant/all';
import fc from 'fast-check';
import { RE2JS } from 're2js';
import { describe, expect, it } from 'vitest';
import { matching } from './strict.js';
import { compiled } from './validators.js';

const UUID = '0189abcd-ef01-4345-8789-0123456789ab';
const a = (count: number): string => 'a'.repeat(count);

/** Each format, with texts that every target must let through, and odd ones that it accepts too. */
const FORMATS: [name: string, decoder: d.Decoder<unknown>, usual: string[], odd?: string[]][] = [
  [
    'email',
    d.email,
    ["o'neil+news@mail.example.co.uk", 'first.m.last@xn--p1ai.xn--p1ai', `${a(64)}@${a(63)}.nl`],
    ['"a b\\""@[10.0.0.1]', 'jürgen😀@example.com', `${a(40)}.${a(23)}@example.com`],
  ],
  ['hostname', d.hostname, ['example.com.', 'a-b', '3com', `1.${a(63)}`], ['1-1', `1${a(61)}1`]],
  ['ipv4', d.ipv4, ['0.0.0.0', '255.249.199.99']],
  ['ipv6', d.ipv6, ['::', '1::', '::1', '1:2:3:4:5:6:7::', '1:2:3:4:5:6:7:8', '::ffff:10.0.0.1']],
  [
    'url',
    d.url,
    [
      'https://example.com/a?b=%20#c',
      'postgres://me:pw@10.0.0.1:5432/db',
      'http://localhost:65535',
    ],
    ['file:///etc/hosts', 'https://bücher.example'],
  ],
  ['httpsUrl', d.httpsUrl, ['https://my-site.example.com'], ['HTTPS://example.com']],
  ['guid', d.guid, [UUID]],
  ['uuid', d.uuid, [UUID]],
  ['uuidv1', d.uuidv1, [UUID.replace('-4', '-1')]],
  ['uuidv4', d.uuidv4, [UUID, UUID.toUpperCase()]],
  ['uuidv7', d.uuidv7, [UUID.replace('-4', '-7')]],
  ['base64', d.base64, ['', 'YQ==']],
  ['nanoid', d.nanoid({ max: 21 }), [a(21)]],
  ['identifier', d.identifier, ['_a1']],
  ['hexadecimal', d.hexadecimal, ['aF0']],
  ['numeric', d.numeric, ['007'], ['9007199254740991']],
  ['nonEmptyString', d.nonEmptyString, [' a']],
  ['isoDay', d.isoDay, ['2024-02-29']],
  ['isoDate', d.isoDate, ['2024-02-29T10:00:00.5+01:00']],
  ['isoTime', d.isoTime, ['08:15', '08:15:30.5']],
  ['isoLocalDateTime', d.isoLocalDateTime, ['2024-02-29T08:15']],
  ['timestamp', d.timestamp, ['2024-02-29 08:15:00+00', '2024-02-29t08:15z']],
];

/** A text with a few characters dropped, repeated or replaced. */
function edited(texts: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom('', '$&$&', ...Array.from(' -.:@/09Zé"\n'), a(62)),
  );
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 2 }))
    .map(([text, edits]) =>
      edits.reduce(
        (all, [at, by]) => all.replace(new RegExp(`(?<=^.{${at % (all.length || 1)}}).`, 'su'), by),
        text,
      ),
    );
}

describe.each(FORMATS)('%s', (_name, decoder, usual, odd = []) => {
  const loose = d.toJsonSchema(decoder);
  const strict =
    d.toJsonSchema(d.object({ text: decoder }), { target: 'strict' }).properties?.['text'] ?? {};
  const texts = fc.sample(edited([...usual, ...odd]), { seed: 1, numRuns: 1500 });
  const decodes = (text: string): boolean => decoder.decode(text).ok;

  it('has one flat schema, whose pattern RE2 takes and reads alike', () => {
    for (const { pattern = '', allOf, anyOf } of [loose, strict]) {
      expect([allOf, anyOf]).toEqual([undefined, undefined]);
      const [re2, native] = [RE2JS.compile(pattern), new RegExp(pattern, 'u')];
      const differing = texts
        .slice(0, 100)
        .filter((text) => re2.matcher(text).find() !== native.test(text));
      expect(differing).toEqual([]);
    }
  });

  it('lets through what the decoder accepts', () => {
    const fits = compiled(loose);
    expect([...usual, ...odd].filter((text) => !decodes(text) || !fits(text))).toEqual([]);
    expect(texts.filter((text) => decodes(text) && !fits(text))).toEqual([]);
  });

  it("lets through the usual texts, and only what decodes, for the target 'strict'", () => {
    const fits = compiled(strict);
    const made = fc.sample(matching(strict.pattern ?? ''), { seed: 1, numRuns: 200 });
    expect(usual.filter((text) => !fits(text))).toEqual([]);
    expect([...texts, ...made].filter((text) => fits(text) && !decodes(text))).toEqual([]);
  });
});

it.each([d.isoTime, d.isoLocalDateTime, d.timestamp])(
  'names no format that a validator would check more strictly: case %#',
  (decoder) => {
    expect(d.toJsonSchema(decoder)).not.toHaveProperty('format');
  },
);
