import * as d from '@decant/all';
import { accepting, failure, items, measuring, MILLION, rejecting } from './case.js';
import type { Make, ScalingCase } from './case.js';
import { combinedCases } from './combined-cases.js';

const lastBad = (size: number): unknown[] => [...items(size - 1), 'x'];
const allBad = (size: number): unknown[] => items(size).map(String);
const keyed = (values: readonly unknown[]): unknown =>
  Object.fromEntries(values.map((value, index) => [`key${index}`, value]));

const echoing = measuring((decoder, input) => d.formatInline(failure(decoder, input)));
const copying = measuring((_decoder, input) => ({ ...(input as object) }));
const judging = measuring((decoder, input) => decoder.decode(input));

const free = d.refineAsync(d.number, (id) => Promise.resolve(id >= 0), 'Is taken');

/** A case with an async step for each item. It is smaller, because all steps wait at the same time. */
function waiting(
  id: string,
  unit: ScalingCase['unit'],
  decoder: d.Decoder<unknown>,
  make: Make,
): ScalingCase {
  return { ...measuring(d.verifyAsync)(id, unit, decoder, make), size: MILLION / 10 };
}

/** A case that encodes. Its value is not decoded first, since that would count against the heap's limit. */
function encoding<T>(
  id: string,
  unit: ScalingCase['unit'],
  codec: d.Codec<T>,
  make: (size: number) => NoInfer<T>,
): ScalingCase {
  return {
    ...accepting(id, unit, codec, make),
    prepare(size) {
      const value = make(size);
      return () => d.encode(codec, value);
    },
  };
}

const numbers = d.array(d.number);
const numbersByKey = d.record(d.number);

const formats = {
  email: d.email,
  url: d.url,
  httpsUrl: d.httpsUrl,
  hostname: d.hostname,
  ipv4: d.ipv4,
  ipv6: d.ipv6,
  base64: d.base64,
  uuid: d.uuid,
  guid: d.guid,
  nanoid: d.nanoid(),
  identifier: d.identifier,
  decimal: d.decimal,
  hexadecimal: d.hexadecimal,
  numeric: d.numeric,
  nonEmptyString: d.nonEmptyString,
  isoDate: d.isoDate,
  isoDay: d.isoDay,
};

/** Long runs that start like some format and go wrong at the end, where a pattern would backtrack. */
const RUNS = [
  ['', 'a'],
  ['', '1'],
  ['', ' '],
  ['', 'a.'],
  ['', '1:'],
  ['a@', 'a-'],
  ['a@', 'a.'],
  ['https://example.com/', 'a/'],
  ['2025-01-01T00:00:00.', '0'],
] as const;

function formatCase(name: string, format: d.Decoder<unknown>): ScalingCase {
  return judging(`${name}, long strings`, 'characters', d.array(format), (size) =>
    RUNS.map(([start, run]) => `${start.padEnd(size - 1, run)}!`),
  );
}

/** A list of two recursive shapes. Without constants, only the last field tells them apart. */
function chain(constants: boolean): d.Codec<unknown> {
  const next = d.nullable(d.lazy(() => link));
  const link: d.Codec<unknown> = d.either(
    d.object({ next, kind: constants ? d.constant(true) : d.boolean }),
    d.object({ next, kind: constants ? d.constant('b') : d.string }),
  );
  return link;
}

const nested = (leaf: unknown) => (size: number) =>
  items(size).reduce<unknown>((next) => ({ next, kind: 'b' }), leaf);

const formatters: Record<string, (error: d.Annotation) => unknown> = {
  formatInline: d.formatInline,
  formatShort: d.formatShort,
  formatPath: d.formatPath,
  formatPretty: d.formatPretty,
  flatten: d.flatten,
};

export const scalingCases: readonly ScalingCase[] = [
  accepting('array, all good', 'items', numbers, items),
  rejecting('array, last bad', 'items', numbers, lastBad),
  rejecting('array, all bad', 'items', numbers, allBad),
  copying('for comparison: { ...input }', 'keys', d.pojo, (size) => keyed(items(size))),
  accepting('record, all good', 'keys', numbersByKey, (size) => keyed(items(size))),
  rejecting('record, last bad', 'keys', numbersByKey, (size) => keyed(lastBad(size))),
  rejecting('record, all bad', 'keys', numbersByKey, (size) => keyed(allBad(size))),
  rejecting('exact, all unknown', 'keys', d.exact({}), (size) => keyed(items(size))),
  ...Object.entries(formats).map(([name, format]) => formatCase(name, format)),
  ...[true, false].flatMap((constants) => {
    const name = `recursive either ${constants ? 'with' : 'without'} constants`;
    return [
      accepting(`${name}, good`, 'levels', chain(constants), nested(null)),
      rejecting(`${name}, bad leaf`, 'levels', chain(constants), nested(1)),
      encoding(`encode, ${name}`, 'levels', chain(constants), nested(null)),
    ];
  }),
  ...Object.entries(formatters).flatMap(([name, format]) => {
    // A failure caches its issues, so each run decodes again.
    const formatting = measuring((decoder, input) => format(failure(decoder, input)));
    return [
      formatting(`${name}, last item bad`, 'items', numbers, lastBad),
      formatting(`${name}, bad leaf`, 'levels', chain(false), nested(1)),
    ];
  }),
  echoing('formatInline, long string', 'characters', d.number, (size) => 'a'.repeat(size)),
  echoing('formatInline, last key bad', 'keys', numbersByKey, (size) => keyed(lastBad(size))),
  waiting('async, array', 'items', d.array(free), items),
  waiting('async, array of objects', 'items', d.array(d.object({ id: free })), (size) =>
    items(size).map((id) => ({ id })),
  ),
  waiting('async, record', 'keys', d.record(free), (size) => keyed(items(size))),
  encoding('encode, array', 'items', d.array(d.numeric), items),
  encoding(
    'encode, mapping',
    'keys',
    d.mapping(d.number),
    (size) => new Map(items(size).map((index) => [`key${index}`, index])),
  ),
  ...combinedCases,
];
