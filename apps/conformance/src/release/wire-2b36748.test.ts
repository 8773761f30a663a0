// Each `encoded` is what the release's `encode` wrote for `value`, and each `json` its `stringifyJson`.
import * as d from '@decant/all';
import { describe, expect, it } from 'vitest';

const noon = new Date('2024-02-29T12:00:00.250Z');
const user = d.object({
  id: d.field(d.numeric, { renameFrom: 'user_id' }),
  name: d.optional(d.string),
  role: d.optional(d.oneOf(['admin', 'guest']), 'guest'),
});
const shape = d.taggedUnion('kind', [
  {
    kind: d.tag('Circle', { renameTagFrom: 'circle', renameFieldFrom: 'type' }),
    radius: d.numeric,
  },
  { kind: d.tag('Dot', { renameTagFrom: 0, renameFieldFrom: 'type' }) },
]);
const tree: d.Codec<unknown> = d.lazy(() => d.object({ at: d.isoDate, children: d.array(tree) }));

const samples = [
  {
    name: 'text',
    codec: d.string,
    value: '"é\\\n\u2028😀\ud800',
    encoded: '"é\\\n\u2028😀\ud800',
    json: '"\\"é\\\\\\n\u2028😀\\ud800"',
  },
  {
    name: 'numbers',
    codec: d.array(d.number),
    value: [0, -1.5, 1e21, 5e-324, Number.MAX_SAFE_INTEGER],
    encoded: [0, -1.5, 1e21, 5e-324, 9007199254740991],
    json: '[0,-1.5,1e+21,5e-324,9007199254740991]',
  },
  {
    name: 'numbers that JSON lacks',
    codec: d.array(d.anyNumber),
    value: [-0, NaN, Infinity],
    encoded: [-0, NaN, Infinity],
  },
  {
    name: 'bounded numbers',
    codec: d.tuple(d.integer, d.natural, d.positiveNumber, d.between(1, 2), d.multipleOf(0.1)),
    value: [-3, 0, 0, 2, 0.3],
    encoded: [-3, 0, 0, 2, 0.3],
    json: '[-3,0,0,2,0.3]',
  },
  { name: 'a bigint', codec: d.bigint, value: 2n ** 64n, encoded: 18446744073709551616n },
  {
    name: 'booleans',
    codec: d.tuple(d.boolean, d.truthy),
    value: [false, true],
    encoded: [false, true],
    json: '[false,true]',
  },
  {
    name: 'constants',
    codec: d.tuple(d.constant('a'), d.null_, d.oneOf([1, 2]), d.enum_({ A: 'a' }), d.always(7)),
    value: ['a', null, 2, 'a', 7],
    encoded: ['a', null, 2, 'a', 7],
    json: '["a",null,2,"a",7]',
  },
  {
    name: 'digits',
    codec: d.array(d.numeric),
    value: [0, 42, Number.MAX_SAFE_INTEGER],
    encoded: ['0', '42', '9007199254740991'],
    json: '["0","42","9007199254740991"]',
  },
  {
    name: 'addresses',
    codec: d.tuple(d.email, d.hostname, d.ipv4, d.ipv6, d.urlString),
    value: [
      'a.b+c@mail.example.com',
      'example.com',
      '192.0.2.1',
      '2001:db8::1',
      'https://example.com',
    ],
    encoded: [
      'a.b+c@mail.example.com',
      'example.com',
      '192.0.2.1',
      '2001:db8::1',
      'https://example.com',
    ],
    json: '["a.b+c@mail.example.com","example.com","192.0.2.1","2001:db8::1","https://example.com"]',
  },
  {
    name: 'identifiers',
    codec: d.tuple(d.uuid, d.uuidv4, d.uuidv7, d.guid, d.nanoid(), d.identifier),
    value: [
      '123e4567-e89b-12d3-a456-426614174000',
      '123E4567-E89B-42D3-A456-426614174000',
      '018f4567-e89b-72d3-a456-426614174000',
      '12345678-1234-1234-1234-123456789012',
      'abcdefghij_-012345678',
      '_a1',
    ],
    encoded: [
      '123e4567-e89b-12d3-a456-426614174000',
      '123E4567-E89B-42D3-A456-426614174000',
      '018f4567-e89b-72d3-a456-426614174000',
      '12345678-1234-1234-1234-123456789012',
      'abcdefghij_-012345678',
      '_a1',
    ],
    json: '["123e4567-e89b-12d3-a456-426614174000","123E4567-E89B-42D3-A456-426614174000","018f4567-e89b-72d3-a456-426614174000","12345678-1234-1234-1234-123456789012","abcdefghij_-012345678","_a1"]',
  },
  {
    name: 'formats of text',
    codec: d.tuple(d.base64, d.hexadecimal, d.decimal, d.isoDay, d.isoDateString, d.nonEmptyString),
    value: ['YQ==', 'c0FFee', '007', '2024-02-29', '2024-02-29T13:00:00+01:00', ' a '],
    encoded: ['YQ==', 'c0FFee', '007', '2024-02-29', '2024-02-29T13:00:00+01:00', ' a '],
    json: '["YQ==","c0FFee","007","2024-02-29","2024-02-29T13:00:00+01:00"," a "]',
  },
  {
    name: 'dates',
    codec: d.array(d.isoDate),
    value: [
      noon,
      new Date(0),
      new Date('0001-01-01T00:00:00Z'),
      new Date('9999-12-31T23:59:59.999Z'),
    ],
    encoded: [
      '2024-02-29T12:00:00.250Z',
      '1970-01-01T00:00:00.000Z',
      '0001-01-01T00:00:00.000Z',
      '9999-12-31T23:59:59.999Z',
    ],
    json: '["2024-02-29T12:00:00.250Z","1970-01-01T00:00:00.000Z","0001-01-01T00:00:00.000Z","9999-12-31T23:59:59.999Z"]',
  },
  {
    name: 'a date that may be text',
    codec: d.flexDate,
    value: noon,
    encoded: '2024-02-29T12:00:00.250Z',
    json: '"2024-02-29T12:00:00.250Z"',
  },
  {
    name: 'a date that stays one',
    codec: d.date,
    value: noon,
    encoded: new Date('2024-02-29T12:00:00.250Z'),
  },
  {
    name: 'URLs',
    codec: d.tuple(d.url, d.httpsUrl),
    value: [new URL('ftp://example.com/a'), new URL('https://bücher.example:8443/a b?q=é#top')],
    encoded: ['ftp://example.com/a', 'https://xn--bcher-kva.example:8443/a%20b?q=%C3%A9#top'],
    json: '["ftp://example.com/a","https://xn--bcher-kva.example:8443/a%20b?q=%C3%A9#top"]',
  },
  {
    name: 'a renamed key and a default',
    codec: user,
    value: { id: 7, role: 'guest' },
    encoded: { user_id: '7', role: 'guest' },
    json: '{"user_id":"7","role":"guest"}',
  },
  {
    name: 'optional keys that are present',
    codec: user,
    value: { id: 7, name: '', role: 'admin' },
    encoded: { user_id: '7', name: '', role: 'admin' },
    json: '{"user_id":"7","name":"","role":"admin"}',
  },
  {
    name: 'null for what is missing',
    codec: d.tuple(d.nullable(d.isoDate), d.nullish(d.numeric), d.nullOr(d.url)),
    value: [null, null, null],
    encoded: [null, null, null],
    json: '[null,null,null]',
  },
  {
    name: 'a default for null',
    codec: d.nullable(d.numeric, 0),
    value: 0,
    encoded: '0',
    json: '"0"',
  },
  {
    name: 'a default of another type',
    codec: d.object({ a: d.optional(d.numeric, null), b: d.nullable(d.isoDate, 'never') }),
    value: { a: null, b: 'never' },
    encoded: { b: null },
    json: '{"b":null}',
  },
  {
    name: 'undefined',
    codec: d.tuple(d.undefined_, d.undefinedOr(d.numeric)),
    value: [undefined, undefined],
    encoded: [undefined, undefined],
  },
  {
    name: 'an exact object',
    codec: d.exact({ at: d.isoDate }),
    value: { at: noon },
    encoded: { at: '2024-02-29T12:00:00.250Z' },
    json: '{"at":"2024-02-29T12:00:00.250Z"}',
  },
  {
    name: 'extra keys',
    codec: d.inexact({ at: d.isoDate }),
    value: { at: noon, more: [1] },
    encoded: { at: '2024-02-29T12:00:00.250Z', more: [1] },
    json: '{"at":"2024-02-29T12:00:00.250Z","more":[1]}',
  },
  {
    name: 'fields',
    codec: d.fields({
      a: d.field(d.numeric, { optional: true }),
      b: d.field(d.numeric, { renameFrom: 'B' }),
    }),
    value: { b: 1 },
    encoded: { B: '1' },
    json: '{"B":"1"}',
  },
  {
    name: 'derived objects',
    codec: d.tuple(
      d.pick(user, ['id']),
      d.omit(user, ['role']),
      d.partial(d.pick(user, ['id'])),
      d.extend(user, { at: d.isoDate }),
    ),
    value: [{ id: 1 }, { id: 2 }, {}, { id: 3, role: 'admin', at: noon }],
    encoded: [
      { user_id: '1' },
      { user_id: '2' },
      {},
      { user_id: '3', role: 'admin', at: '2024-02-29T12:00:00.250Z' },
    ],
    json: '[{"user_id":"1"},{"user_id":"2"},{},{"user_id":"3","role":"admin","at":"2024-02-29T12:00:00.250Z"}]',
  },
  {
    name: 'a set',
    codec: d.setFromArray(d.numeric),
    value: new Set([2, 1]),
    encoded: ['2', '1'],
    json: '["2","1"]',
  },
  {
    name: 'a map',
    codec: d.mapping(d.isoDate),
    value: new Map([
      ['b', noon],
      ['', noon],
    ]),
    encoded: { b: '2024-02-29T12:00:00.250Z', '': '2024-02-29T12:00:00.250Z' },
    json: '{"b":"2024-02-29T12:00:00.250Z","":"2024-02-29T12:00:00.250Z"}',
  },
  {
    name: 'records',
    codec: d.tuple(d.record(d.numeric), d.record(d.identifier, d.nonEmptyArray(d.numeric))),
    value: [{ 'a b': 1 }, { a: [2] }],
    encoded: [{ 'a b': '1' }, { a: ['2'] }],
    json: '[{"a b":"1"},{"a":["2"]}]',
  },
  {
    name: 'JSON values',
    codec: d.tuple(d.json, d.jsonObject, d.jsonArray, d.pojo, d.poja, d.unknown),
    value: [{ a: [null] }, { b: 1 }, [true], { c: '' }, [{}], 'x'],
    encoded: [{ a: [null] }, { b: 1 }, [true], { c: '' }, [{}], 'x'],
    json: '[{"a":[null]},{"b":1},[true],{"c":""},[{}],"x"]',
  },
  {
    name: 'branches',
    codec: d.array(d.either(d.isoDate, d.numeric, d.boolean, user)),
    value: [noon, 1, true, { id: 1, role: 'admin' }],
    encoded: ['2024-02-29T12:00:00.250Z', '1', true, { user_id: '1', role: 'admin' }],
    json: '["2024-02-29T12:00:00.250Z","1",true,{"user_id":"1","role":"admin"}]',
  },
  {
    name: 'renamed tags',
    codec: d.array(shape),
    value: [{ kind: 'Circle', radius: 2 }, { kind: 'Dot' }],
    encoded: [{ type: 'circle', radius: '2' }, { type: 0 }],
    json: '[{"type":"circle","radius":"2"},{"type":0}]',
  },
  {
    name: 'tags by name',
    codec: d.taggedUnion('type', { a: d.object({ type: d.constant('a'), at: d.isoDate }) }),
    value: { type: 'a', at: noon },
    encoded: { type: 'a', at: '2024-02-29T12:00:00.250Z' },
    json: '{"type":"a","at":"2024-02-29T12:00:00.250Z"}',
  },
  {
    name: 'several types',
    codec: d.array(d.multi(['string', 'array', 'null'])),
    value: [
      { type: 'string', value: 'a' },
      { type: 'array', value: [1] },
      { type: 'null', value: null },
    ],
    encoded: ['a', [1], null],
    json: '["a",[1],null]',
  },
  {
    name: 'recursion',
    codec: tree,
    value: { at: noon, children: [{ at: noon, children: [] }] },
    encoded: {
      at: '2024-02-29T12:00:00.250Z',
      children: [{ at: '2024-02-29T12:00:00.250Z', children: [] }],
    },
    json: '{"at":"2024-02-29T12:00:00.250Z","children":[{"at":"2024-02-29T12:00:00.250Z","children":[]}]}',
  },
  {
    name: 'wrappers',
    codec: d.meta(
      d
        .min(1, d.numeric)
        .refine((n) => n < 9, 'Too big')
        .describe('A digit'),
      { id: 'Digit' },
    ),
    value: 5,
    encoded: '5',
    json: '"5"',
  },
  { name: 'a pipe', codec: d.string.pipe(d.numeric), value: 5, encoded: '5', json: '"5"' },
  {
    name: 'a mapping both ways',
    codec: d.map(d.number, {
      decoder: (time) => new Date(time),
      encoder: (date) => date.getTime(),
    }),
    value: noon,
    encoded: 1709208000250,
    json: '1709208000250',
  },
  {
    name: 'a mapping that may refuse',
    codec: d.flatMap(d.string, {
      decoder: (text, ok) => ok(text.split(',')),
      encoder: (list) => list.join(),
    }),
    value: ['a', 'b'],
    encoded: 'a,b',
    json: '"a,b"',
  },
  {
    name: "a codec of one's own",
    codec: d.defineCodec({
      decoder: (input, ok) => ok(BigInt(String(input))),
      encoder: (value) => String(value),
    }),
    value: 2n ** 64n,
    encoded: '18446744073709551616',
    json: '"18446744073709551616"',
  },
  {
    name: 'a compiled codec',
    codec: d.compile(d.array(user)),
    value: [{ id: 1, role: 'guest' }],
    encoded: [{ user_id: '1', role: 'guest' }],
    json: '[{"user_id":"1","role":"guest"}]',
  },
];

describe.each([
  ['as it is', (codec: d.Decoder<unknown>) => codec],
  ['compiled', d.compile],
])('a codec, %s,', (_how, prepare) => {
  it.each(samples)('decodes what was encoded for $name', ({ codec, value, encoded }) => {
    expect(prepare(codec).decode(encoded)).toStrictEqual(d.ok(value));
  });

  it.each(samples.filter((sample) => sample.json !== undefined))(
    'parses the JSON that was written for $name',
    ({ codec, value, json }) => {
      expect(d.parseJson(prepare(codec), json)).toStrictEqual(d.ok(value));
    },
  );
});
