import { isPlainObject } from '@decant/result/internal';
import { asDecoder } from '../engine/arguments.js';
import type { Decoder } from '../engine/decoder-type.js';
import { createContext } from '../engine/execute.js';
import type { Scalar } from '../engine/node.js';
import { traitsOf } from '../traits/traits.js';
import { nodesOf } from '../walks/descendants.js';
import { sameInputChildrenOf } from '../walks/leaves.js';
import { isTransparent } from '../walks/transparent.js';
import { defaultValueOf } from '../wrappers/default-value.js';
import type { Flat } from './flat.js';
import { valueAt } from './keys.js';
import type { Shape } from './object-types.js';

type Leaf =
  | Scalar
  | Date
  | URL
  | Blob
  | Function
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

type DeepPartial<T> = T extends Leaf ? T : { [K in keyof T]?: DeepPartial<T[K]> };

/** True for a field that accepts `undefined` and never returns it. */
type HasDefault<Entry extends Shape[string]> = unknown extends Entry['~input']
  ? false
  : undefined extends Entry['~output']
    ? false
    : undefined extends Entry['~input']
      ? true
      : false;

/** True for a field that is sure to have a default, or to be an object with such a field. */
type IsSure<Entry extends Shape[string]> =
  HasDefault<Entry> extends true
    ? true
    : Entry extends { shape: infer S extends Shape }
      ? true extends { [K in keyof S]: IsSure<S[K]> }[keyof S]
        ? true
        : false
      : false;

type SureKeys<S extends Shape> = { [K in keyof S]: IsSure<S[K]> extends true ? K : never }[keyof S];

type DefaultOf<Entry extends Shape[string]> =
  HasDefault<Entry> extends true ? Entry['~output'] : Defaults<Entry>;

/** The type of `defaultsOf(D)`. */
type Defaults<D extends Shape[string]> = D extends { shape: infer S extends Shape }
  ? Flat<
      { -readonly [K in keyof S as K extends SureKeys<S> ? K : never]: DefaultOf<S[K]> } & {
        -readonly [K in Exclude<keyof S, SureKeys<S>>]?: DefaultOf<S[K]>;
      }
    >
  : DeepPartial<D['~output']>;

/** The output for an input, if the decoder accepts it and can answer without waiting. */
function outputFor(decoder: Decoder<unknown>, input: unknown): unknown {
  return nodesOf(decoder).some((node) => '~async' in node) ? undefined : decoder.value(input);
}

/**
 * The default of a value, or `undefined`. `given` is the part of a `prefault`'s input for this value.
 * `above` has the lazy decoders on the way to the value.
 */
function defaultOf(decoder: Decoder<unknown>, given: unknown, above: ReadonlySet<object>): unknown {
  const output = given === undefined ? undefined : outputFor(decoder, given);
  if (output !== undefined) return output;
  const { node } = decoder;
  const of = (child: Decoder<unknown>): unknown => defaultOf(child, given, above);
  if (isTransparent(node)) return of(node.inner);
  if ('fields' in node) {
    const input = Object(given) as object;
    return objectOrNothing(
      node.fields.map((each) => [
        each.name,
        defaultOf(each.decoder, valueAt(input, each.key), above),
      ]),
    );
  }
  switch (node.kind) {
    case 'optional':
      return node.fallback.length > 0 && given === undefined
        ? defaultValueOf(node.fallback[0], createContext())
        : of(node.inner);
    case 'prefault':
      return defaultOf(node.inner, given ?? defaultValueOf(node.input, createContext()), above);
    // A form may start with a value that is not valid yet, so checks are skipped.
    case 'refine':
    case 'constraint':
    case 'clean':
    case 'fromText':
    case 'nullsAsAbsent':
      return of(node.inner);
    case 'pipe':
      // A second part that changes no value is a check too.
      if (traitsOf(node.next, 'input').keeps === 'value') return of(node.inner);
      break;
    case 'intersection':
      return node.members.map(of).reduce(joined);
    case 'lazy': {
      const seen = new Set(above);
      return sameInputChildrenOf(decoder, seen).map((inner) => defaultOf(inner, given, seen))[0];
    }
    default:
  }
  return given === undefined ? outputFor(decoder, undefined) : undefined;
}

/** The defaults of two members of an intersection as one. */
function joined(first: unknown, second: unknown): unknown {
  if (!isPlainObject(first) || !isPlainObject(second)) return first === undefined ? second : first;
  const keys = Object.keys({ ...first, ...second });
  return Object.fromEntries(
    keys.map((key) => [key, joined(valueAt(first, key), valueAt(second, key))]),
  );
}

function objectOrNothing(entries: readonly (readonly [string, unknown])[]): object | undefined {
  const present = entries.filter(([, value]) => value !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

/**
 * Returns a fresh object of the defaults that an object decoder declares, also in nested objects: the
 * first values of a form. A key without a default is left out. Keys and values are as in the output.
 *
 * Checks are skipped. A default that a later conversion refuses, or that needs `transformAsync`, is left out.
 *
 * @example
 * defaultsOf(object({ name: string, page: object({ size: optional(number, 20) }) })); // { page: { size: 20 } }
 */
export function defaultsOf<D extends Decoder<object>>(decoder: D): Defaults<D> {
  const { types } = traitsOf(asDecoder(decoder, 'The argument of defaultsOf()'), 'output');
  if (!types?.includes('object')) {
    throw new TypeError(
      'defaultsOf() takes a decoder of objects; give it the one before transform()',
    );
  }
  return (defaultOf(decoder, undefined, new Set()) ?? {}) as Defaults<D>;
}
