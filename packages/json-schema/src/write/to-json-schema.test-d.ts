import { string } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { toJsonSchema, type JsonSchema, type JsonSchemaOptions } from '../index.js';

it('returns a schema that fits where a record is asked for', () => {
  expectTypeOf(toJsonSchema(string)).toEqualTypeOf<JsonSchema>();
  expectTypeOf<JsonSchema>().toExtend<Record<string, unknown>>();
});

it('takes only decoders and known options', () => {
  expectTypeOf<{ target: 'draft-07'; io: 'output' }>().toExtend<JsonSchemaOptions>();
  // @ts-expect-error There is no such target.
  toJsonSchema(string, { target: 'draft-04' });
  // @ts-expect-error A shape is no decoder.
  toJsonSchema({ name: string });
});
