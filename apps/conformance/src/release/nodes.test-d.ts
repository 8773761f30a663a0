import type { Decoder, DecoderNode, Meta, Scalar } from '@decant/core';
import { expectTypeOf, it } from 'vitest';

/** The type of a node after a check of `node.kind`, or `unknown` if the kind no longer exists. */
type Node<Kind> = Kind extends DecoderNode['kind'] ? DecoderNode & { kind: Kind } : unknown;
type Child = Decoder<unknown>;
type Bound = number | undefined;
type Encoder = ((value: never) => unknown) | undefined;

it('keeps the nodes without children', () => {
  expectTypeOf<Child['node']>().toEqualTypeOf<DecoderNode>();
  expectTypeOf<
    | 'unknown'
    | 'never'
    | 'string'
    | 'boolean'
    | 'truthy'
    | 'bigint'
    | 'date'
    | 'flexDate'
    | 'url'
    | 'pojo'
    | 'poja'
    | 'json'
  >().toExtend<DecoderNode['kind']>();
  expectTypeOf<Node<'number'>['finite']>().toEqualTypeOf<boolean>();
  expectTypeOf<Node<'literal'>['values']>().toEqualTypeOf<readonly Scalar[]>();
  expectTypeOf<Node<'tag'>['value' | 'wire']>().toEqualTypeOf<Scalar>();
  expectTypeOf<Node<'always'>['value']>().toEqualTypeOf<unknown>();
  expectTypeOf<Node<'instanceOf'>['class']>().toExtend<abstract new (...args: never) => unknown>();
  expectTypeOf<Node<'custom'>['encoder']>().toEqualTypeOf<Encoder>();
  expectTypeOf<Node<'multi'>['types']>().toExtend<readonly string[]>();
});

it('keeps the wrappers', () => {
  expectTypeOf<
    Node<
      | 'optional'
      | 'constraint'
      | 'refine'
      | 'transform'
      | 'convert'
      | 'pipe'
      | 'describe'
      | 'meta'
      | 'prep'
    >['inner']
  >().toEqualTypeOf<Child>();
  expectTypeOf<Node<'optional'>['accepts']>().toEqualTypeOf<readonly (null | undefined)[]>();
  expectTypeOf<Node<'optional'>['fallback']>().toEqualTypeOf<readonly [unknown?]>();
  expectTypeOf<Node<'refine' | 'transform'>['encoder']>().toEqualTypeOf<Encoder>();
  expectTypeOf<Node<'refine' | 'transform'>['mayRefuse']>().toEqualTypeOf<boolean | undefined>();
  expectTypeOf<'Date' | 'number' | 'Set' | 'Map'>().toExtend<Node<'convert'>['to']>();
  expectTypeOf<Node<'pipe'>['next']>().toEqualTypeOf<Child>();
  expectTypeOf<Node<'describe'>['message']>().toEqualTypeOf<string>();
  expectTypeOf<Node<'meta'>['meta']>().toEqualTypeOf<Meta>();
  expectTypeOf<Node<'prep'>['prepare']>().toEqualTypeOf<(input: unknown) => unknown>();
  expectTypeOf<Node<'lazy'>['resolve']>().toEqualTypeOf<() => Child>();
  expectTypeOf<Node<'lazy'>['source']>().toEqualTypeOf<object>();
  expectTypeOf<Node<'lazy'>['maxDepth']>().toEqualTypeOf<Bound>();
});

it('keeps the constraints', () => {
  type Constraint<Type> = Node<'constraint'>['constraint'] & { type: Type };
  expectTypeOf<Constraint<'integer'>['type']>().toEqualTypeOf<'integer'>();
  expectTypeOf<Constraint<'multipleOf'>['factor']>().toEqualTypeOf<number>();
  expectTypeOf<Constraint<'range' | 'size'>['min' | 'max']>().toEqualTypeOf<Bound>();
  expectTypeOf<Constraint<'startsWith' | 'endsWith'>['text']>().toEqualTypeOf<string>();
  expectTypeOf<Constraint<'format'>['format']>().toEqualTypeOf<string>();
  expectTypeOf<Constraint<'format'>['pattern']>().toEqualTypeOf<RegExp | undefined>();
});

it('keeps the containers and unions', () => {
  type Field = Node<'object'>['fields'][number];
  expectTypeOf<Field['name' | 'key']>().toEqualTypeOf<string>();
  expectTypeOf<Field['decoder']>().toEqualTypeOf<Child>();
  expectTypeOf<Field['presence']>().toEqualTypeOf<'required' | 'optional' | 'implicit'>();
  expectTypeOf<Node<'object'>['extraKeys']>().toEqualTypeOf<'drop' | 'reject' | 'keep'>();
  expectTypeOf<Node<'object'>['presence']>().toEqualTypeOf<'required' | 'implicit'>();
  expectTypeOf<Node<'array'>['item']>().toEqualTypeOf<Child>();
  expectTypeOf<Node<'array'>['min' | 'max']>().toEqualTypeOf<Bound>();
  expectTypeOf<Node<'tuple'>['items']>().toEqualTypeOf<readonly Child[]>();
  expectTypeOf<Node<'record'>['key']>().toEqualTypeOf<Decoder<string> | undefined>();
  expectTypeOf<Node<'record'>['value']>().toEqualTypeOf<Child>();
  expectTypeOf<Node<'either'>['branches']>().toEqualTypeOf<readonly Child[]>();
  expectTypeOf<Node<'taggedUnion'>['key']>().toEqualTypeOf<string>();
  expectTypeOf<Node<'taggedUnion'>['variants']>().toEqualTypeOf<ReadonlyMap<Scalar, Child>>();
  expectTypeOf<Node<'taggedUnion'>['byText']>().toEqualTypeOf<boolean>();
});
