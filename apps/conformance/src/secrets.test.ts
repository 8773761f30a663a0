import * as decant from '@decant/all';
import { de } from '@decant/locales';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { snapshot } from './random/cases.js';
import { build, call, Expression, rewrite } from './random/expression.js';
import type { Scope } from './random/leaves.js';
import { plans } from './random/plans.js';

type Decoder = decant.Decoder<unknown>;

/** The random definitions give this text to `string`, and to no other decoder. */
const PLACE = ' Text ';
const STRING = new Expression('string');

/** The callbacks of the random definitions refuse and quote the long marker, and accept the short one. */
const MARKERS = ['zq7x', 'zq7x-0123456789'];

/** A decoder to put under `secret`, and the input that it gets. */
const ROLES: Record<string, (marker: string) => [definition: Expression, input: unknown]> = {
  input: (marker) => [STRING, marker],
  'refused input': (marker) => [new Expression('number'), marker],
  'nested input': (marker) => [call('mapping', STRING), { a: marker }],
  output: (marker) => [call('map', STRING, { decoder: () => marker, encoder: () => 'a' }), 'a'],
  constant: (marker) => [call('constant', marker), 'a'],
  choice: (marker) => [call('either', call('oneOf', [marker, 1]), new Expression('email')), 'a'],
};

const everything = (issue: decant.Issue): string => JSON.stringify(issue);

/** Ways to use the random decoder, most of which fail somewhere else or quote all that they get. */
const AROUND: Record<string, (decoder: Decoder) => Decoder> = {
  alone: (decoder) => decoder,
  reject: (decoder) => decoder.reject(snapshot),
  throw: (decoder) =>
    decoder.transform((value) => {
      throw new Error(snapshot(value));
    }),
  check: (decoder) =>
    decant.check(decoder, (value, report) => {
      report(snapshot(value), { path: ['other'] });
      report('Has params', { params: { value: snapshot(value) } });
    }),
  before: (decoder) => decant.unknown.reject(snapshot).pipe(decoder),
  union: (decoder) => decant.either(decoder.reject(snapshot), decant.email),
  German: (decoder) => decant.localize(decoder.reject(snapshot), de),
  table: (decoder) =>
    decant.localize(decoder, { value: everything, union: everything, custom: everything }),
  wording: (decoder) =>
    decant.withMessages(decoder.reject(snapshot), { value: everything, custom: everything }),
};

/** A copy of an input, with `secret` in each place that is meant for `string`. */
function filled(input: unknown, secret: unknown): unknown {
  if (input === PLACE) return secret;
  if (Array.isArray(input)) return input.map((item) => filled(item, secret));
  if (!(input instanceof Object) || Object.getPrototypeOf(input) !== Object.prototype) return input;
  return Object.fromEntries(
    Object.entries(input).map(([key, item]) => [key, filled(item, secret)]),
  );
}

/** A `secret` behind a callback hides only what it was given, so each such callback becomes a `lazy`. */
function withSecret(definition: Expression, hidden: Expression): Expression {
  return rewrite(definition, (each) => {
    if (each.name === 'string') return call('secret', hidden);
    const chosen = each.args?.[1];
    return chosen instanceof Expression && chosen.name === '() =>' ? call('lazy', chosen) : each;
  }) as Expression;
}

/** All that can be printed of an error. */
function textsOf(error: decant.Annotation | undefined): unknown {
  if (!error) return undefined;
  const { flatten, formatInline, formatPretty, formatShort, formatSource } = decant;
  const formats = [flatten, formatInline, formatPretty, formatShort, formatSource];
  const path = decant.formatPath(error, { depth: 9 });
  return [formats.map((format) => format(error)), path, error.issues, error];
}

/** All that can be printed of the exception of an operation. */
function thrownBy(operation: () => unknown): unknown {
  try {
    operation();
    return undefined;
  } catch (thrown) {
    return [thrown, thrown instanceof decant.DecodingError && textsOf(thrown.annotation)];
  }
}

function jsonOf(input: unknown): string {
  return JSON.stringify(input, (_, part: unknown) => (typeof part === 'bigint' ? 1 : part)) ?? '';
}

/** Checks that the marker is in nothing that `observe` gives, for random decoders with a secret. */
async function neverShows(
  scope: Scope,
  observe: (decoder: Decoder, input: unknown, around: (decoder: Decoder) => Decoder) => unknown,
): Promise<void> {
  const placed = fc
    .noBias(plans(scope))
    .chain(({ definition, fitting }) => fc.tuple(fc.constant(definition), fitting))
    .filter(([, input]) => snapshot(input).includes(PLACE));
  const choices = [MARKERS, Object.keys(ROLES), Object.keys(AROUND)].map((list) =>
    fc.noBias(fc.constantFrom(...list)),
  );
  const numRuns = Number(process.env['PROPERTY_RUNS'] ?? 120);
  let tested = 0;
  await fc.assert(
    fc.asyncProperty(placed, fc.tuple(...choices), async ([definition, input], names) => {
      const [marker = '', role = '', around = ''] = names;
      const [hidden, secret] = ROLES[role]!(marker);
      const decoder = build(withSecret(definition, hidden), decant);
      const seen = snapshot(await observe(decoder, filled(input, secret), AROUND[around]!));
      if (/zq7x/i.test(seen)) throw new Error(`The secret shows in ${seen}`);
      if (/hidden|Invalid value|writeOnly/.test(seen)) tested++;
    }),
    {
      seed: Number(process.env['PROPERTY_SEED'] ?? 1),
      numRuns,
      includeErrorInReport: true,
      endOnFailure: true,
    },
  );
  expect(tested).toBeGreaterThan(numRuns / 5);
}

it('shows no secret in an error of any way to decode', () =>
  neverShows({}, async (inner, value, around) => {
    const decoder = decant.object({ value: around(inner), other: decant.number });
    const input = { value, other: 'wrong' };
    return [
      textsOf(decoder.decode(input).error),
      textsOf(decant.compile(decoder).decode(input).error),
      textsOf((await decant.decodeAsync(decoder, input)).error),
      textsOf(decant.parseJson(decoder, jsonOf(input)).error),
      textsOf(decant.parseJson(decoder, jsonOf(input).slice(0, -1)).error),
      textsOf(decant.fromText(decoder).decode(input).error),
      textsOf(decant.coerce(decoder).decode(input).error),
      await decoder['~standard'].validate(input),
      thrownBy(() => decoder.verify(input)),
    ];
  }));

it('shows no secret in an error of any stage of encoding', () =>
  neverShows({ twoWay: true }, (inner, wire) => {
    const checked = decant.check(inner, (value, report) => report(snapshot(value)));
    const [codec, refusing] = [inner, checked].map(
      (value) => decant.object({ value, at: decant.date }) as decant.Codec<unknown>,
    );
    // What does not decode is encoded as it is, which most codecs refuse.
    const { ok, value } = inner.decode(wire);
    const output = { value: ok ? value : wire, at: new Date(0) };
    return [
      thrownBy(() => decant.encode(codec!, { ...output, at: 'wrong' })),
      thrownBy(() => decant.encode(refusing!, output)),
      thrownBy(() => decant.stringifyJson(codec!, output)),
    ];
  }));

it('shows no constant of a secret in a JSON Schema', () =>
  neverShows({}, (decoder) => {
    let schema: unknown;
    const thrown = thrownBy(() => (schema = decant.toJsonSchema(decoder)));
    return [schema, thrown];
  }));
