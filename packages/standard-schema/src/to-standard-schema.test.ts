import { encode } from '@decant/codec';
import { compile } from '@decant/compile';
import { isoDate, date, meta, numeric, object, pick, string } from '@decant/core';
import { toJsonSchema } from '@decant/json-schema';
import { expect, it } from 'vitest';
import { toStandardSchema } from './index.js';

const plain = object({ id: numeric, name: string });
const user = toStandardSchema(plain);

it('is still the decoder that it was given', () => {
  expect(user.node).toBe(plain.node);
  expect(user.verify({ id: '1', name: 'a' })).toEqual({ id: 1, name: 'a' });
  expect(encode(user, { id: 1, name: 'a' })).toEqual({ id: '1', name: 'a' });
  expect(pick(user, ['id']).verify({ id: '1' })).toEqual({ id: 1 });
});

it('leaves the given decoder alone', () => {
  expect(plain['~standard']).not.toHaveProperty('jsonSchema');
});

it('validates as any decoder does', () => {
  const { version, vendor, validate } = user['~standard'];
  expect([version, vendor]).toEqual([1, 'decant']);
  expect(validate({ id: '1' })).toMatchObject({ issues: [{ path: ['name'] }] });
});

it.each(['input', 'output'] as const)('gives the JSON Schema of the %s', (io) => {
  const target = 'draft-07';
  expect(user['~standard'].jsonSchema[io]({ target })).toEqual(toJsonSchema(plain, { io, target }));
});

it('stays a Standard JSON Schema through meta and compile, as its type says', () => {
  const { jsonSchema } = compile(meta(user, { title: 'User' }))['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' })).toMatchObject({ title: 'User', type: 'object' });
});

it('throws on a target that it does not know', () => {
  expect(() => user['~standard'].jsonSchema.input({ target: 'draft-04' })).toThrow('draft-04');
});

it('takes unrepresentable as a library option', () => {
  const { input } = toStandardSchema(date)['~standard'].jsonSchema;
  const target = 'openapi-3.0';
  expect(() => input({ target })).toThrow('cannot express a Date');
  expect(input({ target, libraryOptions: { unrepresentable: 'any' } })).toEqual({});
});

it('refuses what is no decoder', () => {
  expect(() => toStandardSchema({} as never)).toThrow('toStandardSchema() must be a decoder');
});

it('takes defaults, over which a tool has the last word', () => {
  const options = { target: 'openapi-3.0', unrepresentable: 'any' } as const;
  const { input } = toStandardSchema(date, options)['~standard'].jsonSchema;
  expect(input({} as never)).toEqual({});
  expect(input({ target: 'draft-07' })).toHaveProperty('$schema');
  const libraryOptions = { unrepresentable: 'throw' };
  expect(() => input({ target: 'draft-07', libraryOptions })).toThrow('cannot express a Date');
});

it('refuses a wrong option at once', () => {
  expect(() => toStandardSchema(string, { target: 'lax' as never })).toThrow('The option target');
});

it('describes the wire form on both sides with io, for a response that is encoded', () => {
  const { jsonSchema } = toStandardSchema(isoDate, { io: 'input' })['~standard'];
  expect(jsonSchema.output({ target: 'draft-07' })).toMatchObject({
    type: 'string',
    format: 'date-time',
  });
});
