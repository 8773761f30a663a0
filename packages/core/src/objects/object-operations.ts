import { quote } from '@decant/format/internal';
import { isDecoder } from '../engine/arguments.js';
import type { Decoder } from '../engine/decoder-type.js';
import type { ObjectNode } from '../engine/node.js';
import { createObject } from './create-object.js';
import type { Flat } from './flat.js';
import type { Field, ObjectDecoder, ObjectKind, Shape } from './object-types.js';
import { field, fieldsOf, shapeKeysOf } from './objects.js';

/** What the operations read of an object decoder. Inferring from less spares the type checker. */
interface Source<S extends Shape, Kind extends ObjectKind> {
  readonly shape: S;
  readonly '~kind': Kind;
}

/** Is there to be read in the compiler's error. */
type Advice =
  'Takes a decoder made by object, exact, inexact or fields; use check() in place of .refine()';

type Entries = [name: string, entry: Shape[string]][];

function nodeOf(source: unknown, operation: string): ObjectNode {
  let node = isDecoder(source) ? source.node : undefined;
  while (node?.kind === 'meta') node = node.inner.node;
  if (node && 'fields' in node) return node;
  const hint = node?.kind === 'refine' ? '; use check() in place of refine()' : '';
  throw new TypeError(
    `${operation}() takes a decoder made by object, exact, inexact or fields${hint}`,
  );
}

/** Throws if an operation has removed, replaced or loosened a field that a check may read. */
function guardChecks(before: ObjectNode, after: ObjectNode, operation: string): void {
  const checks = before['~checks']?.list ?? [];
  for (const { name, decoder, presence } of before.fields) {
    if (!checks.some(({ names }) => names?.includes(name) ?? true)) continue;
    const now = after.fields.find((field) => field.name === name);
    if (now?.decoder === decoder && now.presence === presence) continue;
    throw new Error(
      `${operation}() would ${now ? 'change' : 'remove'} the field ${quote(name)}, which a check() may read. ` +
        'Add the check afterwards, or give it only the keys that it needs.',
    );
  }
}

/** Makes an object decoder with the policy of `source`, and its fields as `change` leaves them. */
function reshape<S extends Shape, Kind extends ObjectKind>(
  source: Source<Shape, Kind> | Advice,
  operation: string,
  change: (entries: Entries) => Entries,
): ObjectDecoder<S, Kind> {
  const node = nodeOf(source, operation);
  const entries = change(Object.entries((source as Source<Shape, Kind>).shape));
  const shape: Shape = Object.fromEntries(entries);
  const changed = { ...node, fields: fieldsOf(shape, node.presence) };
  guardChecks(node, changed, operation);
  return Object.assign(createObject(changed), { shape }) as unknown as ObjectDecoder<S, Kind>;
}

/** A name that is no field is a slip, which in `omit` would let the real field through. */
function select(entries: Entries, keys: readonly PropertyKey[], wanted: boolean): Entries {
  const names = keys.map(String);
  const stranger = names.find((name) => !entries.some(([known]) => known === name));
  if (stranger !== undefined) throw new Error(`The object has no field ${quote(stranger)}`);
  return entries.filter(([name]) => names.includes(name) === wanted);
}

/**
 * Keeps only these fields of an object decoder, and its way with other keys.
 *
 * @example
 * pick(object({ id: number, name: string }), ['id']).verify({ id: 1 }); // { id: 1 }
 */
export function pick<S extends Shape, Kind extends ObjectKind, Key extends keyof S>(
  decoder: Source<S, Kind> | Advice,
  keys: readonly Key[],
): ObjectDecoder<Flat<Pick<S, NoInfer<Key>>>, Kind> {
  return reshape(decoder, 'pick', (entries) => select(entries, keys, true));
}

/**
 * Leaves these fields out of an object decoder, and keeps its way with other keys. So an
 * `inexact` passes them on unchecked, like any key that it does not know.
 */
export function omit<S extends Shape, Kind extends ObjectKind, Key extends keyof S>(
  decoder: Source<S, Kind> | Advice,
  keys: readonly Key[],
): ObjectDecoder<Flat<Omit<S, NoInfer<Key>>>, Kind> {
  return reshape(decoder, 'omit', (entries) => select(entries, keys, false));
}

type PartialShape<S extends Shape> = {
  [K in keyof S]: Field<
    S[K]['~output'],
    S[K]['~input'],
    S[K]['~twoWay'],
    true,
    S[K] extends { renameFrom: infer Key extends string } ? Key : undefined
  >;
} & {};

/**
 * Makes every field of an object decoder optional, as `field` does. An absent key stays absent,
 * even if its decoder has a default, so the result suits a patch.
 */
export function partial<S extends Shape, Kind extends ObjectKind>(
  decoder: Source<S, Kind> | Advice,
): ObjectDecoder<PartialShape<S>, Kind> {
  const loosen = (entry: Decoder<unknown> | Field): Field =>
    isDecoder(entry)
      ? field(entry, { optional: true })
      : field(entry.decoder, { optional: true, renameFrom: entry.renameFrom });
  return reshape(decoder, 'partial', (entries) =>
    entries.map(([name, entry]) => [name, loosen(entry)]),
  );
}

/** One mapped type, since each of a chain counts towards the compiler's limit on depth. */
type Extended<S extends Shape, More extends Shape> = {
  [K in keyof (S & More)]: K extends keyof More ? More[K] : S[K & keyof S];
} & {};

/**
 * Adds fields to an object decoder, or replaces those of the same name, and keeps its way with
 * other keys.
 *
 * @example
 * extend(object({ id: number }), { name: string }).verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function extend<S extends Shape, Kind extends ObjectKind, More extends Shape>(
  decoder: Source<S, Kind> | Advice,
  shape: More,
): ObjectDecoder<Extended<S, More>, Kind> {
  const more = shapeKeysOf(shape).map((name) => [name, shape[name]]) as Entries;
  return reshape(decoder, 'extend', (entries) => [...entries, ...more]);
}
