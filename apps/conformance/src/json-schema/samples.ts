import * as d from '@decant/all';
import fc from 'fast-check';

/** How closely a schema can follow a decoder. Each level includes the ones before it. */
export type Fit = 'exact everywhere' | 'exact in JSON Schema' | 'looser';

/** A decoder, its source for a failure's report, and inputs that fit it or nearly do. */
export interface Sample {
  readonly source: string;
  readonly decoder: d.Decoder<unknown>;
  readonly inputs: fc.Arbitrary<unknown>;
}

/** A sample that a report prints as its source. */
export function sample(
  source: string,
  decoder: d.Decoder<unknown>,
  likely: fc.Arbitrary<unknown>,
): Sample {
  const inputs = fc.oneof({ arbitrary: likely, weight: 12 }, { arbitrary: STRAY, weight: 1 });
  return Object.assign({ source, decoder, inputs }, { [fc.toStringMethod]: () => source });
}

const STRAY = fc.constantFrom<unknown>(null, true, 0, 1, 2.5, '', 'a', '1', [], [1], {}, { a: 1 });

/** The texts, and each with one character dropped, doubled or replaced. */
function near(...texts: string[]): fc.Arbitrary<string> {
  const exact = fc.constantFrom(...texts);
  const edited = fc
    .tuple(exact, fc.nat(), fc.constantFrom('', '$&$&', ' ', '-', '.', '0', '9', 'Z', 'é', '\n'))
    .map(([text, at, edit]) => text.replace(new RegExp(`(?<=^.{${at % 40}}).|.$`, 'u'), edit));
  return fc.oneof(exact, edited);
}

const numbers = fc.integer({ min: -8, max: 24 }).map((halves) => halves / 2);
const words = near('', 'a', 'ab', 'a.b', 'A_1', 'abcd', '12', ' ');
// Lengths are counted differently in these, so they are for the samples that may be looser.
const emoji = fc.constantFrom('😀', 'a😀', '😀😀', 'ab', 'AB', 'a\nb', '"😀"@example.com');
const ids = near('9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d', '00000000-0000-0000-0000-000000000042');
const times = near('2024-02-29T23:59:59Z', '2025-02-28T10:00:00.5+01:00');
const links = near('https://example.com/a?b', 'http://example.com');
const trimmed = d.string.transform((text) => text.trim());

