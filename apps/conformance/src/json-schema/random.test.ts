import * as d from '@decant/all';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../random/cases.js';
import { build, type Expression } from '../random/expression.js';
import { brokenProviderRules } from './providers.js';
import { brokenRules, strictTrials } from './strict.js';
import { compiled, survivesJson } from './validators.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

/** Their schemas are of the tidy form of what they accept. */
const LENIENT = /\b(?:trimmed|lowercased|uppercased|fromText|coerce)\(/;

/** These refuse values for reasons that no schema can know, or knows only of the tidy form. */
const CHECKING =
  /\b(?:refine|reject|check|unique|secret|transform|chain|map|flatMap|define|select|jsonText|trimmed|lowercased|uppercased)(?:Async)?\(|,\s?numeric\)|above\(new Date|between\("/;

/** Ajv cannot compile a key that is half of a surrogate pair. */
const BEYOND_AJV = /\\ud800/;

const JUNK = fc.jsonValue({ maxDepth: 1, stringUnit: 'grapheme-ascii' });

function sourceOf(definition: Expression): string {
  return fc.stringify(definition);
}

/** An absent key and an `undefined` one are the same in JSON, but not to `fields`. */
function throughJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value));
}

it('writes schemas that strict Ajv compiles, and that accept what is accepted and returned', () => {
  let turn = 0;
  forAll(
    {},
    (definition, given) => {
      const source = sourceOf(definition);
      if (!survivesJson(given) || LENIENT.test(source) || BEYOND_AJV.test(source)) return false;
      const decoder = build(definition, d);
      const input = throughJson(given);
      const result = decoder.decode(input);
      const target = TARGETS[turn++ % TARGETS.length];
      const fits = (io: 'input' | 'output', value: unknown): boolean =>
        compiled(d.toJsonSchema(decoder, { target, io, unrepresentable: 'any' }), target)(value);
      expect(fits('input', input) || !result.ok).toBe(true);
      if (result.ok && survivesJson(result.value)) {
        expect(fits('output', throughJson(result.value))).toBe(true);
      }
      return result.ok;
    },
    JUNK,
  );
});

it("keeps the rules of the target 'strict', and decodes whatever fits", () => {
  forAll(
    {},
    (definition, _input, [seed = 0]) => {
      if (BEYOND_AJV.test(sourceOf(definition))) return false;
      const trials = strictTrials(build(definition, d), seed);
      if (CHECKING.test(sourceOf(definition))) return false;
      expect(trials.filter(({ issues }) => issues.length > 0)).toEqual([]);
      return trials.length > 0;
    },
    JUNK,
  );
});

it("keeps every provider's rules for the target 'portable', and accepts what 'strict' does", () => {
  forAll(
    {},
    (definition, _input, [seed = 0]) => {
      if (BEYOND_AJV.test(sourceOf(definition))) return false;
      const result = build(definition, d);
      let schema: d.JsonSchema;
      try {
        schema = d.toJsonSchema(d.object({ result }), { target: 'portable' });
      } catch (error) {
        expect(String(error)).toMatch(/cannot express .*, at 'result/s);
        if (!String(error).includes('recursion')) expect(strictTrials(result, seed)).toEqual([]);
        return false;
      }
      expect([...brokenRules(schema), ...brokenProviderRules(schema)]).toEqual([]);
      const fits = compiled(schema, 'portable');
      const decoder = d.toStandardSchema(d.object({ result }), { target: 'portable' });
      for (const { value, issues } of strictTrials(result, seed)) {
        expect([fits(value), decoder.decode(value).ok]).toEqual([true, issues.length === 0]);
      }
      return true;
    },
    JUNK,
  );
});
