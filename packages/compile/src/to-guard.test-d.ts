import { isoDate, object } from '@decant/core';
import { expectTypeOf, test } from 'vitest';
import { toGuard } from './index.js';

test('narrows to the input, not to the output', () => {
  const inputs: unknown[] = [];
  expectTypeOf(inputs.filter(toGuard(object({ at: isoDate })))).toEqualTypeOf<{ at: string }[]>();
});
