import { object } from '@decant/core';
import { formatInline, formatShort } from '@decant/format';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expect, it } from 'vitest';
import { fromStandardSchema } from './index.js';

const adapt = (validate: StandardSchemaV1.Props['validate']) =>
  fromStandardSchema({ '~standard': { version: 1, vendor: 'test', validate } });

const failure = (input: unknown, ...issues: StandardSchemaV1.Issue[]) =>
  adapt(() => ({ issues })).decode(input).error!;

const pathOf = (input: unknown, path: unknown[]) =>
  failure(input, { message: 'No', path: path as never }).issues[0]?.path;

it("returns the schema's output", () => {
  expect(adapt((input) => ({ value: [input] })).verify(1)).toEqual([1]);
});

it('reports issues below the place of the schema', () => {
  const inner = adapt(() => ({ issues: [{ message: 'No', path: ['b', { key: 0 }] }] }));
  expect(object({ a: inner }).decode({ a: { b: [1] } }).error?.issues).toEqual([
    { code: 'custom', path: ['a', 'b', 0], message: 'No' },
  ]);
});

it('marks every issue of one place, and of its siblings', () => {
  const error = failure(
    { a: { b: 1, c: 2 } },
    { message: 'Too low', path: ['a', 'b'] },
    { message: 'Not odd', path: ['a', 'c'] },
    { message: 'Not even', path: [{ key: 'a' }, { key: 'b' }] },
  );
  expect(formatInline(error).split('\n')).toEqual([
    '{',
    '  a: {',
    '    b: 1,',
    '       ^ Too low',
    '       ^ Not even',
    '    c: 2,',
    '       ^ Not odd',
    '  },',
    '}',
  ]);
});

it('gives indexes as numbers and keys as text', () => {
  expect(pathOf({ 1: ['x'] }, [1, '0'])).toEqual(['1', 0]);
});

it('names a symbol key, so that issues stay JSON', () => {
  const key = Symbol('id');
  expect(pathOf({ [key]: { a: 1 } }, [key, 'a'])).toEqual(['Symbol(id)', 'a']);
  expect(formatInline(failure({ [key]: 1 }, { message: 'No', path: [{ key }] }))).toContain(
    '"Symbol(id)": 1,',
  );
});

it('ends a path at a key that is no property key', () => {
  expect(pathOf({ a: new Set([1]) }, ['a', { key: null }, 'b'])).toEqual(['a']);
});

it('keeps a path that leads out of the input', () => {
  const error = failure({ a: null }, { message: 'No', path: ['a', 'b', 0] });
  expect(formatShort(error)).toBe("Value at keypath 'a.b.0': No");
  expect(formatInline(error)).toContain('^^^^ No');
});

it('stops at 100 issues, and makes its container stop', () => {
  const issues = Array.from({ length: 5000 }, (_, index) => ({ message: 'No', path: [index] }));
  let calls = 0;
  const many = adapt(() => (calls++, { issues }));
  expect(object({ a: many, b: many }).decode({ a: [], b: [] }).error?.issues).toHaveLength(100);
  expect(calls).toBe(1);
});

it('fails with an issue when the list is empty', () => {
  expect(failure(1).issues).toEqual([{ code: 'custom', path: [], message: 'Invalid value' }]);
});

it('hides a message wherever the value is hidden', () => {
  const input = { password: 'hunter2', name: 'hunter2' };
  const at = (key: string) => failure(input, { message: 'Got hunter2', path: [key] });
  expect(formatShort(at('name'))).toContain('hunter2');
  expect(formatShort(at('name'), { sensitive: true })).not.toContain('hunter2');
  expect(formatShort(at('password'))).toBe("Value at key 'password': Invalid value");
});

it('throws a TypeError on a promise', () => {
  expect(() => adapt(async (value) => ({ value })).decode(1)).toThrow(TypeError);
});

it("lets the schema's own exception through", () => {
  const broken = adapt(() => {
    throw new Error('A bug');
  });
  expect(() => broken.decode(1)).toThrow('A bug');
});

it.each([undefined, {}, { '~standard': { version: 2, validate() {} } }])('refuses %j', (schema) => {
  expect(() => fromStandardSchema(schema as never)).toThrow('must be a Standard Schema');
});
