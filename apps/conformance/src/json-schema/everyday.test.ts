import * as d from '@decant/all';
import { describe, expect, it } from 'vitest';
import { compiled } from './validators.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;
const MODELS = ['strict', 'portable'] as const;

const fieldOf = (x: d.Decoder<unknown>, options?: d.JsonSchemaOptions) =>
  d.toJsonSchema(d.object({ x }), options).properties?.['x'];

const renamed = d.object({ userId: d.field(d.number, { renameFrom: 'user_id' }) });
const retry = d.prefault(d.object({ times: d.optional(d.natural, 3) }), {});

// prettier-ignore
describe.each<[string, d.Decoder<unknown>, valid: unknown[], invalid: unknown[]]>([
  ['an object with a rest', d.withRest(renamed, d.string), [{ user_id: 1, a: '' }], [{ user_id: 1, a: 1 }, { user_id: 1, userId: '' }]],
  ['a rest that takes nothing', d.withRest(renamed, d.never('No')), [{ user_id: 1 }], [{ user_id: 1, a: 1 }]],
  ['a record beside an object', d.intersection(d.object({ n: d.string }), d.record(d.startsWith('x-'), d.string)), [{ n: '', 'x-a': '' }], [{ n: '', 'x-a': 1 }, { 'x-a': '' }]],
  ['a tuple with a rest', d.withRest(d.tuple(d.string), d.numeric), [['a'], ['a', '1', '2']], [[], ['a', true]]],
  ['prefault', d.object({ retry }), [{}, { retry: {} }, { retry: { times: 1 } }], [{ retry: null }, { retry: { times: -1 } }]],
  ['prefault with an invalid input', d.object({ n: d.prefault(d.natural, -1) }), [{ n: 1 }], [{}]],
  ['an invalid prefault in a wrapper', d.object({ n: d.min(5, d.prefault(d.number, 1)) }), [{ n: 5 }], [{}]],
  ['required', d.required(d.object({ a: d.optional(d.string), b: d.optional(d.number, 1) })), [{ a: '' }], [{}]],
  ['snakeCased', d.snakeCased(d.object({ userId: d.object({ firstName: d.string }) })), [{ user_id: { first_name: '' } }], [{ userId: { firstName: '' } }]],
  ['separated', d.separated(d.array(d.natural)), ['1, 2', [1, 2]], [[-1], {}]],
  ['coerce', d.coerce(d.object({ n: d.natural })), [{ n: 1 }], [{ n: -1 }]],
  ['unique', d.unique(d.array(d.object({ id: d.number }))), [[{ id: 1 }, { id: 2 }]], [[{ id: 1 }, { id: 1 }]]],
  ['unique after a random default', d.unique(d.array(d.object({ id: d.optional(d.number, Math.random) }))), [[{}, {}]], [[1]]],
  ['ulid', d.ulid, ['01ARZ3NDEKTSV4RRFFQ69G5FAV'], ['x']],
  ['cuid2', d.cuid2, ['tz4a98xxat96iws9zmbrgj3a'], ['-']],
  ['utcDate', d.utcDate, ['2026-03-09', '2026-03-09 08:15:00', '2026-03-09T08:15:00Z'], ['2026-02-30', 1]],
  ['unixMillis', d.unixMillis, [0, 1e12], [0.5, 1e18, '0']],
  ['a bound on a day', d.min('2026-01-01', d.isoDay), ['2026-01-01'], ['2026-13-01']],
])('%s', (_name, decoder, valid, invalid) => {
  it.each(TARGETS)('has the verdicts of its decoder in %s', (target) => {
    const fits = compiled(d.toJsonSchema(decoder, { target }), target);
    const verdicts = (input: unknown) => [fits(input), decoder.decode(input).ok];
    for (const input of valid) expect(verdicts(input)).toEqual([true, true]);
    for (const input of invalid) expect(verdicts(input)).toEqual([false, false]);

    const returns = compiled(d.toJsonSchema(decoder, { target, io: 'output', unrepresentable: 'any' }), target);
    for (const input of valid) expect(returns(decoder.verify(input))).toBe(true);
  });
});

