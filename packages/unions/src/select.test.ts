import { number, object, optional, string } from '@decant/core';
import { select } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../scripts/testing/decoders.js';

const versioned = select(object({ v: optional(number) }), ({ v }) =>
  v === 2 ? object({ id: string }) : object({ id: number }),
);

it('decodes the input, not what the scout made of it, with the chosen decoder', () => {
  expect([{ v: 2, id: 'a' }, { id: 1 }].map(versioned.value)).toEqual([{ id: 'a' }, { id: 1 }]);
});

it('reports the issues of the scout, or else of the chosen decoder', () => {
  expect(faults(versioned, { v: '2' })).toEqual(['type at v: Must be number']);
  expect(faults(versioned, { v: 2, id: 1 })).toEqual(['type at id: Must be string']);
});
