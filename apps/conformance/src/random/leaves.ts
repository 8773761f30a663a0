import fc from 'fast-check';
import { call, Expression } from './expression.js';

/** A definition, and inputs that it mostly accepts. */
export interface Plan {
  readonly definition: Expression;
  readonly fitting: fc.Arbitrary<unknown>;
}

/** The definitions that a property tests. */
export interface Scope {
  /** Only the decoders that the `decoders` library also has, without the keys that it treats differently. */
  readonly shared?: boolean;
  /** Only what can encode. */
  readonly twoWay?: boolean;
  /** No unions, because the two libraries report their issues differently. */
  readonly unbranched?: boolean;
}

type Row = [definition: string | Expression, ...fitting: unknown[]];

const UUID = '0189abcd-ef01-4345-8789-0123456789ab';
const TIME = '2024-02-29T12:30:00.25+01:00';

const textFile = (text: string): File => new File([text], 'a.txt', { type: 'text/plain' });

const SHARED: Row[] = [
  ['string', '', 'a', ' Text '],
  ['number', 0, -0, 1.5, -2],
  ['boolean', true, false],
  ['anyNumber', NaN, Infinity, 1],
  ['integer', -1, 2],
  ['natural', 0, 3],
  ['nonNegativeNumber', 0, 0.5],
  ['bigint', 1n],
  ['unknown', undefined, null, { a: [1] }],
  ['truthy', 0, 'a', undefined],
  ['null_', null],
  ['undefined_', undefined],
  ['nonEmptyString', 'a'],
  ['identifier', '_a1'],
  ['decimal', '007'],
  ['hexadecimal', 'aF0'],
  ['numeric', '0', '042'],
  ['email', 'a.b@example.com'],
  ['urlString', 'https://example.com/a?b'],
  ['url', 'ftp://example.com/', new URL('https://example.com/')],
  ['httpsUrl', 'https://example.com/', 'http://example.com/'],
  ['uuid', UUID],
  ['uuidv4', UUID],
  ['uuidv1', UUID, UUID.replace('-4', '-1')],
  ['date', new Date(0)],
  ['isoDate', TIME],
  ['isoDateString', TIME],
  ['flexDate', TIME, new Date(0)],
  ['pojo', {}, { a: 1 }],
  ['poja', [], [1]],
  ['json', null, { a: [1, 'b'] }],
  ['jsonObject', { a: {} }],
  ['jsonArray', [[true]]],
  [call('constant', 'a'), 'a'],
  [call('oneOf', ['a', 1, null]), 'a', 1, null],
  [call('enum_', { 0: 'A', A: 0, B: 'b' }), 0, 'b', 'A'],
  [call('always', 7), undefined, 'a'],
  [call('never', 'Not here'), 1],
  [call('instanceOf', Date), new Date(0)],
  [call('regex', /^a+$/, 'Must be a'), 'aa', 'b'],
  [call('startsWith', 'a'), 'ab', 'ba'],
  [call('endsWith', 'a'), 'ab', 'ba'],
  [call('nanoid', { size: 2 }), 'a-', 'a', 'a+'],
  [call('min', 1), 1, 0],
  [call('max', 1, new Expression('numeric')), '1', '2'],
  [call('between', 1, 2), 0, 1, 2, 3],
  [call('sized', new Expression('string'), { min: 1, max: 2 }), '', 'a', 'ab', 'abc'],
];

/** Keys and constants that mean something to an object, or to code that is generated carelessly. */
export const HOSTILE_TEXTS: string[] = [
  'constructor',
  'toString',
  'length',
  '',
  '0',
  'a.b',
  '\\',
  '\n',
  '\u2028',
  '\ud800',
  '"]); throw 1; //',
  "'",
  '`${x}`',
  '*/',
  '\x1b[31m',
];

/** Primitives that are easily taken for one another. */
export const ODD_CONSTANTS: unknown[] = [
  0,
  -0,
  NaN,
  1,
  1n,
  '1',
  true,
  null,
  undefined,
  Symbol('s'),
];

