import { expect, test } from 'vitest';
import { expectAgreement, RANGES } from './agreement.js';
import { typeErrorsIn } from './type-check.js';

test.each(RANGES)(
  'the module for random schemas agrees, and passes tsc with no any: %s',
  { timeout: 300_000 },
  async (range) => {
    const { path } = await expectAgreement(range, 300);
    expect(typeErrorsIn(path, { exactOptionalPropertyTypes: range === 'api' })).toEqual([]);
  },
);
