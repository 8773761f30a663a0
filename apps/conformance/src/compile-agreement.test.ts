import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { damage, forAll, snapshot } from './random/cases.js';
import { build, type Expression } from './random/expression.js';

type Use = (decoder: decant.Codec<unknown>) => unknown;

/** All that can be observed of one use of a decoder. */
function observe(definition: Expression, use: Use, isCompiled: boolean) {
  const calls: unknown[] = [];
  const plain = build(definition, decant, (callback, value) =>
    calls.push([callback, snapshot(value)]),
  );
  const decoder = isCompiled ? decant.compile(plain, { strict: true }) : plain;
  try {
    return { calls, output: snapshot(use(decoder as decant.Codec<unknown>)) };
  } catch (error) {
    if (!(error instanceof decant.DecodingError)) throw error;
    return { calls, issues: error.issues, message: error.message };
  }
}

/** Tells whether the use succeeded. */
function expectAlike(definition: Expression, use: Use) {
  const expected = observe(definition, use, false);
  expect(observe(definition, use, true)).toEqual(expected);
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
