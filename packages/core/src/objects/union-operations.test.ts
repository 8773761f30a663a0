import { encode } from '@decant/codec';
import * as d from '@decant/core';
import {
  constant,
  extend,
  number,
  object,
  omit,
  optional,
  partial,
  pick,
  required,
  string,
} from '@decant/core';
import { tag, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

const circle = {
  kind: tag('Circle', { renameTagFrom: 'c', renameFieldFrom: 'type' }),
  id: number,
  radius: number,
};
const box = d.exact({
  kind: d.field(constant('b'), { renameFrom: 'type' }),
  id: number,
  note: optional(string),
});
const shape = taggedUnion('kind', [circle, box]);

it('omits a field from the variants that have it', () => {
  const draft = omit(shape, ['id', 'radius']);
  expect(draft.verify({ type: 'c' })).toEqual({ kind: 'Circle' });
  expect(encode(draft, { kind: 'Circle' })).toEqual({ type: 'c' });
  expect(faults(draft, { type: 'b', id: 1 })).toEqual([
    "unknown_key at id: Unexpected extra keys: 'id'",
  ]);
});

it('keeps the tag through pick, partial and required', () => {
  expect(pick(shape, ['radius']).verify({ type: 'c', radius: 1, id: 1 })).toEqual({
    kind: 'Circle',
    radius: 1,
  });
  expect(partial(shape).verify({ type: 'c' })).toEqual({ kind: 'Circle' });
  expect(faults(partial(shape), {})).toEqual(["missing_key at type: Missing key: 'type'"]);
  expect(faults(required(shape), { type: 'b', id: 1 })).toEqual([
    "missing_key at note: Missing key: 'note'",
  ]);
});

it('extends each variant, also named ones and otherwise', () => {
  const named = taggedUnion('k', { a: object({}) }, { otherwise: object({ k: string }) });
  const dated = omit(extend(named, { at: d.numeric, x: string }), ['x']);
  expect(dated.verify({ k: 'a', at: '1' })).toEqual({ at: 1 });
  expect(dated.verify({ k: 'z', at: '1' })).toEqual({ k: 'z', at: 1 });
});

it('throws if the tag would go, if no variant has a field, or if a variant is no object', () => {
  expect(() => omit(shape, ['kind' as 'id'])).toThrow(
    "omit() cannot remove or change the tag 'kind'",
  );
  expect(() => extend(shape, { kind: string })).toThrow("change the tag 'kind'");
  expect(() => pick(shape, ['ID' as 'id'])).toThrow("no field 'ID'");
  const refined = taggedUnion('k', { a: object({}).refine(Boolean, 'No') });
  expect(() => partial(refined as never)).toThrow('use check()');
});