const OWN: Row[] = [
  ['hostname', 'example.com'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '::1'],
  ['base64', 'Zg=='],
  ['guid', UUID],
  ['uuidv7', UUID.replace('-4', '-7')],
  ['isoDay', '2024-02-29'],
  ['isoTime', '08:15', '23:59:59.5'],
  ['isoLocalDateTime', '2024-02-29T08:15'],
  ['timestamp', TIME, '2024-02-29 12:30:00+01'],
  ['unixSeconds', 0, 1.5, -86_400],
  ['unixMillis', 0, 1500, -86_400_000],
  ['utcDate', '2024-02-29', '2024-02-29 12:30:00', TIME, new Date(0)],
  ['ulid', '01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  ['cuid2', 'k3v9x0q7m2c8z5w1r6t4y0ab'],
  [call('file', { maxSize: 1, types: ['text/*'] }), textFile('a'), textFile('ab')],
  [call('min', 1n), 1n, 0n],
  [call('below', new Date(1)), new Date(0), new Date(1)],
  [call('above', new Date(0), new Expression('isoDate')), TIME, '1970-01-01T00:00:00Z'],
  [call('between', '08:15', '09:00', new Expression('isoTime')), '08:15:00', '09:00', '09:01'],
  [call('unique', call('array', new Expression('string'))), [], ['a', 'b'], ['a', 'a']],
  [call('unique', call('array', new Expression('numeric'))), ['1', '2'], ['1', '01']],
  [call('unique', call('array', new Expression('integer')), (n: number) => n % 2), [1, 2], [1, 3]],
  [call('above', 1), 1, 1.5],
  [call('below', 1, new Expression('numeric')), '0', '1'],
  [call('trimmed', new Expression('nonEmptyString')), ' a ', ' '],
  [call('lowercased', call('oneOf', ['a', 'b'])), 'A', 'b'],
  [call('uppercased', new Expression('string')), 'a', 'ß'],
  [call('fromText', new Expression('integer')), '2', 2, ''],
  [call('jsonText', call('array', new Expression('isoDate'))), '[]', `["${TIME}"]`],
  // Like the encoders that users write, these do not check the type of their argument.
  [
    call('map', new Expression('integer'), {
      decoder: (cents: number) => (Math.abs(cents) < 1e9 ? cents / 100 : 0),
      encoder: (amount: number) => Math.round(amount * 100),
    }),
    0,
    150,
  ],
  [
    call('flatMap', new Expression('string'), {
      decoder: (text: string, ok: (id: bigint) => unknown, err: (text: string) => unknown) =>
        /^\d+$/.test(text) ? ok(BigInt(text)) : err('Must be an id'),
      encoder: (id: bigint) => String(id),
    }),
    '5',
    '9007199254740993',
  ],
  [call('multipleOf', 0.1), 0.3, 0.25],
  [call('multi', ['string', 'array', 'undefined']), 'a', [1], undefined],
  [call('primitiveUnion', HOSTILE_TEXTS), ...HOSTILE_TEXTS],
  [call('oneOf', ODD_CONSTANTS), ...ODD_CONSTANTS],
  [
    call('defineCodec', {
      decoder: (input: unknown, ok: (value: boolean) => unknown, err: (text: string) => unknown) =>
        input === 0 || input === 1 ? ok(input === 1) : err('Must be a bit'),
      encoder: (flag: unknown) => (typeof flag === 'boolean' ? Number(flag) : undefined),
    }),
    0,
    1,
  ],
];

function planOf([definition, ...fitting]: Row): Plan {
  return {
    definition: typeof definition === 'string' ? new Expression(definition) : definition,
    fitting: fc.constantFrom(...fitting),
  };
}

/** Definitions without children. */
export function leaves({ shared }: Scope): fc.Arbitrary<Plan> {
  const constants = [...HOSTILE_TEXTS, ...ODD_CONSTANTS].map((value): Row => [
    call('constant', value),
    value,
  ]);
  const groups = [SHARED.slice(0, 3), SHARED, SHARED, ...(shared ? [] : [OWN, constants])];
  return fc.oneof(...groups.map((rows) => fc.constantFrom(...rows.map(planOf))));
}
