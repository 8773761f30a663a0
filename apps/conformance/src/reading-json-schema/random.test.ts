import * as d from '@decant/all';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schemas, searchOf, values } from './random-schemas.js';

const OPTIONS = {
  strict: false,
  validateSchema: false,
  allErrors: true,
  code: { optimize: false },
};

const inputs = fc.array(values(3), { minLength: 20, maxLength: 20 });

test.each([
  ['draft-2020-12', new Ajv2020(OPTIONS)],
  ['draft-07', new Ajv(OPTIONS)],
] as const)('random schemas of %s get the verdicts of Ajv', (draft, ajv) => {
  // Its code for keeping track of evaluated keys can throw, and nothing here needs it.
  ajv.opts.unevaluated = false;
  const verdicts = new Set<boolean>();
  const property = fc.property(schemas(draft), inputs, (schema, all) => {
    const validate = ajv.compile(schema);
    ajv.removeSchema(schema);
    const decoder = d.fromJsonSchema(schema);
    for (const input of all) {
      const { ok } = decoder.decode(input);
      expect(ok, JSON.stringify(input)).toBe(validate(input));
      verdicts.add(ok);
    }
  });
  fc.assert(property, { ...searchOf(250), unbiased: true });
  expect(verdicts.size).toBe(2);
});

test('a decoder means the same compiled, written out and read again', () => {
  const property = fc.property(schemas('unevaluated'), inputs, (schema, all) => {
    const decoder = d.fromJsonSchema(schema);
    const compiled = d.compile(decoder);
    const guard = d.toGuard(decoder as d.Codec<unknown>);
    const again = d.fromJsonSchema(d.toJsonSchema(d.tuple(decoder)));
    for (const input of all) {
      const result = decoder.decode(input);
      expect(result.ok ? result.value : input).toBe(input);
      expect(compiled.decode(input).error?.issues).toEqual(result.error?.issues);
      expect([guard(input), again.decode([input]).ok]).toEqual([result.ok, result.ok]);
    }
  });
  fc.assert(property, { ...searchOf(150), unbiased: true });
});

test('what a form gives fits the schema', () => {
  const entry = fc.tuple(
    fc.constantFrom('a', 'b', 'ab', 'a[0]', 'b.a'),
    fc.constantFrom('', '0', '1', '2', 'true', 'a'),
  );
  const forms = fc.array(fc.array(entry, { maxLength: 3 }), { minLength: 10, maxLength: 10 });
  let accepted = 0;
  const property = fc.property(schemas('unevaluated'), forms, (schema, all) => {
    const decoder = d.fromJsonSchema(schema);
    for (const entries of all) {
      const result = d.parseForm(decoder, new URLSearchParams(entries));
      if (!result.ok) continue;
      expect(decoder.decode(result.value).ok).toBe(true);
      accepted++;
    }
  });
  fc.assert(property, { ...searchOf(150), unbiased: true });
  expect(accepted).toBeGreaterThan(0);
});
