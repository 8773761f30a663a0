import type { Decoder } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import type { nodeProperties } from './node-properties.js';

type Released = typeof nodeProperties;
type NodeOf<Kind, Node = Decoder<unknown>['node']> = Node extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Node
    : never
  : never;
type PublicKeys<T> = T extends unknown ? Exclude<keyof T, 'kind' | `~${string}`> : never;

it('declares the released properties of each released kind of node, and no others', () => {
  expectTypeOf<{ [Kind in keyof Released]: PublicKeys<NodeOf<Kind>> }>().toEqualTypeOf<{
    [Kind in keyof Released]: Released[Kind][number];
  }>();
});

it('declares the released properties of a field, and no others', () => {
  expectTypeOf<PublicKeys<NodeOf<'object'>['fields'][number]>>().toEqualTypeOf<
    'name' | 'key' | 'decoder' | 'presence'
  >();
});
