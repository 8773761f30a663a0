// oxlint-disable unicorn/no-thenable -- `then` is a keyword of JSON Schema.
import { string } from '@decant/core';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../../index.js';
import type { FromJsonSchemaOptions } from '../from-json-schema.js';

const D2020 = 'https://json-schema.org/draft/2020-12/schema';
const D2019 = 'https://json-schema.org/draft/2019-09/schema';
const D7 = 'http://json-schema.org/draft-07/schema#';
const D6 = 'http://json-schema.org/draft-06/schema#';
const D4 = 'http://json-schema.org/draft-04/schema#';
const NULL = { type: 'null' };

type Case = [string, unknown, unknown[], unknown[], FromJsonSchemaOptions?];

function check(...[, schema, valid, invalid, options]: Case): void {
  const decoder = fromJsonSchema(schema, options);
  for (const each of [decoder, fromJsonSchema(toJsonSchema(decoder))]) {
    expect(valid.filter((input) => !each.decode(input).ok)).toEqual([]);
    expect(invalid.filter((input) => each.decode(input).ok)).toEqual([]);
  }
}

describe('drafts', () => {
  const beside = { $ref: '#/definitions/a', maximum: 1, definitions: { a: { type: 'number' } } };
  const components = { schemas: { A: { type: 'number', nullable: true } } };
  const component = { $ref: '#/components/schemas/A', maximum: 1, components };
  const counted = { contains: NULL, unevaluatedItems: false };
  const tree = { $id: 'tree', $recursiveAnchor: true, items: { $recursiveRef: '#' } };

  // prettier-ignore
  test.each<Case>([
    ['2020-12 applies the siblings of $ref', beside, [1], [2, '']],
    ['draft 7 hides them', { $schema: D7, ...beside }, [2], ['']],
    ['the option names the draft', beside, [2], [''], { dialect: 'draft-07' }],
    ['$schema comes before the option', { $schema: D2020, ...beside }, [1], [2], { dialect: 'draft-07' }],
    ['draft 7 has lists of items', { $schema: D7, items: [NULL], additionalItems: false }, [[null]], [[1], [null, 1]]],
    ['additionalItems needs such a list', { $schema: D7, items: {}, additionalItems: false }, [[1]], []],
    ['draft 7 has dependencies', { $schema: D7, dependencies: { a: ['b'], c: false } }, [{ a: 1, b: 1 }], [{ a: 1 }, { c: 1 }]],
    ['draft 7 ignores later keywords', { $schema: D7, prefixItems: [false], unevaluatedProperties: false, contains: NULL, minContains: 0 }, [[null], { a: 1 }], [[]]],
    ['an $id of draft 7 may be an anchor', { $schema: D7, items: { $ref: 'b.json#a' }, definitions: { b: { $id: 'b.json', not: { $id: '#a', ...NULL } } } }, [[null]], [[1]]],
    ['an $id beside $ref moves no base', { $schema: D7, items: { $id: 'x/', $ref: 'a' }, definitions: { a: { $id: 'a', ...NULL }, b: { $id: 'x/a' } } }, [[null]], [[1]]],
    ...[D4, D6].flatMap(($schema): Case[] => [
      ['const counts in old drafts', { $schema, oneOf: [{ const: 1 }, { const: 2 }] }, [1, 2], [3]],
      ['so does if', { $schema, if: NULL, then: { not: {} }, else: { type: 'number' } }, [1], [null, '']],
      ['so do contains and propertyNames', { $schema, contains: NULL, propertyNames: { maxLength: 1 } }, [[null], { a: 1 }], [[1], { ab: 1 }]],
    ]),
    ['draft 4 has id and flags', { $schema: D4, allOf: [{ $ref: '#a' }], definitions: { a: { id: '#a', minimum: 1, exclusiveMinimum: true } } }, [2], [1]],
    ['2019-09 refers to the outermost anchor', { $schema: D2019, $recursiveAnchor: true, $ref: 'tree', maxItems: 1, $defs: { tree } }, [[[1]]], [[[1, 2]]]],
    ['2019-09 without an outer anchor', { $schema: D2019, $ref: 'tree', maxItems: 1, $defs: { tree } }, [[[1, 2]]], [[1, 2]]],
    ['contains evaluates nothing in 2019-09', { $schema: D2019, ...counted }, [1], [[null], []]],
    ['a part with an $id may be of another draft', { $ref: 'old', $defs: { old: { $id: 'old', $schema: D7, prefixItems: [false] } } }, [[1]], []],
    ['OpenAPI 3.0 is told by the option', component, [2, null], [''], { dialect: 'openapi-3.0' }],
    ['or by its document', { $ref: 'api#/components/schemas/B' }, [2, null], [''], { documents: { api: { openapi: '3.0.3', components: { schemas: { ...components.schemas, B: { $ref: '#/components/schemas/A', maximum: 1 } } } } } }],
    ['OpenAPI 3.1 is 2020-12', { openapi: '3.1.0', ...component }, [1], [2, null]],
    ['nullable needs a type, and yields to enum', { properties: { a: { nullable: true, allOf: [{ type: 'string' }] }, b: { type: 'string', nullable: true, enum: [''] } } }, [{ a: '', b: '' }], [{ a: null }, { b: null }], { dialect: 'openapi-3.0' }],
    ['older spellings count where no draft is named', { type: ['number', 'array'], nullable: true, maximum: 1, exclusiveMaximum: true, items: [NULL] }, [null, 0, [null, 1]], [1, [1]]],
    ['nullable means nothing in a named draft', { $schema: D2020, type: 'number', nullable: true }, [1], [null]],
    ['a meta-schema may leave a vocabulary out', { $schema: 'https://example.com/meta', minimum: 5, items: false }, [1], [[1]], { documents: { 'https://example.com/meta': { $schema: D2020, $vocabulary: { 'https://json-schema.org/draft/2020-12/vocab/applicator': true, 'urn:other': false } } } }],
  ])('%s', check);

  test('a discriminator picks the issues, and changes no verdict', () => {
    const pet = fromJsonSchema({
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }],
      discriminator: { propertyName: 'kind', mapping: { hound: '#/components/schemas/Dog' } },
      components: { schemas: { Cat: { required: ['lives'] }, Dog: { required: ['tricks'] } } },
    });
    expect(pet.decode({ kind: 'Cat' }).error?.issues).toMatchObject([{ path: ['lives'] }]);
    expect(pet.decode({ kind: 'hound' }).error?.issues).toMatchObject([{ path: ['tricks'] }]);
    expect(pet.decode({ kind: 'hound', lives: 9 }).ok).toBe(true);
  });
});

