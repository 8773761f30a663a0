// A tag is the only value of a sample that gets into the generated code. Samples may be private, so
// a key counts as a tag only with evidence: two samples with different names prove nothing.
import { isPlainObject } from '@decant/core';

export type Sample = Readonly<Record<string, unknown>>;

/** Objects, grouped by the value of their tag. */
export interface Split {
  readonly key: string;
  readonly groups: ReadonlyMap<string, readonly Sample[]>;
}

/** The usual names of a tag, alone or as the last word of a key: `type`, `event_type`, `eventType`. */
const TAG_NAME =
  /(?:^|[_@$.-])(?:type|typename|kind|tag|variant|event|action|op)$|[a-z](?:Type|Kind)$/;

/** A word such as `circle` or `invoice.paid`. Three digits in a row suggest an id or a password. */
const TAG_VALUE = /^(?!.*\d{3})[A-Za-z][\w.:/-]{0,63}$/;

/** Such a key is never a tag, however its values go with the other keys. */
const PRIVATE_NAME = /pass|pwd|secret|token|key|auth|credential|name|user|login|id$/i;

/** The keys of an object and of the objects directly inside it. */
function pathsOf(object: Sample): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    const inner = isPlainObject(value) ? Object.keys(value) : [];
    return [JSON.stringify([key]), ...inner.map((each) => JSON.stringify([key, each]))];
  });
}

/** How often each path occurs in a group of objects. */
interface Tally {
  readonly size: number;
  readonly paths: ReadonlyMap<string, number>;
}

function tallyOf(group: readonly Sample[]): Tally {
  const paths = new Map<string, number>();
  for (const path of group.flatMap(pathsOf)) paths.set(path, (paths.get(path) ?? 0) + 1);
  return { size: group.length, paths };
}

/** True if all objects of one group have a key that none of the other group has. */
function haveDifferentKeys(first: Tally, second: Tally): boolean {
  const hasOwnKey = (own: Tally, other: Tally): boolean =>
    [...own.paths].some(([path, times]) => times === own.size && !other.paths.has(path));
  return hasOwnKey(first, second) || hasOwnKey(second, first);
}

/** More values than this are data, not tags. */
const MAX_TAGS = 200;

function groupsBy(key: string, objects: readonly Sample[]): Map<string, Sample[]> | undefined {
  const groups = new Map<string, Sample[]>();
  for (const object of objects) {
    const value = Object.hasOwn(object, key) && object[key];
    if (typeof value !== 'string' || !TAG_VALUE.test(value) || groups.size > MAX_TAGS)
      return undefined;
    if (!groups.get(value)?.push(object)) groups.set(value, [object]);
  }
  return groups.size > 1 ? groups : undefined;
}

function isTag(key: string, groups: readonly Sample[][]): boolean {
  const tallies = groups.map(tallyOf);
  const pairs = tallies.flatMap((first, at) =>
    tallies.slice(at + 1).map((second) => [first, second] as const),
  );
  if (TAG_NAME.test(key)) return pairs.some((pair) => haveDifferentKeys(...pair));
  return (
    !PRIVATE_NAME.test(key) &&
    groups.every((group) => group.length > 1) &&
    pairs.every((pair) => haveDifferentKeys(...pair))
  );
}

/**
 * Finds a key whose value tells which other keys an object has. A key with a usual name, such as
 * `type`, needs two values with different keys. Any other key needs that of every two values, and
 * needs each value at least twice.
 */
export function splitByTag(objects: readonly Sample[]): Split | undefined {
  const keys = Object.keys(objects[0] ?? {});
  for (const key of new Set([...keys.filter((each) => TAG_NAME.test(each)), ...keys])) {
    const groups = groupsBy(key, objects);
    if (groups && isTag(key, [...groups.values()])) return { key, groups };
  }
  return undefined;
}
