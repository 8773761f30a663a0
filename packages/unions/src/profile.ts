import { isPlainObject, type Decoder, type DecoderNode, type Scalar } from '@decant/core';
import type { FieldNode, TypeName } from '@decant/core/internal';

/** A type of input. An `instance` is an object that `isPlainObject` refuses, such as a `Date`. */
export type InputType = TypeName | 'instance';

/** Every type of input. */
export const INPUT_TYPES: readonly InputType[] = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'array',
  'object',
  'instance',
];

/** The name that `multi` gives the type of a value. */
export function typeNameOf(value: unknown): TypeName {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** The type of an input. */
export function inputTypeOf(value: unknown): InputType {
  const type = typeNameOf(value);
  return type === 'object' && !isPlainObject(value) ? 'instance' : type;
}

/** A field that accepts nothing but a few constants. */
export interface ConstantField {
  readonly field: FieldNode;
  readonly values: readonly Scalar[];
}

/** What can be told about a decoder without running it. An input that defies it cannot fit. */
export interface Profile {
  /** The types of input that it may accept, if they are known. */
  readonly types?: readonly InputType[] | undefined;
  /** The constants that it may accept, if it accepts nothing else. */
  readonly values?: readonly Scalar[] | undefined;
  /** What it requires of an object. */
  readonly constants?: readonly ConstantField[] | undefined;
}

/** A decoder that is still itself after this many lazy steps is taken to be unknown. */
const MAX_LAZY = 4;

function ofValues(values: readonly Scalar[]): Profile {
  return { types: values.map(typeNameOf), values };
}

function joined<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.includes(undefined) ? undefined : (lists.flat() as T[]);
}

function unionOf(profiles: readonly Profile[]): Profile {
  const objects = profiles.filter(({ types }) => types?.includes('object') ?? true);
  return {
    types: joined(profiles.map(({ types }) => types)),
    values: joined(profiles.map(({ values }) => values)),
    constants: objects.length === 1 ? objects[0]?.constants : undefined,
  };
}

function constantsOf(fields: readonly FieldNode[]): ConstantField[] {
  return fields.flatMap((field) => {
    const { values } = profileOf(field.decoder, 0, false);
    return values ? { field, values } : [];
  });
}

/** Works out a decoder's profile. It calls the functions of the `lazy` decoders at its top. */
export function profileOf(
  decoder: Decoder<unknown>,
  lazySteps: number = MAX_LAZY,
  withFields: boolean = true,
): Profile {
  const of = (child: Decoder<unknown>): Profile => profileOf(child, lazySteps, withFields);
  const node: DecoderNode = decoder.node;
  switch (node.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
      return { types: [node.kind] };
    case 'never':
      return { types: [] };
    case 'date':
      return { types: ['instance'] };
    case 'url':
    case 'flexDate':
      return { types: ['string', 'instance'] };
    case 'instanceOf': {
      const isOrdinary = node.class[Symbol.hasInstance] === Object[Symbol.hasInstance];
      return isOrdinary ? { types: ['object', 'instance', 'array', 'function'] } : {};
    }
    case 'json':
      return { types: ['null', 'boolean', 'number', 'string', 'array', 'object'] };
    case 'multi':
      return { types: node.types.includes('object') ? [...node.types, 'instance'] : node.types };
    case 'literal':
      return ofValues(node.values);
    case 'tag':
      return ofValues([node.wire]);
    case 'object':
      return { types: ['object'], constants: withFields ? constantsOf(node.fields) : undefined };
    case 'pojo':
    case 'record':
    case 'taggedUnion':
      return { types: ['object'] };
    case 'poja':
    case 'array':
    case 'tuple':
      return { types: ['array'] };
    case 'optional':
      return unionOf([of(node.inner), ofValues(node.accepts)]);
    case 'either':
      return unionOf(node.branches.map(of));
    case 'constraint':
    case 'refine':
    case 'transform':
    case 'convert':
    case 'pipe':
    case 'describe':
    case 'meta':
      return of(node.inner);
    case 'lazy':
      return lazySteps > 0 ? profileOf(node.resolve(), lazySteps - 1, withFields) : {};
    case 'unknown':
    case 'truthy':
    case 'always':
    case 'prep':
    case 'custom':
    default:
      return {};
  }
}
