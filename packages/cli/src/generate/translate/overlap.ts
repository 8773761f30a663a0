import type { JsonSchema } from '@decant/json-schema';
import { hasOnly } from '../schemas.js';
import { isPrimitive, type Conjunction } from './conjunction.js';

/** Keeps the values that fit all the schemas. */
export type Filter = (values: readonly unknown[], schemas: readonly JsonSchema[]) => unknown[];

/** How many levels of keys are searched for a difference. */
const MAX_DEPTH = 3;

/** The most comparisons for one union. After that, the remaining branches count as overlapping. */
const MAX_COMPARISONS = 1_000_000;

function haveNoCommonConstant(first: Conjunction, second: Conjunction, filter: Filter): boolean {
  const [left, right] = [first.constants, second.constants];
  if (left && right) {
    const values = new Set(right);
    return left.every((value) => isPrimitive(value) && !values.has(value));
  }
  const [values, { parts }] = left ? [left, second] : [right, first];
  const acceptsWholeTypes = parts.every((part) => hasOnly(part, ['type']));
  return !!values && !acceptsWholeTypes && filter(values, parts).length === 0;
}

function includes({ parts }: Conjunction, other: Conjunction): boolean {
  return other.parts.every((part) => parts.includes(part));
}

/** Makes a function that tries to prove that no value fits both of two conjunctions. */
function createProver(filter: Filter): (first: Conjunction, second: Conjunction) => boolean {
  let comparisons = 0;

  function differ(first: Conjunction, second: Conjunction, depth: number): boolean {
    if (++comparisons > MAX_COMPARISONS) return false;
    // The branches of a union often share a large definition, in which no search can succeed.
    if (includes(first, second) || includes(second, first))
      return first.types.length * second.types.length === 0;
    const common = first.types.filter((type) => second.types.includes(type));
    if (common.length === 0 || haveNoCommonConstant(first, second, filter)) return true;
    if (depth > 0 && common.length === 1 && common[0] === 'object') {
      const keys = new Set([...first.requiredKeys, ...second.requiredKeys]);
      for (const key of keys) if (differ(first.at(key), second.at(key), depth - 1)) return true;
    }
    const [{ firstUnion }, other] = first.firstUnion ? [first, second] : [second, first];
    return firstUnion?.branches.every((branch) => differ(branch, other, depth)) ?? false;
  }

  // Most objects differ at the first level, and a search of that level is quick.
  return (first, second) => differ(first, second, 1) || differ(first, second, MAX_DEPTH);
}

/**
 * Groups the branches of a union so that no value fits branches of two groups. For a branch that is
 * alone in its group, `oneOf` says the same as `anyOf`, and so as `either`.
 */
export function overlappingGroups(
  branches: readonly Conjunction[],
  filter: Filter,
): Conjunction[][] {
  const differ = createProver(filter);
  const ungrouped = new Set(branches);
  const groups: Conjunction[][] = [];
  for (const start of ungrouped) {
    const group = new Set([start]);
    ungrouped.delete(start);
    for (const member of group) {
      for (const other of ungrouped) {
        if (differ(member, other)) continue;
        group.add(other);
        ungrouped.delete(other);
      }
    }
    groups.push(group.size === 1 ? [start] : branches.filter((branch) => group.has(branch)));
  }
  return groups;
}
