import { assertArray, isDecoder } from '../engine/arguments.js';
import type { Decoder } from '../engine/decoder-type.js';
import { defined } from '../wrappers/defined.js';
import type { Flat } from './flat.js';
import type { Field, ObjectDecoder, ObjectKind, Shape } from './object-types.js';
import { field, shapeKeysOf } from './objects.js';
import type {
  Advice,
  AnyVariant,
  Changed,
  Extended,
  NamesIn,
  PartialShape,
  Picked,
  RequiredShape,
  Source,
  UnionSource,
} from './operation-types.js';
import { reshape, type Entry } from './reshape.js';

// Each operation has one signature for objects and unions. Overloads would make the compiler's errors
// much longer.

function namesIn(keys: readonly PropertyKey[], operation: string): string[] {
  return assertArray(keys, `The keys of ${operation}()`).map(String);
}

/**
 * Keeps only these fields of an object decoder. Other keys are treated as before. Of a
 * `taggedUnion`, it keeps them in each variant, with the tag.
 *
 * @example
 * pick(object({ id: number, name: string }), ['id']).verify({ id: 1 }); // { id: 1 }
 */
export function pick<
  S extends Shape = {},
  Kind extends ObjectKind = ObjectKind,
  Key extends keyof S | (NamesIn<Variant> & PropertyKey) = never,
  Variant extends AnyVariant = never,
  Tag = never,
>(
  decoder: Source<S, Kind> | UnionSource<Variant, Tag> | Advice,
  keys: readonly Key[],
): Changed<ObjectDecoder<Picked<S, NoInfer<Key>>, Kind>, Variant, Tag, 'pick', NoInfer<Key>>;
export function pick(decoder: unknown, given: readonly PropertyKey[]): Decoder<unknown> {
  const keys = namesIn(given, 'pick');
  return reshape(decoder, {
    name: 'pick',
    keys,
    change: (entries, tag) => entries.filter(([name]) => name === tag || keys.includes(name)),
  });
}

/**
 * Leaves these fields out of an object decoder. Their keys become undeclared keys, so an `inexact`
 * passes them on unchecked. Of a `taggedUnion`, it changes each variant, and cannot remove the tag.
 */
export function omit<
  S extends Shape = {},
  Kind extends ObjectKind = ObjectKind,
  Key extends keyof S | (Exclude<NamesIn<Variant>, Tag> & PropertyKey) = never,
  Variant extends AnyVariant = never,
  Tag = never,
>(
  decoder: Source<S, Kind> | UnionSource<Variant, Tag> | Advice,
  keys: readonly Key[],
): Changed<ObjectDecoder<Flat<Omit<S, NoInfer<Key>>>, Kind>, Variant, Tag, 'omit', NoInfer<Key>>;
export function omit(decoder: unknown, given: readonly PropertyKey[]): Decoder<unknown> {
  const keys = namesIn(given, 'omit');
  return reshape(decoder, {
    name: 'omit',
    keys,
    change: (entries) => entries.filter(([name]) => !keys.includes(name)),
  });
}

/**
 * Makes every field of an object decoder optional, as `field` does. An absent key stays absent,
 * even if its decoder has a default, so the result suits a patch. Of a `taggedUnion`, it changes
 * each variant, and the tag stays required.
 */
export function partial<
  S extends Shape = {},
  Kind extends ObjectKind = ObjectKind,
  Variant extends AnyVariant = never,
  Tag = never,
>(
  decoder: Source<S, Kind> | UnionSource<Variant, Tag> | Advice,
): Changed<ObjectDecoder<PartialShape<S>, Kind>, Variant, Tag, 'partial'>;
export function partial(decoder: unknown): Decoder<unknown> {
  const loosen = ([name, entry]: Entry): Entry => [name, withField(entry, decoderOf(entry), true)];
  return reshape(decoder, {
    name: 'partial',
    change: (entries, tag) => entries.map((entry) => (entry[0] === tag ? entry : loosen(entry))),
  });
}

/**
 * Makes these fields of an object decoder required, or all its fields. A field then refuses an absent
 * key and `undefined`, unless it has a default, which stays. A field that accepts `null` still does.
 * Of a `taggedUnion`, it changes each variant.
 *
 * @example
 * required(object({ name: optional(string) })).decode({}).ok; // false
 */
export function required<
  S extends Shape = {},
  Kind extends ObjectKind = ObjectKind,
  Variant extends AnyVariant = never,
  Tag = never,
  Key extends keyof S | (NamesIn<Variant> & PropertyKey) =
    keyof S | (NamesIn<Variant> & PropertyKey),
>(
  decoder: Source<S, Kind> | UnionSource<Variant, Tag> | Advice,
  keys?: readonly Key[],
): Changed<
  ObjectDecoder<RequiredShape<S, NoInfer<Key>>, Kind>,
  Variant,
  Tag,
  'required',
  NoInfer<Key>
>;
export function required(decoder: unknown, given?: readonly PropertyKey[]): Decoder<unknown> {
  const keys = given && namesIn(given, 'required');
  const tighten = ([name, entry]: Entry): Entry => [
    name,
    withField(entry, defined(decoderOf(entry)), false),
  ];
  return reshape(decoder, {
    name: 'required',
    keys,
    change: (entries, tag) =>
      entries.map((entry) =>
        entry[0] !== tag && (keys?.includes(entry[0]) ?? true) ? tighten(entry) : entry,
      ),
  });
}

/**
 * Adds fields to an object decoder, or replaces those of the same name. Other keys are treated as
 * before. Of a `taggedUnion`, it changes each variant, and cannot replace the tag.
 *
 * @example
 * extend(object({ id: number }), { name: string }).verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function extend<
  S extends Shape = {},
  Kind extends ObjectKind = ObjectKind,
  More extends Shape = {},
  Variant extends AnyVariant = never,
  Tag = never,
>(
  decoder: Source<S, Kind> | UnionSource<Variant, Tag> | Advice,
  shape: More,
): Changed<ObjectDecoder<Extended<S, More>, Kind>, Variant, Tag, 'extend', More>;
export function extend(decoder: unknown, shape: Shape): Decoder<unknown> {
  const more = shapeKeysOf(shape).map((name) => [name, shape[name]]) as Entry[];
  return reshape(decoder, { name: 'extend', change: (entries) => [...entries, ...more] });
}

function decoderOf(entry: Entry[1]): Decoder<unknown> {
  return isDecoder(entry) ? entry : entry.decoder;
}

/** The entry of a shape with another decoder and presence, and with the same key in the input. */
function withField(entry: Entry[1], decoder: Decoder<unknown>, optional: boolean): Field {
  return field(decoder, {
    optional: optional || undefined,
    renameFrom: isDecoder(entry) ? undefined : entry.renameFrom,
  });
}
