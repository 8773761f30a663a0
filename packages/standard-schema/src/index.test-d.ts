import { numeric, object, pick, type Codec, type Decoder, type Infer } from '@decant/core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import { fromStandardSchema, toStandardSchema, type WithJsonSchema } from './index.js';

it('toStandardSchema keeps the type of its decoder, and adds to it', () => {
  const user = toStandardSchema(object({ id: numeric }));
  expectTypeOf(user).toExtend<Codec<{ id: number }, { id: string }>>();
  expectTypeOf(user).toExtend<WithJsonSchema<{ id: string }, { id: number }>>();
  expectTypeOf<Infer<typeof user>>().toEqualTypeOf<{ id: number }>();
  expectTypeOf<StandardJSONSchemaV1.InferInput<typeof user>>().toEqualTypeOf<{ id: string }>();
  expectTypeOf(pick(user, ['id']).verify({})).toEqualTypeOf<{ id: number }>();
});

it('fromStandardSchema has both types of its schema, and cannot encode', () => {
  const schema = {} as StandardSchemaV1<string, number>;
  expectTypeOf(fromStandardSchema(schema)).toEqualTypeOf<Decoder<number, string, false>>();
  // @ts-expect-error This is no schema.
  fromStandardSchema({});
});