const EXACT: readonly Sample[] = [
  sample('unknown', d.unknown, words),
  sample('json', d.json, numbers),
  sample('never', d.never('No'), words),
  sample('always', d.always(1), words),
  sample('truthy', d.truthy, numbers),
  sample('boolean', d.boolean, fc.boolean()),
  sample('null_', d.null_, fc.constant(null)),
  sample('undefined_', d.undefined_, fc.constant(undefined)),
  sample('pojo', d.pojo, STRAY),
  sample('poja', d.poja, STRAY),
  sample('multi', d.multi(['string', 'array', 'null', 'undefined']), STRAY),
  sample('constant', d.constant('a'), words),
  sample('oneOf', d.oneOf(['a', 1, null, true]), STRAY),
  sample('number', d.number, numbers),
  sample('natural', d.natural, numbers),
  sample('between', d.between(1, 6.5, d.min(0, d.integer)), numbers),
  sample('multipleOf', d.multipleOf(1.5, d.multipleOf(2)), numbers),
  sample('max of either', d.max(4, d.either(d.natural, d.constant(-1))), numbers),
  sample('string', d.string, words),
  sample('sized', d.sized(d.string, { min: 1, max: 3 }), words),
  sample('sized pipe', d.unknown.pipe(d.sized(d.string, { min: 1, max: 2 })), words),
  sample('affixes', d.startsWith('a.').pipe(d.endsWith('b')), words),
  sample('regex', d.regex(new RegExp('^[\\w-.]+\\_?$', 'g'), 'No'), words),
  sample('sticky regex', d.regex(/b|1/y, 'No'), words),
  sample('unicode regex', d.regex(/^\P{L}.$/u, 'No'), words),
  sample('nonEmptyString', d.nonEmptyString, words),
  sample('identifier', d.identifier, words),
  sample('numeric', d.numeric, words),
  sample('hexadecimal', d.hexadecimal, words),
  sample('nanoid', d.nanoid({ max: 2 }), words),
  sample('base64', d.base64, near('', 'YQ==', 'YWI=', 'YWJj')),
  sample('email', d.email, near('a@example.com', "d'x@a.xn--p1ai", '"a b"@[10.0.0.1]')),
  sample('hostname', d.hostname, near('example.com.', 'a-b')),
  sample('ipv4', d.ipv4, near('10.0.255.1')),
  sample('guid', d.guid, ids),
  sample('uuidv4', d.uuidv4, ids),
  sample('isoDay', d.isoDay, near('2024-02-29', '2025-02-28')),
  sample('isoDate', d.isoDate, times),
  sample('flexDate', d.flexDate, times),
  sample('transform', trimmed, words),
  sample('above and below', d.above(1, d.below(6, d.between(1, 7))), numbers),
  sample('min of nullable', d.min(1, d.nullable(d.number, 1)), fc.option(numbers)),
  sample('sized name', d.sized(d.meta(d.string, { id: 'Text' }), { min: 2 }), words),
  sample('sized oneOf', d.sized(d.oneOf(['a', 'ab', 'abcd']), { min: 2 }), words),
  sample('overlapping affixes', d.endsWith('b').pipe(d.startsWith('ab')), words),
  sample('two patterns', d.identifier.pipe(d.hexadecimal), words),
  sample('isoTime', d.isoTime, near('08:15', '23:59:59.5')),
  sample('isoLocalDateTime', d.isoLocalDateTime, near('2024-02-29T08:15', '2025-02-28T08:15:00')),
  sample('timestamp', d.timestamp, near('2024-02-29 08:15:00+00', '2025-02-28t08:15z')),
  sample('unixSeconds', d.unixSeconds, fc.constantFrom(0, 1.5, -1, 1.7e12)),
  sample('scalar intersection', d.intersection(d.natural, d.max(4), d.multipleOf(2)), numbers),
];

const length = d.string.transform((text) => text.length);
const LOOSER: readonly Sample[] = [
  sample('refine', d.number.refine(Number.isInteger, 'No'), numbers),
  sample('size after transform', d.sized(trimmed, { max: 1 }), near(' a ', 'ab')),
  sample('range after conversion', d.min(10, d.numeric), words),
  sample('pipe after transform', length.pipe(d.max(2)), words),
  sample('pipe after default', d.nullable(d.string, 'a').pipe(d.string), STRAY),
  sample('size of a set', d.sized(d.setFromArray(d.boolean), { max: 1 }), fc.array(fc.boolean())),
  sample('maximum length', d.sized(d.string, { max: 2 }), emoji),
  sample('nonEmptyString with emoji', d.nonEmptyString, emoji),
  sample('unicode regex with emoji', d.regex(/^.$/u, 'No'), emoji),
  sample('regex by unit', d.regex(/^..$/, 'No'), emoji),
  sample('regex with i', d.regex(/^ab$/i, 'No'), emoji),
  sample('regex with m', d.regex(/^b$/m, 'No'), emoji),
  sample('regex with s', d.regex(/^a.b$/s, 'No'), emoji),
  sample('email with emoji', d.email, emoji),
  sample('ipv6', d.ipv6, near('::1', '1:2:3:4:5:6:7:8')),
  sample('url', d.url, links),
  sample('httpsUrl', d.httpsUrl, links),
  sample('prep', d.prep(String, d.string), numbers),
  sample('date', d.date, times),
  sample('jsonText', d.jsonText(d.object({ a: d.number })), near('{"a":1}')),
  sample('trimmed', d.trimmed(d.sized(d.string, { min: 2 })), words),
  sample(
    'check',
    d.check(d.number, (value, report) => value > 3 && report('No')),
    numbers,
  ),
];

/** The decoders without children whose schemas fit at least this well. */
export function leaves(fit: Fit): readonly Sample[] {
  return fit === 'looser' ? [...EXACT, ...LOOSER] : EXACT;
}