it('keeps the positions of a tuple with a rest, where the target has them', () => {
  const row = d.withRest(d.tuple(d.string), d.number);
  for (const target of ['draft-2020-12', 'draft-07'] as const) {
    const fits = compiled(d.toJsonSchema(row, { target }), target);
    expect([fits([1]), fits(['a', 'b']), fits(['a', 1])]).toEqual([false, false, true]);
  }
});

it('gives the input of prefault as the default, unless the key is never absent', () => {
  const count = d.prefault(d.optional(d.numeric, 1), '5');
  expect(fieldOf(count)).toMatchObject({ type: 'string', default: '5' });
  expect(fieldOf(d.prefault(d.optional(d.number, 1), () => 2))).toEqual({ type: 'number' });
  expect(JSON.stringify(d.toJsonSchema(d.partial(d.object({ count }))))).not.toContain('default');
  expect(d.toJsonSchema(d.object({ count }), { io: 'output' }).required).toEqual(['count']);
});

it.each(TARGETS)('describes a file as an upload in %s', (target) => {
  const binary = { type: 'string', format: 'binary' };
  expect(fieldOf(d.file({ types: ['image/*'] }), { target })).toEqual(binary);
  expect(fieldOf(d.file({ types: ['image/png'], maxSize: 9 }), { target })).toEqual({
    ...binary,
    maxLength: 9,
    ...(target !== 'openapi-3.0' && { contentMediaType: 'image/png' }),
  });
});

it('ignores a constraint from a later release', () => {
  const node = { ...d.min(1).node, constraint: { type: 'later', min: 5, bound: 5, pattern: /a/ } };
  const later = Object.create(d.min(1), { node: { value: node } }) as d.Decoder<unknown>;
  expect(fieldOf(later)).toEqual({ type: 'number' });
});

describe.each(MODELS)('the target %s', (target) => {
  it('reads null as absent at and below a prefault', () => {
    const tool = d.toStandardSchema(d.withRest(d.object({ retry }), d.date), { target });
    const fits = compiled(tool['~standard'].jsonSchema.input({ target: 'draft-07' }), target);
    for (const input of [{ retry: null }, { retry: { times: null } }]) {
      expect([fits(input), tool.verify(input)]).toEqual([true, { retry: { times: 3 } }]);
    }
    expect(fits({ retry: null, other: 1 })).toBe(false);
  });

  it('asks for the list of separated, and not for a text', () => {
    expect(fieldOf(d.separated(d.array(d.number)), { target })).toEqual({
      type: 'array',
      items: { type: 'number' },
    });
  });

  it.each<[d.Decoder<unknown>, string]>([
    [d.unique(d.array(d.string)), 'free of repeated items'],
    [
      d.between('2026-01-01', '2026-12-31', d.isoDay),
      'no earlier than 2026-01-01 and no later than 2026-12-31',
    ],
    [d.above(new Date(0), d.isoDate), 'later than 1970-01-01T00:00:00.000Z'],
  ])('describes a condition that has no keyword: case %#', (decoder, rule) => {
    const schema = fieldOf(d.meta(decoder, { description: 'Mine' }), { target });
    expect(schema?.description).toBe(`Mine\nMust be ${rule}.`);
    expect(JSON.stringify(schema)).not.toMatch(/uniqueItems|minimum|~/);
  });

  it('asks for a text if a pipe accepts nothing else', () => {
    const ids = d.string.pipe(d.optional(d.separated(d.array(d.number))));
    expect(fieldOf(ids, { target })).toEqual({ type: 'string' });
  });

  it('has no file, and no tuple with a rest', () => {
    expect(() => fieldOf(d.file(), { target })).toThrow("cannot express a File, at 'x'");
    expect(() => fieldOf(d.withRest(d.tuple(d.string), d.number), { target })).toThrow(
      "a tuple, at 'x'",
    );
  });
});
