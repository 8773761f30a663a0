import { array, mapping, nullable, number, object, oneOf, optional } from '@decant/all';
import { record, setFromArray, string } from '@decant/all';
import { expectTypeOf, it } from 'vitest';

it("gives an empty default the decoder's own type", () => {
  const settings = object({
    list: optional(array(string), []),
    made: nullable(array(string), () => []),
    counts: optional(record(number), {}),
    set: optional(setFromArray(string), new Set()),
    map: optional(mapping(string), () => new Map()),
    role: optional(oneOf(['a', 'b']), () => 'a'),
  });
  expectTypeOf(settings.verify({})).toEqualTypeOf<{
    list: string[];
    made: string[];
    counts: Record<string, number>;
    set: Set<string>;
    map: Map<string, string>;
    role: 'a' | 'b';
  }>();
});

it('lets verify be given to map', () => {
  expectTypeOf([1, 2].map(number.verify)).toEqualTypeOf<number[]>();
});
