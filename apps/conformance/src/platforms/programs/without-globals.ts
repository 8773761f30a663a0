// Uses what must work with the globals of ECMAScript alone: no `Intl`, `URL`, `TextDecoder` and so on.
import * as d from '@decant/all';
import * as locales from '@decant/locales';
import * as tiny from '@decant/tiny';

const tree: d.Decoder<unknown> = d.lazy(() => d.array(tree));
const base = d.object({ id: d.field(d.numeric, { renameFrom: 'user_id' }), at: d.isoDate });
const user = d.intersection(
  d.check(base, ({ id }, report) => {
    if (id === 13) report(`${id} is unlucky`, { path: ['id'] });
  }),
  d.object({
    at: d.isoDate,
    name: d.trimmed(d.sized(d.string, { min: 2 })),
    email: d.email,
    host: d.either(d.ipv4, d.ipv6, d.hostname),
    pin: d.secret(d.regex(/^\d{4}$/, 'Must be 4 digits')),
    price: d.between(1, 1000.5),
    count: d.optional(d.bigint),
    role: d.optional(d.oneOf(['admin', 'guest']), 'guest'),
    tags: d.array(d.uuid, { max: 1 }),
    scores: d.mapping(d.integer),
    shape: d.taggedUnion('kind', [d.exact({ kind: d.constant('dot'), data: d.json })]),
  }),
);

const good = {
  user_id: '7',
  at: '2024-02-29T10:00:00.000Z',
  name: 'Zoë',
  email: 'zoe@example.com',
  host: '2001:db8::1',
  pin: '4711',
  price: 9.5,
  tags: [],
  scores: { a: 1 },
  shape: { kind: 'dot', data: [null] },
};
const bad = {
  user_id: '13',
  at: '2024-02-30T10:00:00Z',
  name: ' x ',
  host: true,
  pin: 'hunter2',
  price: 2000,
  count: 1,
  role: 'admni',
  tags: ['\u202e', '😀'],
  scores: { a: 0.5 },
  shape: { kind: 'dot', dat: new Map([[1, new Date(0)]]) },
  database: 'postgres://al:hunter2@example.com/app',
};

function errorOf(result: d.DecodeResult<unknown>): d.Annotation {
  if (result.ok) throw new Error('The input was accepted.');
  return result.error;
}

function nested(depth: number): unknown[] {
  let input: unknown[] = [];
  for (let level = 0; level < depth; level++) input = [input];
  return input;
}

const codes = (result: d.DecodeResult<unknown>): unknown =>
  errorOf(result).issues.map(({ code }) => code);
const error = (): d.Annotation => errorOf(user.decode(bad));

/** Each task returns JSON data, which must be the same in every engine. */
export const tasks: Record<string, () => unknown> = {
  decode: () => [
    user.verify(good),
    error().issues,
    errorOf(user.decode({ ...good, user_id: '13' })).issues,
  ],
  verify() {
    try {
      return user.verify(bad);
    } catch (thrown) {
      return [thrown instanceof d.DecodingError, (thrown as Error).message];
    }
  },
  dates: () => [
    d.timestamp.verify('2024-02-29 10:00:00.123456+01'),
    d.isoDate.verify('2024-02-29T10:00:00.5+01:00'),
    d.isoDate.verify('0001-01-01T00:00:00.123456Z'),
  ],
  depth: () => [tree.decode(nested(100)).ok, codes(tree.decode(nested(5000)))],
  overflow() {
    const unbounded: d.Decoder<unknown> = d.lazy(() => d.array(unbounded), { maxDepth: Infinity });
    return codes(unbounded.decode(nested(200_000)));
  },
  formatInline: () => d.formatInline(error()),
  formatShort: () => d.formatShort(error()),
  formatPath: () => d.formatPath(error()),
  formatPretty: () => d.formatPretty(error(), { color: true }),
  flatten: () => d.flatten(error(), { sensitive: true }),
  formatSource: () => d.formatSource(errorOf(d.parseJson(user, JSON.stringify(bad, null, 2)))),
  syntax: () => d.formatSource(errorOf(d.parseJson(user, '{ "a": 1, }'))),
  localize: () =>
    Object.values(locales).map((language) =>
      errorOf(d.localize(user, language).decode(bad)).issues.map(({ message }) => message),
    ),
  encode: () => [d.encode(user, user.verify(good)), d.stringifyJson(user, user.verify(good))],
  compile: () => [
    d.compile(user).verify(good),
    codes(d.compile(user).decode(bad)),
    d.toGuard(base)(good),
  ],
  fromText: () => d.fromText(d.object({ page: d.natural, all: d.boolean })).verify({ page: '2' }),
  coerce: () =>
    d
      .coerce(d.object({ price: d.number, at: d.utcDate, id: d.bigint }), { decimal: ',' })
      .verify({ price: '19,99', at: '2026-03-09 08:15:00', id: '1' }).at,
  separated: () => d.separated(d.unique(d.array(d.natural))).decode('1, 2, 1').error?.issues,
  objects() {
    const settings = d.snakeCased(
      d.withRest(d.object({ pageSize: d.prefault(d.numeric, '20') }), d.unknown),
    );
    return [
      settings.verify({ more: 1 }),
      d.defaultsOf(settings),
      d.encode(settings, { pageSize: 1 }),
    ];
  },
  bounds: () => d.localize(d.min(new Date(0), d.unixMillis), locales.de).decode(-1).error?.issues,
  parseEnv: () => d.parseEnv(d.object({ PORT: d.natural }), { PORT: '80' }),
  toJsonSchema: () => d.toJsonSchema(base),
  standardSchema: () => user['~standard'].validate(bad),
  decodeAsync: async () =>
    codes(
      await d.decodeAsync(
        d.refineAsync(base, async () => false, 'No'),
        good,
      ),
    ),
  tiny() {
    const result = tiny.fields({ id: tiny.number }).decoder({ id: '1' });
    return result.tag === 'DecoderError' && tiny.format(result.error);
  },
};
