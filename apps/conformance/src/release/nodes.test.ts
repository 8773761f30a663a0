import * as d from '@decant/all';
import { expect, it } from 'vitest';
import { nodeProperties } from './node-properties.js';

const { number, string } = d;
const aFunction: unknown = expect.any(Function);
const aPattern: unknown = expect.any(RegExp);
const same = <T>(value: T) => value;
const ways = { decoder: same, encoder: same };

const constraint = (inner: unknown, constraint: object) => ({
  kind: 'constraint',
  inner,
  constraint,
});
const format = (name: string) => constraint(string, { type: 'format', format: name });
const patterned = (name: string) =>
  constraint(string, { type: 'format', format: name, pattern: aPattern });
const optional = (accepts: unknown[], fallback: unknown[] = []) => ({
  kind: 'optional',
  inner: string,
  accepts,
  fallback,
});
const object = (extraKeys: string, presence: string, fieldPresence = presence) => ({
  kind: 'object',
  extraKeys,
  presence,
  fields: [{ name: 'a', key: 'a', decoder: string, presence: fieldPresence }],
});
const convert = (to: string, node: object) => ({ kind: 'convert', to, inner: { node } });

const nodes: Record<string, [d.Decoder<unknown>, object]> = {
  unknown: [d.unknown, { kind: 'unknown' }],
  never: [d.never('No'), { kind: 'never' }],
  string: [string, { kind: 'string' }],
  boolean: [d.boolean, { kind: 'boolean' }],
  truthy: [d.truthy, { kind: 'truthy' }],
  bigint: [d.bigint, { kind: 'bigint' }],
  date: [d.date, { kind: 'date' }],
  flexDate: [d.flexDate, { kind: 'flexDate' }],
  url: [d.url, { kind: 'url' }],
  pojo: [d.pojo, { kind: 'pojo' }],
  poja: [d.poja, { kind: 'poja' }],
  json: [d.json, { kind: 'json' }],
  number: [number, { kind: 'number', finite: true }],
  anyNumber: [d.anyNumber, { kind: 'number', finite: false }],
  constant: [d.constant(1), { kind: 'literal', values: [1] }],
  null_: [d.null_, { kind: 'literal', values: [null] }],
  undefined_: [d.undefined_, { kind: 'literal', values: [undefined] }],
  oneOf: [d.oneOf([1, 'a']), { kind: 'literal', values: [1, 'a'] }],
  enum_: [d.enum_({ A: 'a' }), { kind: 'literal', values: ['a'] }],
  tag: [d.tag('A', { renameTagFrom: 'a' }).decoder, { kind: 'tag', value: 'A', wire: 'a' }],
  always: [d.always(1), { kind: 'always', value: 1 }],
  instanceOf: [d.instanceOf(RegExp), { kind: 'instanceOf', class: RegExp }],

  optional: [d.optional(string), optional([undefined])],
  'optional with a default': [d.optional(string, 'a'), optional([undefined], ['a'])],
  'optional with a function': [d.optional(string, String), optional([undefined], [String])],
  nullable: [d.nullable(string), optional([null])],
  nullish: [d.nullish(string), optional([null, undefined])],
  nullOr: [d.nullOr(string), optional([null])],
  undefinedOr: [d.undefinedOr(string), optional([undefined])],

  integer: [d.integer, constraint(number, { type: 'integer' })],
  natural: [d.natural, constraint(d.integer, { type: 'range', min: 0 })],
  min: [d.min(1), constraint(number, { type: 'range', min: 1 })],
  max: [d.max(2), constraint(number, { type: 'range', max: 2 })],
  between: [d.between(1, 2), constraint(number, { type: 'range', min: 1, max: 2 })],
  multipleOf: [d.multipleOf(2), constraint(number, { type: 'multipleOf', factor: 2 })],
  sized: [d.sized(string, { size: 2 }), constraint(string, { type: 'size', min: 2, max: 2 })],
  startsWith: [d.startsWith('a'), constraint(string, { type: 'startsWith', text: 'a' })],
  endsWith: [d.endsWith('a'), constraint(string, { type: 'endsWith', text: 'a' })],
  regex: [
    d.regex(/a/i, 'No'),
    constraint(string, { type: 'format', format: 'regex', pattern: /a/i }),
  ],
  base64: [d.base64, patterned('base64')],
  decimal: [d.decimal, patterned('decimal')],
  email: [d.email, patterned('email')],
  guid: [d.guid, patterned('guid')],
  hexadecimal: [d.hexadecimal, patterned('hexadecimal')],
  hostname: [d.hostname, patterned('hostname')],
  identifier: [d.identifier, patterned('identifier')],
  ipv4: [d.ipv4, patterned('ipv4')],
  ipv6: [d.ipv6, format('ipv6')],
  isoDateString: [d.isoDateString, patterned('isoDate')],
  isoDay: [d.isoDay, patterned('isoDay')],
  nonEmptyString: [d.nonEmptyString, patterned('nonEmptyString')],
  urlString: [d.urlString, format('url')],
  uuid: [d.uuid, patterned('uuid')],
  uuidv4: [d.uuidv4, constraint(d.uuid, { type: 'format', format: 'uuidv4' })],
  httpsUrl: [d.httpsUrl, constraint(d.url, { type: 'format', format: 'httpsUrl' })],

  isoDate: [d.isoDate, convert('Date', format('isoDate'))],
  numeric: [d.numeric, convert('number', format('decimal'))],
  setFromArray: [d.setFromArray(string), convert('Set', { kind: 'array', item: string })],
  mapping: [d.mapping(string), convert('Map', { kind: 'record', value: string })],

  refine: [string.refine(Boolean, 'No'), { kind: 'refine', inner: string }],
  reject: [string.reject(() => null), { kind: 'refine', inner: string }],
  transform: [string.transform(same), { kind: 'transform', inner: string }],
  chain: [string.chain((text, ok) => ok(text)), { kind: 'transform', inner: string }],
  map: [d.map(string, ways), { kind: 'transform', inner: string, encoder: aFunction }],
  flatMap: [
    d.flatMap(string, { decoder: d.ok, encoder: String }),
    { kind: 'transform', inner: string, encoder: aFunction, mayRefuse: true },
  ],
  pipe: [string.pipe(d.numeric), { kind: 'pipe', inner: string, next: d.numeric }],
  describe: [string.describe('No'), { kind: 'describe', inner: string, message: 'No' }],
  meta: [d.meta(string, { id: 'A' }), { kind: 'meta', inner: string, meta: { id: 'A' } }],
  prep: [d.prep(same, string), { kind: 'prep', inner: string, prepare: same }],
  define: [d.define(d.ok), { kind: 'custom' }],
  defineCodec: [
    d.defineCodec({ decoder: d.ok, encoder: same }),
    { kind: 'custom', encoder: aFunction },
  ],
  select: [d.select(string, () => number), { kind: 'custom' }],
  lazy: [
    d.lazy(() => string, { maxDepth: 5 }),
    { kind: 'lazy', resolve: aFunction, source: expect.anything() as unknown, maxDepth: 5 },
  ],

  object: [d.object({ a: string }), object('drop', 'implicit')],
  exact: [d.exact({ a: string }), object('reject', 'implicit')],
  inexact: [d.inexact({ a: string }), object('keep', 'implicit')],
  fields: [d.fields({ a: string }), object('drop', 'required')],
  'fields without extra ones': [
    d.fields({ a: string }, { allowExtraFields: false }),
    object('reject', 'required'),
  ],
  partial: [d.partial(d.object({ a: string })), object('drop', 'implicit', 'optional')],
  field: [
    d.object({ a: d.field(string, { renameFrom: 'A', optional: true }) }),
    { kind: 'object', fields: [{ name: 'a', key: 'A', decoder: string, presence: 'optional' }] },
  ],

  array: [d.array(string), { kind: 'array', item: string, min: undefined, max: undefined }],
  'array with a size': [d.array(string, { min: 1, max: 2 }), { kind: 'array', min: 1, max: 2 }],
  nonEmptyArray: [d.nonEmptyArray(string), { kind: 'array', item: string, min: 1 }],
  tuple: [d.tuple(string, number), { kind: 'tuple', items: [string, number] }],
  record: [d.record(number), { kind: 'record', key: undefined, value: number }],
  'record with keys': [d.record(string, number), { kind: 'record', key: string, value: number }],

  either: [d.either(string, number), { kind: 'either', branches: [string, number] }],
  taggedUnion: [
    d.taggedUnion('type', { a: d.pojo }),
    { kind: 'taggedUnion', key: 'type', variants: new Map([['a', d.pojo]]), byText: true },
  ],
  'taggedUnion of shapes': [
    d.taggedUnion('kind', [{ kind: d.tag('A', { renameTagFrom: 1, renameFieldFrom: 'type' }) }]),
    {
      kind: 'taggedUnion',
      key: 'type',
      variants: new Map([
        [
          1,
          expect.objectContaining({ node: expect.objectContaining({ kind: 'object' }) as unknown }),
        ],
      ]),
      byText: false,
    },
  ],
  multi: [d.multi(['string', 'null']), { kind: 'multi', types: ['string', 'null'] }],

  compile: [d.compile(d.array(string)), { kind: 'array', item: string }],
  toStandardSchema: [d.toStandardSchema(d.array(string)), { kind: 'array', item: string }],

  // Since 7aae720.
  above: [d.above(1), constraint(number, { type: 'above', bound: 1 })],
  below: [d.below(2), constraint(number, { type: 'below', bound: 2 })],
  isoTime: [d.isoTime, patterned('isoTime')],
  isoLocalDateTime: [d.isoLocalDateTime, patterned('isoLocalDateTime')],
  timestamp: [d.timestamp, convert('Date', format('timestamp'))],
  unixSeconds: [d.unixSeconds, convert('Date', { kind: 'constraint' })],
  trimmed: [d.trimmed(string), { kind: 'clean', inner: string, how: 'trim' }],
  lowercased: [d.lowercased(string), { kind: 'clean', inner: string, how: 'toLowerCase' }],
  uppercased: [d.uppercased(string), { kind: 'clean', inner: string, how: 'toUpperCase' }],
  secret: [d.secret(string), { kind: 'secret', inner: string }],
  withMessages: [d.withMessages(string, { type: 'No' }), { kind: 'messages', inner: string }],
  localize: [d.localize(string, { type: 'No' }), { kind: 'messages', inner: string }],
  check: [d.check(string, () => {}), { kind: 'refine', inner: string }],
  'check of an object': [d.check(d.object({ a: string }), () => {}), object('drop', 'implicit')],
  refineAsync: [d.refineAsync(string, () => true, 'No'), { kind: 'refine', inner: string }],
  transformAsync: [d.transformAsync(string, same), { kind: 'transform', inner: string }],
  fromText: [d.fromText(number), { kind: 'fromText', inner: number }],
  jsonText: [d.jsonText(number), { kind: 'jsonText', inner: number }],
  intersection: [
    d.intersection(d.pojo, d.json),
    { kind: 'intersection', members: [d.pojo, d.json] },
  ],
  'taggedUnion with a fallback': [
    d.taggedUnion('type', { a: d.pojo }, { otherwise: d.json }),
    { kind: 'taggedUnion', key: 'type', otherwise: d.json },
  ],
  'meta with keywords': [
    d.meta(string, { jsonSchema: { format: 'color' } }),
    { kind: 'meta', inner: string, meta: { jsonSchema: { format: 'color' } } },
  ],
};

it.each(Object.entries(nodes))('describes %s as it did', (_name, [decoder, node]) => {
  expect(decoder.node).toMatchObject(node);
});

it.each(Object.entries(nodes))('adds no public property to the node of %s', (_name, [{ node }]) => {
  const released: string[] = ['kind', ...nodeProperties[node.kind as keyof typeof nodeProperties]];
  const added = Object.keys(node).filter((key) => !key.startsWith('~') && !released.includes(key));
  expect(added).toEqual([]);
});

it('has an example of every released kind', () => {
  const kinds = new Set(Object.values(nodes).map(([{ node }]) => node.kind));
  expect([...kinds].sort()).toEqual(Object.keys(nodeProperties).sort());
});

it('resolves a lazy node to its decoder', () => {
  const { node } = d.lazy(() => string);
  expect(node.kind === 'lazy' && node.resolve()).toBe(string);
});
