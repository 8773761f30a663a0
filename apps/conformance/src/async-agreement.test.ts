import * as decant from '@decant/all';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build, call, Expression, rewrite } from './random/expression.js';

type Callback = (value: unknown) => unknown;

/** A seeded stream of whole numbers below a bound. */
function randomOf(seed: number) {
  return (below: number) => (seed = (seed * 48271 + 1) % 2147483647) % below;
}

/** These are not decoders, or are arguments of functions that take no refined decoder. */
const AS_THEY_ARE = [
  '() =>',
  'field',
  'tag',
  'constant',
  'object',
  'exact',
  'extend',
  'check',
  'meta',
  'tuple',
  'taggedUnion',
];

/** Adds a check to some parts of a definition, so that most have several. */
function withChecks(definition: Expression, random: (below: number) => number) {
  return rewrite(definition, (part) => {
    if (AS_THEY_ARE.includes(part.name) || random(3) > 0) return part;
    return call('.refine', part, (value: unknown) => value !== 0 && value !== 'a', 'Added');
  }) as Expression;
}

/** The same definition, in which `refine` and `transform` wait for a random time. */
function withWaits(definition: Expression, random: (below: number) => number) {
  const delayed = (callback: Callback) => async (value: unknown) => {
    for (let turns = random(20); turns > 0; turns--) await Promise.resolve();
    return [callback(value)];
  };
  const library = {
    ...decant,
    refineLater: (decoder: decant.Decoder<unknown>, predicate: Callback, message: string) =>
      decant.refineAsync(
        decoder,
        async (value) => (await delayed(predicate)(value))[0] as boolean,
        message,
      ),
    // In a list, since waiting would unwrap an output that is a promise.
    transformLater: (decoder: decant.Decoder<unknown>, convert: Callback) =>
      decant.transformAsync(decoder, delayed(convert)).transform(([output]) => output),
  };
  const waiting = rewrite(definition, (part) =>
    ['.refine', '.transform'].includes(part.name)
      ? new Expression(`${part.name.slice(1)}Later`, part.args)
      : part,
  ) as Expression;
  return { library, waiting };
}

it('gives the outputs and issues of the same checks made synchronously, and calls each as often', async () => {
  const cases: [Expression, unknown, number][] = [];
  forAll({}, (definition, input, [seed = 0]) => cases.push([definition, input, seed]) > 0);
  let waited = 0;
  for (const [plain, input, seed] of cases) {
    const random = randomOf(seed);
    const definition = withChecks(plain, random);
    const { library, waiting } = withWaits(definition, random);
    const observe = async (
      decode: (onCall: (callback: unknown, value: unknown) => void) => unknown,
    ) => {
      const calls: string[] = [];
      const { value, error } = (await decode((callback, given) =>
        calls.push(String(callback) + snapshot(given)),
      )) as decant.DecodeResult<unknown>;
      const isCutShort =
        error && (error.issues.length === 100 || error.issues.at(-1)?.code === 'too_deep');
      // Siblings start together, so a decode that is cut short has started more of them.
      return {
        output: snapshot(value),
        issues: error?.issues,
        calls: isCutShort ? [] : calls.sort(),
      };
    };
    const expected = await observe((onCall) => build(definition, decant, onCall).decode(input));
    const actual = await observe((onCall) =>
      decant.decodeAsync(build(waiting, library, onCall), input, { concurrency: 1 + random(4) }),
    );
    expect(actual, `${fc.stringify(waiting)} on ${snapshot(input)}`).toEqual(expected);
    if (expected.calls.length > 1) waited++;
  }
  expect(waited).toBeGreaterThan(cases.length / 10);
});
