import * as d from '@decant/all';
import { describe, expect, it } from 'vitest';
import { compiled } from './validators.js';

const token = 'whsec_1';
const named = d.meta(d.constant(token), { id: 'Token' });
const chain: d.Decoder<unknown> = d.object({ key: named, next: d.optional(d.lazy(() => chain)) });
const variant = (t: d.Decoder<string>) => d.object({ t });

// prettier-ignore
describe.each<[string, d.Decoder<unknown>, unknown]>([
  ['a constant', d.secret(d.constant(token)), token],
  ['choices of several types', d.secret(d.oneOf([token, 1, null])), token],
  ['a named constant', d.secret(named), token],
  ['a constant in a recursive object', d.secret(chain), { key: token, next: { key: token } }],
  ['a constant after a pipe', d.secret(d.string).pipe(d.constant(token)), token],
  ['a constant in an intersection', d.intersection(d.secret(d.string), d.constant(token)), token],
  ['a default inside', d.secret(d.optional(d.string, token)), 'a'],
  ['a default outside', d.optional(d.secret(d.string), token), 'a'],
  ['the input of prefault', d.prefault(d.object({ key: d.secret(d.string) }), { key: token }), { key: 'a' }],
  ['an example', d.secret(d.meta(d.string, { examples: [token] })), 'a'],
  ['the tags of a union', d.secret(d.taggedUnion('t', [variant(named), variant(d.constant('b'))])), { t: token }],
  ['a tag', d.taggedUnion('t', [variant(d.secret(named)), variant(d.constant('b'))]), { t: 'b' }],
  ['a constant of a JSON Schema', d.secret(d.fromJsonSchema({ oneOf: [{ const: token }, { const: 'b' }] })), token],
])('%s under secret', (_name, x, input) => {
  const decoder = d.object({ x });

  it.each(['draft-2020-12', 'draft-07', 'openapi-3.0', 'strict'] as const)('is not in %s', (target) => {
    for (const io of ['input', 'output'] as const) {
      const schema = d.toJsonSchema(decoder, { target, io });
      expect(JSON.stringify(schema)).not.toContain(token);
      if (target !== 'strict') expect(compiled(schema, target)({ x: input })).toBe(true);
    }
  });
});

it('keeps a secret constant out of the error for what has no schema', () => {
  const decoder = d.secret(d.object({ pin: d.constant(4711n) }));
  expect(() => d.toJsonSchema(decoder)).toThrow("cannot express a constant, at 'pin'");
});

it('still refers to a definition that shows no value', () => {
  const password = d.secret(d.meta(d.string, { id: 'Password' }));
  expect(d.toJsonSchema(d.object({ password })).properties).toEqual({
    password: { $ref: '#/$defs/Password', writeOnly: true },
  });
});