describe('references', () => {
  test('a JSON Pointer looks at no other part of its document', () => {
    const schemas = {
      A: NULL,
      get B(): never {
        throw new Error('Was read');
      },
    };
    const documents = { api: { openapi: '3.1.0', components: { schemas } } };
    check('', { $ref: 'api#/components/schemas/A' }, [null], [1], { documents });
  });

  test.each([
    [{ $ref: 'parts/a.json#/b' }, 'parts/a.json'],
    [{ $id: 'file:///api/root.json', items: { $ref: '../a.json' } }, 'file:///a.json'],
    [{ $schema: 'https://example.com/meta#' }, 'https://example.com/meta'],
  ])('the error for %j names the missing document', (schema, document) => {
    expect(() => fromJsonSchema(schema)).toThrow(expect.objectContaining({ document }) as Error);
  });

  const list = {
    $id: 'list',
    items: { $dynamicRef: '#item' },
    $defs: { any: { $dynamicAnchor: 'item' } },
  };
  const listOf = (type: string) => ({
    $id: type,
    $ref: 'list',
    $defs: { item: { $dynamicAnchor: 'item', type } },
  });
  const circular: Record<string, unknown> = { type: 'array' };
  circular['items'] = circular;

  // prettier-ignore
  test.each<Case>([
    ['a pointer is unescaped', { $ref: '#/$defs/a~1b%25~0', $defs: { 'a/b%~': NULL } }, [null], [1]],
    ['an $id inside a constant names nothing', { $ref: 'a', $defs: { no: { const: { $id: 'a' } }, yes: { $id: 'a', ...NULL } } }, [null], [1]],
    ['a URN is a base', { $id: 'urn:x:y', items: { $ref: 'urn:x:y#a' }, $defs: { a: { $anchor: 'a', ...NULL } } }, [[null]], [[1]]],
    ['a relative $id under a URN is a base too', { $id: 'urn:x:y', $ref: 'a', $defs: { b: {}, a: { $id: 'a', $ref: '#/$defs/b', $defs: { b: NULL } } } }, [null], [1]],
    ['a dynamic reference goes by the way to it', { properties: { a: listOf('null'), b: listOf('string') }, $defs: { list } }, [{ a: [null], b: [''] }], [{ a: [''] }, { b: [null] }]],
    ['documents refer to each other', { $ref: 'a/b.json' }, [null], [1], { documents: { 'a/b.json': { $ref: '../c.json#/x' }, 'c.json': { x: NULL } } }],
    ['a document is found by its $id too', { $ref: 'urn:x:y' }, [null], [1], { documents: { bad: { $schema: 'urn:what' }, any: { $id: 'urn:x:y', ...NULL } } }],
    ['a document is of the draft of the root', { $schema: D7, $ref: 'a' }, [[1]], [], { documents: { a: { prefixItems: [false] } } }],
    ['an object may contain itself', circular, [[[[]]]], [[[1]]]],
    ['what nothing refers to is not read', { $defs: { a: { type: 'what', $ref: 'nowhere' } } }, [1], []],
  ])('%s', check);
});

