// Each `encoded` is what the release's `encoder` wrote for `value`, and each `json` its `JSON.stringify`.
import * as d from '@decant/all';
import * as tiny from '@decant/tiny';
import { expect, it } from 'vitest';

const tree: tiny.Codec<unknown> = tiny.recursive(() =>
  tiny.fields({ children: tiny.array(tree) }),
) as tiny.Codec<unknown>;

const samples = [
  {
    name: 'scalars',
    codec: tiny.tuple([
      tiny.string,
      tiny.number,
      tiny.boolean,
      tiny.unknown,
      tiny.primitiveUnion(['a', 1]),
    ]),
    value: ['é\n', -1.5, true, { a: null }, 1],
    encoded: ['é\n', -1.5, true, { a: null }, 1],
    json: '["é\\n",-1.5,true,{"a":null},1]',
  },
  { name: 'a bigint', codec: tiny.bigint, value: 2n ** 64n, encoded: 18446744073709551616n },
  {
    name: 'containers',
    codec: tiny.record(tiny.array(tiny.nullOr(tiny.number))),
    value: { a: [1, null], b: [] },
    encoded: { a: [1, null], b: [] },
    json: '{"a":[1,null],"b":[]}',
  },
  { name: 'undefined', codec: tiny.undefinedOr(tiny.string), value: undefined, encoded: undefined },
  {
    name: 'fields',
    codec: tiny.fields(
      {
        a: tiny.field(tiny.string, { renameFrom: 'A' }),
        b: tiny.field(tiny.number, { optional: true }),
      },
      { allowExtraFields: false },
    ),
    value: { a: '' },
    encoded: { A: '' },
    json: '{"A":""}',
  },
  {
    name: 'renamed tags',
    codec: tiny.taggedUnion('kind', [
      {
        kind: tiny.tag('Circle', { renameTagFrom: 'circle', renameFieldFrom: 'type' }),
        radius: tiny.number,
      },
    ]),
    value: { kind: 'Circle', radius: 2 },
    encoded: { type: 'circle', radius: 2 },
    json: '{"type":"circle","radius":2}',
  },
  {
    name: 'several types',
    codec: tiny.array(tiny.multi(['string', 'object'])),
    value: [
      { type: 'string', value: 'a' },
      { type: 'object', value: { a: 1 } },
    ],
    encoded: ['a', { a: 1 }],
    json: '["a",{"a":1}]',
  },
  {
    name: 'recursion',
    codec: tree,
    value: { children: [{ children: [] }] },
    encoded: { children: [{ children: [] }] },
    json: '{"children":[{"children":[]}]}',
  },
  {
    name: 'a mapping both ways',
    codec: tiny.map(tiny.array(tiny.number), {
      decoder: (list) => new Set(list),
      encoder: (set) => [...set],
    }),
    value: new Set([2, 1]),
    encoded: [2, 1],
    json: '[2,1]',
  },
  {
    name: 'a mapping that may refuse',
    codec: tiny.flatMap(tiny.string, {
      decoder: (text) => ({ tag: 'Valid', value: BigInt(text) }),
      encoder: String,
    }),
    value: 7n,
    encoded: '7',
    json: '"7"',
  },
  {
    name: 'a codec of the other packages',
    codec: tiny.fields({ at: d.isoDate }),
    value: { at: new Date(0) },
    encoded: { at: '1970-01-01T00:00:00.000Z' },
    json: '{"at":"1970-01-01T00:00:00.000Z"}',
  },
];

it.each(samples)('decodes what was encoded for $name', ({ codec, value, encoded }) => {
  expect(codec.decoder(encoded)).toStrictEqual({ tag: 'Valid', value });
});

it.each(samples.filter((sample) => sample.json !== undefined))(
  'parses the JSON that was written for $name',
  ({ codec, value, json }) => {
    expect(tiny.JSON.parse(codec as tiny.Codec<unknown>, json)).toStrictEqual({
      tag: 'Valid',
      value,
    });
  },
);
