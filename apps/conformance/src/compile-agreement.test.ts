import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { damage, forAll, snapshot } from './random/cases.js';
import { build, type Expression } from './random/expression.js';

type Use = (decoder: decant.Codec<unknown>) => unknown;

const strictly = (decoder: decant.Decoder<unknown>) => decant.compile(decoder, { strict: true });

/** Decant, with all that a function makes compiled before it becomes part of something else. */
const eager = Object.fromEntries(
  Object.entries(decant).map(([name, exported]: [string, unknown]) => {
    if (typeof exported !== 'function') return [name, exported];
    const make = (...args: unknown[]) => {
      const made: unknown = Reflect.apply(exported, undefined, args);
      return decant.isDecoder(made) ? strictly(made) : made;
    };
    return [name, make];
  }),
) as typeof decant;

/** All that can be observed of one use of a decoder. */
function observe(definition: Expression, use: Use, compiled: 'nothing' | 'root' | 'every part') {
  const calls: unknown[] = [];
  const plain = build(definition, compiled === 'every part' ? eager : decant, (callback, value) =>
    calls.push([callback, snapshot(value)]),
  );
  const decoder = compiled === 'nothing' ? plain : strictly(plain);
  try {
    return { calls, output: snapshot(use(decoder as decant.Codec<unknown>)) };
  } catch (error) {
    if (!(error instanceof decant.DecodingError)) throw error;
    return { calls, issues: error.issues, message: error.message };
  }
}

/** Tells whether the use succeeded. */
function expectAlike(definition: Expression, use: Use) {
  const expected = observe(definition, use, 'nothing');
  expect(observe(definition, use, 'root')).toEqual(expected);
  expect(observe(definition, use, 'every part')).toEqual(expected);
  return !expected.issues;
}

it('decodes with the same outputs, issues, messages and calls', () => {
  const format = (error: decant.Annotation) =>
    decant.formatPretty(error) + decant.formatPath(error);
  forAll({}, (definition, input) =>
    expectAlike(definition, (decoder) => decoder.verify(input, format)),
  );
});

it('encodes with the same outputs, issues, messages and calls', () => {
  forAll({ twoWay: true }, (definition, input, choices) => {
    const value = build(definition, decant).value(input);
    expectAlike(definition, (codec) => decant.encode(codec, damage(value, choices, input)));
    return expectAlike(definition, (codec) => decant.encode(codec, value));
  });
});