describe('schemas that throw', () => {
  // prettier-ignore
  test.each<[unknown, string, FromJsonSchemaOptions?]>([
    [undefined, 'at #: a schema must be an object, true or false, not undefined'],
    [{ items: string }, 'at #/items: a schema must be an object, true or false, not decoder'],
    [{ properties: { 'a/b': { type: 'text' } } }, 'at #/properties/a~1b/type: type must be one of'],
    [{ allOf: [{ minLength: -1 }] }, 'at #/allOf/0/minLength: minLength must be a whole number'],
    [{ anyOf: [] }, 'at #/anyOf: anyOf must be a list of at least one'],
    [{ required: true }, 'at #/required: required must be a list of strings'],
    [{ multipleOf: 0 }, 'at #/multipleOf: multipleOf must be above 0'],
    [{ const: NaN }, 'at #/const: const must be JSON'],
    [{ $schema: D2020, items: [] }, 'at #/items: items must be one schema in draft 2020-12'],
    [{ $schema: D7, exclusiveMinimum: true }, 'exclusiveMinimum must be a number in this draft'],
    [{ $schema: 'http://json-schema.org/draft-03/schema#' }, "at #/$schema: $schema is 'http://json-schema.org/draft-03/schema#'"],
    [{ $schema: 'urn:m' }, "needs the unknown vocabulary 'urn:v'", { documents: { 'urn:m': { $vocabulary: { 'urn:v': true } } } }],
    [{ $ref: 'https://example.com/a' }, "at #/$ref: there is no document 'https://example.com/a'"],
    [{ $ref: 'a' }, 'at a#/type: type must be', { documents: { a: { type: 1 } } }],
    [{ $ref: '#/constructor' }, "at #/$ref: '#/constructor' leads to nothing"],
    [{ $ref: '#a', $defs: { a: { $anchor: 'a' }, b: { $anchor: 'a' } } }, 'names two different schemas'],
    [{ $ref: '#' }, 'at #: $ref leads back to # without going into the value'],
    [{ items: { anyOf: [NULL, { not: { $ref: '#/items' } }] } }, 'at #/items/anyOf/1/not: $ref leads back to #/items'],
    [{ patternProperties: { '(': {} } }, "at #/patternProperties/(: the pattern '(' is no ECMAScript"],
    [{ pattern: '(a+)+\\1' }, 'has a backreference'],
    [{ pattern: '((a{999}){999}){999}' }, 'repeats too much'],
    [{ format: 'idn-email' }, "at #/format: the format 'idn-email' cannot be checked", { formats: true }],
    [{ openapi: '3.0.0', paths: {} }, 'this is a whole OpenAPI document'],
    [{}, 'knows no dialect "draft-03"', { dialect: 'draft-03' as never }],
    [{}, 'must be an object of schemas by URI', { documents: [] as never }],
  ])('case %#: $1', (schema, message, options) => {
    expect(() => fromJsonSchema(schema, options)).toThrow(TypeError);
    expect(() => fromJsonSchema(schema, options)).toThrow(message);
  });
});
