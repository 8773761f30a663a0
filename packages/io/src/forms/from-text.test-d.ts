import { constant, object, type InferEncoded } from '@decant/core';
import { fromText } from '@decant/io';
import { oneOf } from '@decant/unions';
import { expectTypeOf, it } from 'vitest';

it('takes the values of a blank form, and gives those of a valid one', () => {
  const form = fromText(object({ terms: constant(true), plan: oneOf(['free', 'pro']) }));
  expectTypeOf<{ terms: false; plan: '' }>().toExtend<InferEncoded<typeof form>>();
  expectTypeOf<{ terms: true; plan: 'gold' }>().not.toExtend<InferEncoded<typeof form>>();
  expectTypeOf(form.verify({})).toEqualTypeOf<{ terms: true; plan: 'free' | 'pro' }>();
});
