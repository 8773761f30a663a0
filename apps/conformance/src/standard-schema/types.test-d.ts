import * as d from '@decant/all';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

type Input = { id: string };
type Output = { id: number };

const row = d.object({ id: d.numeric });

it('a decoder is a Standard Schema of its input and output', () => {
  expectTypeOf(row).toExtend<StandardSchemaV1<Input, Output>>();
  expectTypeOf(row).not.toExtend<StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof row>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof row>>().toEqualTypeOf<Output>();
});

it('toStandardSchema meets both standards', () => {
  const both = d.toStandardSchema(row);
  expectTypeOf(both).toExtend<
    StandardSchemaV1<Input, Output> & StandardJSONSchemaV1<Input, Output>
  >();
  expectTypeOf<StandardJSONSchemaV1.InferInput<typeof both>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof both>>().toEqualTypeOf<Output>();
});

it('fromStandardSchema has the types of a zod, valibot or arktype schema', () => {
  type Adapted = d.Decoder<Output, Input, false>;
  const zod = z.object({ id: z.string().transform(Number) });
  const valibot = v.object({ id: v.pipe(v.string(), v.transform(Number)) });
  const arktype = type({ id: 'string.numeric.parse' });
  expectTypeOf(d.fromStandardSchema(zod)).toEqualTypeOf<Adapted>();
  expectTypeOf(d.fromStandardSchema(valibot)).toEqualTypeOf<Adapted>();
  expectTypeOf(d.fromStandardSchema(arktype)).toEqualTypeOf<Adapted>();
});
