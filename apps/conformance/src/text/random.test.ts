import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { forAll, snapshot } from '../random/cases.js';
import { build } from '../random/expression.js';

const { array, coerce, compile, encode, fromText, object, separated } = decant;

/** True if a value has no text that could be converted, and nothing that could be absent. */
function isTyped(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return /^[a-z]$/i.test(value);
  if (typeof value !== 'object' || value === null) return value !== undefined;
  return depth < 6 && Object.values(value).every((part) => isTyped(part, depth + 1));
}

it('coerce does what its decoder does with input that has nothing to convert', () => {
  forAll({}, (definition, input) => {
    if (!isTyped(input)) return false;
    const decoder = build(definition, decant);
    const [plain, coerced] = [decoder, coerce(decoder)].map((each) => each.decode(input));
    expect(snapshot([coerced!.ok, coerced!.value])).toBe(snapshot([plain!.ok, plain!.value]));
    return true;
  });
});

it('the readers of text do the same compiled, and throw for no input', () => {
  forAll({}, (definition, input) => {
    const decoder = build(definition, decant);
    const readers = [
      coerce(object({ x: decoder }), { decimal: ',' }),
      fromText(object({ x: decoder })),
      object({ x: separated(array(decoder)) }),
    ];
    for (const reader of readers) {
      const [plain, compiled] = [reader, compile(reader)].map((each) => {
        const { value, error } = each.decode({ x: input });
        return snapshot([value, error?.issues]);
      });
      expect(compiled).toBe(plain);
    }
    return true;
  });
});

it('separated encodes only what comes back equal', () => {
  forAll({ twoWay: true }, (definition, input) => {
    const codec = separated(array(build(definition, decant) as decant.Codec<unknown>), ';');
    const { ok, value } = codec.decode([input, input]);
    if (!ok) return false;
    let wire;
    try {
      wire = encode(codec, value);
    } catch (error) {
      expect(error).toBeInstanceOf(decant.DecodingError);
      return true;
    }
    expect(snapshot(codec.verify(wire))).toBe(snapshot(value));
    return true;
  });
});
