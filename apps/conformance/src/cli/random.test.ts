import { test } from 'vitest';
import { expectAgreement, RANGES } from './agreement.js';

test.each(RANGES)(
  'generated decoders agree with fromJsonSchema on random schemas: %s',
  async (range) => {
    await expectAgreement(range, 150);
  },
);
