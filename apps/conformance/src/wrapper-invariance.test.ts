import * as decant from '@decant/all';
import { compile } from '@decant/compile';
import { parseEnv, parseForm, parseJson } from '@decant/io';
import { toJsonSchema } from '@decant/json-schema';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build, call, rewrite, type Expression } from './random/expression.js';

/** These are no decoders. */
const PARTS = ['() =>', 'field', 'tag'];

function withMeta(definition: Expression) {
  return rewrite(definition, (part) =>
    PARTS.includes(part.name) ? part : call('meta', part, {}),
  ) as Expression;
}

function outcome(act: () => unknown) {
  try {
    const result = act() as { error?: decant.Annotation } | undefined;
    const error = result?.error;
    return error?.issues
      ? snapshot([error.issues, decant.formatInline(error), decant.formatPretty(error)])
      : snapshot(result);
  } catch (error) {
    return (error as Error).message;
  }
}

/** The keys and values that a form or an environment would have for an input. */
function pairsOf(value: unknown, path: string[], depth = 0): [string[], string][] {
  if (typeof value !== 'object' || value === null || depth > 4) return [[path, String(value)]];
  return Object.entries(value).flatMap(([key, part]) => pairsOf(part, [...path, key], depth + 1));
}

function everyUse(decoder: decant.Decoder<unknown>, input: unknown) {
  const holder = decant.object({ x: decoder });
  const pairs = pairsOf(input, ['x']);
  const form = new URLSearchParams(pairs.map(([path, text]) => [path.join('.'), text]));
  const env = Object.fromEntries(pairs.map(([path, text]) => [path.join('__'), text]));
  return {
    decode: outcome(() => decoder.decode(input)),
    compile: outcome(() => compile(decoder).decode(input)),
    encode: outcome(() => [decant.encode(decoder as decant.Codec<unknown>, decoder.value(input))]),
    schema: outcome(() => toJsonSchema(decoder)),
    json: outcome(() => parseJson(decoder, JSON.stringify(input))),
    form: outcome(() => parseForm(holder, form)),
    env: outcome(() => parseEnv(holder, env)),
  };
}

it('does the same with an empty meta() around every part of a definition', () => {
  forAll({}, (definition, input) => {
    const [plain, wrapped] = [definition, withMeta(definition)].map((each) =>
      everyUse(build(each, decant), input),
    );
    expect(wrapped).toEqual(plain);
    return true;
  });
});
