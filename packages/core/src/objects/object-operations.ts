import { assertArgument, isDecoder } from '../engine/arguments.js';
import type { Decoder } from '../engine/decoder-type.js';
import { defined } from '../wrappers/defined.js';
import type { Flat } from './flat.js';
import type { Field, ObjectDecoder, ObjectKind, Shape } from './object-types.js';
import { field, shapeKeysOf } from './objects.js';
import type {
  Advice,
  AnyVariant,
  ChangedUnion,
  Extended,
  IfUnion,
  NamesIn,
  PartialShape,
  RequiredShape,
  Source,
  UnionSource,
} from './operation-types.js';
import { reshape, type Entry } from './reshape.js';

// The compiler reports only the last overload of a call that fits none, and infers from the last one
// when a function is passed as a value. So the overload for objects is the last.

function namesIn(keys: readonly PropertyKey[], operation: string): string[] {
  return assertArgument(keys, 'array', `The keys of ${operation}()`).map(String);
}

/** Keeps only these fields, and the tag, in each variant of a `taggedUnion`. */
export function pick<Variant extends AnyVariant, Tag, Key extends NamesIn<Variant>>(
  decoder: UnionSource<Variant, Tag> & IfUnion<Tag>,
  keys: readonly Key[],
): ChangedUnion<Variant, Tag, 'pick', NoInfer<Key>>;
/**
 * Keeps only these fields of an object decoder. Other keys are treated as before.
 *
 * @example
 * pick(object({ id: number, name: string }), ['id']).verify({ id: 1 }); // { id: 1 }
 */
export function pick<S extends Shape, Kind extends ObjectKind, Key extends keyof S>(
  decoder: Source<S, Kind> | Advice,
  keys: readonly Key[],
): ObjectDecoder<Flat<Pick<S, NoInfer<Key>>>, Kind>;
export function pick(decoder: unknown, given: readonly PropertyKey[]): Decoder<unknown> {
  const keys = namesIn(given, 'pick');
  return reshape(decoder, {
    name: 'pick',
    keys,
    change: (entries, tag) => entries.filter(([name]) => name === tag || keys.includes(name)),
  });
}

/** Leaves these fields out of each variant of a `taggedUnion`. The tag cannot be left out. */
export function omit<Variant extends AnyVariant, Tag, Key extends Exclude<NamesIn<Variant>, Tag>>(
  decoder: UnionSource<Variant, Tag> & IfUnion<Tag>,
  keys: readonly Key[],
): ChangedUnion<Variant, Tag, 'omit', NoInfer<Key>>;
/**
 * Leaves these fields out of an object decoder. Their keys become undeclared keys, so an `inexact`
 * passes them on unchecked.
 */
export function omit<S extends Shape, Kind extends ObjectKind, Key extends keyof S>(
  decoder: Source<S, Kind> | Advice,
  keys: readonly Key[],
): ObjectDecoder<Flat<Omit<S, NoInfer<Key>>>, Kind>;
export function omit(decoder: unknown, given: readonly PropertyKey[]): Decoder<unknown> {
  const keys = namesIn(given, 'omit');
  return reshape(decoder, {
    name: 'omit',
    keys,
    change: (entries) => entries.filter(([name]) => !keys.includes(name)),
  });
}

/** Makes every field but the tag optional, in each variant of a `taggedUnion`. */
export function partial<Variant extends AnyVariant, Tag>(
  decoder: UnionSource<Variant, Tag> & IfUnion<Tag>,
): ChangedUnion<Variant, Tag, 'partial'>;
/**
 * Makes every field of an object decoder optional, as `field` does. An absent key stays absent,
 * even if its decoder has a default, so the result suits a patch.
 */
export function partial<S extends Shape, Kind extends ObjectKind>(
  decoder: Source<S, Kind> | Advice,
): ObjectDecoder<PartialShape<S>, Kind>;
export function partial(decoder: unknown): Decoder<unknown> {
  const loosen = ([name, entry]: Entry): Entry => [name, withField(entry, decoderOf(entry), true)];
  return reshape(decoder, {
    name: 'partial',
    change: (entries, tag) => entries.map((entry) => (entry[0] === tag ? entry : loosen(entry))),
  });
}

/** Makes these fields required, or all fields, in each variant of a `taggedUnion`. */
export function required<
  Variant extends AnyVariant,
  Tag,
  Key extends NamesIn<Variant> = NamesIn<Variant>,
>(
  decoder: UnionSource<Variant, Tag> & IfUnion<Tag>,
  keys?: readonly Key[],
): ChangedUnion<Variant, Tag, 'required', NoInfer<Key>>;
/**
 * Makes these fields of an object decoder required, or all its fields. A field then refuses an absent
 * key and `undefined`, unless it has a default, which stays. A field that accepts `null` still does.
 *
 * @example
 * required(object({ name: optional(string) })).decode({}).ok; // false
 */
export function required<S extends Shape, Kind extends ObjectKind, Key extends keyof S = keyof S>(
  decoder: Source<S, Kind> | Advice,
  keys?: readonly Key[],
): ObjectDecoder<RequiredShape<S, NoInfer<Key>>, Kind>;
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

/** Adds fields to each variant of a `taggedUnion`. The tag cannot be replaced. */
export function extend<Variant extends AnyVariant, Tag, More extends Shape>(
  decoder: UnionSource<Variant, Tag> & IfUnion<Tag>,
  shape: More,
): ChangedUnion<Variant, Tag, 'extend', More>;
/**
 * Adds fields to an object decoder, or replaces those of the same name. Other keys are treated as
 * before.
 *
 * @example
 * extend(object({ id: number }), { name: string }).verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function extend<S extends Shape, Kind extends ObjectKind, More extends Shape>(
  decoder: Source<S, Kind> | Advice,
  shape: More,
): ObjectDecoder<Extended<S, More>, Kind>;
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
