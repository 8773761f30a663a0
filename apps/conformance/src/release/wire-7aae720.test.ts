// Each `encoded` is what the `encode` of 7aae720 wrote for `value`, and each `json` is what its `stringifyJson` wrote.
import * as d from '@decant/all';
import { de } from '@decant/locales';
import { describe, expect, it } from 'vitest';

const noon = new Date('2024-02-29T12:00:00.250Z');
const iso = '2024-02-29T12:00:00.250Z';
const row = d.object({ id: d.field(d.numeric, { renameFrom: 'row_id' }) });

const samples = [
  {
    name: 'exclusive bounds',
    codec: d.tuple(d.above(0), d.below(9, d.numeric)),
    value: [0.5, 8],
    encoded: [0.5, '8'],
    json: '[0.5,"8"]',
  },
  {
    name: 'times without a zone',
    codec: d.tuple(d.isoTime, d.isoTime, d.isoLocalDateTime),
    value: ['08:15', '08:15:30.5', '2024-02-29T08:15'],
    encoded: ['08:15', '08:15:30.5', '2024-02-29T08:15'],
    json: '["08:15","08:15:30.5","2024-02-29T08:15"]',
  },
  { name: 'a timestamp', codec: d.timestamp, value: noon, encoded: iso, json: `"${iso}"` },
  {
    name: 'Unix seconds',
    codec: d.array(d.unixSeconds),
    value: [new Date(0), new Date(-1000), noon],
    encoded: [0, -1, 1709208000.25],
    json: '[0,-1,1709208000.25]',
  },
  {
    name: 'cleaned text',
    codec: d.tuple(d.trimmed(d.numeric), d.lowercased(d.email), d.uppercased(d.string)),
    value: [1, 'a@example.com', 'NL'],
    encoded: ['1', 'a@example.com', 'NL'],
    json: '["1","a@example.com","NL"]',
  },
  {
    name: 'a secret',
    codec: d.object({ pin: d.secret(d.numeric) }),
    value: { pin: 4711 },
    encoded: { pin: '4711' },
    json: '{"pin":"4711"}',
  },
  {
    name: 'other messages',
    codec: d.localize(d.withMessages(row, { type: 'No' }), de),
    value: { id: 1 },
    encoded: { row_id: '1' },
    json: '{"row_id":"1"}',
  },
  {
    name: 'checks',
    codec: d.tuple(
      d.check(row, ['id'], () => {}),
      d.check(d.isoDate, () => {}),
    ),
    value: [{ id: 1 }, noon],
    encoded: [{ row_id: '1' }, iso],
    json: `[{"row_id":"1"},"${iso}"]`,
  },
  {
    name: 'values that may come as text',
    codec: d.fromText(d.object({ page: d.natural, all: d.boolean, at: d.array(d.isoDate) })),
    value: { page: 2, all: false, at: [noon] },
    encoded: { page: 2, all: false, at: [iso] },
    json: `{"page":2,"all":false,"at":["${iso}"]}`,
  },
  {
    name: 'JSON inside a string',
    codec: d.object({ body: d.jsonText(row) }),
    value: { body: { id: 1 } },
    encoded: { body: '{"row_id":"1"}' },
    json: '{"body":"{\\"row_id\\":\\"1\\"}"}',
  },
  {
    name: 'an intersection',
    codec: d.intersection(row, d.object({ at: d.isoDate })),
    value: { id: 1, at: noon },
    encoded: { row_id: '1', at: iso },
    json: `{"row_id":"1","at":"${iso}"}`,
  },
  {
    name: 'a tag that no variant has',
    codec: d.array(
      d.taggedUnion('type', [d.object({ type: d.constant('a'), at: d.isoDate })], {
        otherwise: d.object({ type: d.string, id: d.numeric }),
      }),
    ),
    value: [
      { type: 'a', at: noon },
      { type: 'b', id: 1 },
    ],
    encoded: [
      { type: 'a', at: iso },
      { type: 'b', id: '1' },
    ],
    json: `[{"type":"a","at":"${iso}"},{"type":"b","id":"1"}]`,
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
