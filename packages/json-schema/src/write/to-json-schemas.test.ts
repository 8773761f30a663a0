import { array, tuple } from '@decant/collections';
import * as d from '@decant/core';
import { intersection, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { toJsonSchema, toJsonSchemas } from '../index.js';

const string = { type: 'string' };
const to = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const tree: d.Decoder<unknown> = array(d.lazy(() => tree));

it('refers to a named decoder wherever it stands', () => {
  const Id = d.sized(d.string, { min: 1 });
  expect(toJsonSchemas({ Ids: array(Id), Id, Key: Id, Tree: tree })).toEqual({
    Ids: { type: 'array', items: to('Id') },
    Id: { ...string, minLength: 1 },
    Key: to('Id'),
    Tree: { type: 'array', items: to('Tree') },
  });
});

it('lets a name stand for the recursive decoder that it wraps', () => {
  expect(toJsonSchemas({ Trees: array(d.meta(tree, { id: 'Tree' })) })).toEqual({
    Trees: { type: 'array', items: to('Tree') },
    Tree: { type: 'array', items: to('Tree') },
  });
});

it('does not take every string for the one that has a name', () => {
  expect(toJsonSchemas({ Name: d.string, Tags: array(d.string) }).Tags.items).toEqual(string);
});

it('adds what has an id or contains itself, under names that OpenAPI allows', () => {
  const named = (id: string) => d.meta(d.string, { id });
  const All = tuple(named('Page<User>'), named('Page_User'), named('schema1'), tree);
  const schemas = toJsonSchemas({ All });
  expect(schemas.All.prefixItems).toEqual(
    ['Page_User_2', 'Page_User', 'schema1', 'schema2'].map(to),
  );
  expect(Object.keys(schemas)).toEqual(['All', 'Page_User_2', 'Page_User', 'schema1', 'schema2']);
});

it('takes a side, a target and a prefix', () => {
  const Id = d.nullable(d.numeric);
  const options = { io: 'output', target: 'openapi-3.0', refPrefix: 'api.json#/' } as const;
  expect(toJsonSchemas({ Id, Ids: array(Id) }, options)).toMatchObject({
    Id: { type: 'integer', nullable: true },
    Ids: { items: { $ref: 'api.json#/Id' } },
  });
});

it('gives a tagged union a discriminator in OpenAPI 3.0 and 3.1, on both sides', () => {
  const kind = (tag: string) => d.field(d.constant(tag), { renameFrom: 'k' });
  const [Cat, Dog] = [d.object({ kind: kind('cat') }), d.object({ kind: kind('dog') })];
  const decoders = { Cat, Dog, Pet: taggedUnion('k', { cat: Cat, dog: Dog }) };
  const union = { type: 'object', oneOf: [to('Cat'), to('Dog')] };
  const mapping = { cat: to('Cat').$ref, dog: to('Dog').$ref };
  expect(toJsonSchemas(decoders, { target: 'draft-07' }).Pet).toEqual({
    ...union,
    additionalProperties: {},
  });
  for (const [io, propertyName] of [
    ['input', 'k'],
    ['output', 'kind'],
  ] as const) {
    expect(toJsonSchemas(decoders, { target: 'openapi-3.0', io }).Pet).toEqual({
      ...union,
      discriminator: { propertyName, mapping },
    });
    expect(toJsonSchemas(decoders, { io }).Pet.discriminator).toEqual({ propertyName, mapping });
  }
});

it('writes a discriminator only in OpenAPI, and only if it maps every variant', () => {
  const variant = (tag: string) => d.object({ t: d.constant(tag) });
  const [A, B] = [variant('a'), variant('b')];
  const Union = taggedUnion('t', [A, B]);
  const schemas = (['draft-2020-12', 'openapi-3.0'] as const).flatMap((target) => [
    toJsonSchemas({ Union }, { target }),
    toJsonSchemas({ A, Union }, { target }),
    toJsonSchemas({ A, B, Both: intersection(Union, d.object({ id: d.number })) }, { target }),
  ]);
  schemas.push(toJsonSchemas({ A, B, Union }, { refPrefix: '#/$defs/' }));
  schemas.push(toJsonSchemas({ A, B, Union }, { target: 'draft-07' }));
  for (const schema of schemas)
    expect(JSON.stringify(schema)).toMatch(/^(?!.*discriminator).*oneOf/);
});

it('names the schema in which something is wrong', () => {
  expect(() => toJsonSchemas({ Log: d.object({ at: d.date }) })).toThrow("a Date, at 'Log.at'");
  expect(() => toJsonSchemas({ A: d.number, B: array(d.meta(d.string, { id: 'A' })) })).toThrow(
    "Two different decoders have the id 'A', one at 'B.*'",
  );
});

it('refuses wrong arguments by name', () => {
  expect(() => toJsonSchemas(d.string as never)).toThrow('must be an object of decoders');
  expect(() => toJsonSchemas({ A: {} as never })).toThrow(
    "'A' in toJsonSchemas() must be a decoder",
  );
  expect(() => toJsonSchemas({}, { target: 'strict' as never })).toThrow('The option target');
  expect(() => toJsonSchemas({}, { refPrefix: 1 as never })).toThrow(
    'The refPrefix must be a string',
  );
});

describe('one schema for OpenAPI', () => {
  it('never refers to #, which is the document there', () => {
    const list = { type: 'array', items: { $ref: '#/definitions/schema1' } };
    expect(toJsonSchema(tree, { target: 'openapi-3.0' })).toEqual({
      ...list,
      definitions: { schema1: list },
    });
  });

  it.each([
    ['openapi-3.0', '#/definitions/Tree_T'],
    ['draft-2020-12', '#/$defs/Tree%3CT%3E'],
  ] as const)('refers to a recursive root by its id, for %s', (target, $ref) => {
    const named: d.Decoder<unknown> = d.meta(array(d.lazy(() => named)), { id: 'Tree<T>' });
    expect(toJsonSchema(named, { target })).toMatchObject({ type: 'array', items: { $ref } });
  });
});

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0', 'strict'] as const)(
  'a large definition, for %s',
  (target) => {
    const sizeOf = (decoder: d.Decoder<unknown>) =>
      JSON.stringify(toJsonSchema(decoder, { target })).length;

    it('stays linear where each level uses the one below twice', () => {
      let level: d.Decoder<unknown> = d.string;
      for (let count = 0; count < 60; count++)
        level = d.object({ left: level, right: d.optional(level) });
      expect(sizeOf(level)).toBeLessThan(60 * 400);
    });

    it('stays linear where thousands of decoders refer to each other', () => {
      const size = 2000;
      const at = (index: number) =>
        d.optional(d.lazy(() => all[index % size] as d.Decoder<unknown>));
      const all: d.Decoder<unknown>[] = Array.from({ length: size }, (_, index) =>
        d.object({ next: at(index + 1), far: at(index * 7), back: at(index + size - 1) }),
      );
      expect(sizeOf(all[0] as d.Decoder<unknown>)).toBeLessThan(size * 1200);
    });
  },
);
