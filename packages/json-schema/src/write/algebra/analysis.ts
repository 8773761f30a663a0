import { typesOf, type JsonSchema } from '../../keywords.js';
import { isSameJson } from '../../values.js';
import type { Definitions } from '../document/definitions.js';
import { commonTypes, propertyOf, valuesOf } from './merge.js';

/** Makes a function that tells whether `null` fits a schema. It looks at each schema once. */
export function nullTestOf(definitions: Definitions): (schema: JsonSchema) => boolean {
  const known = new Map<JsonSchema, boolean>();
  function fits(part: JsonSchema): boolean {
    if (!known.has(part)) {
      // A schema that refers to itself for the same value accepts nothing more by that.
      known.set(part, false);
      known.set(part, judge(part));
    }
    return known.get(part) as boolean;
  }
  function judge(part: JsonSchema): boolean {
    const outcome = part.if && (fits(part.if) ? part.then : part.else);
    const others = [definitions.get(part.$ref)?.schema, outcome, ...(part.allOf ?? [])];
    return (
      (typesOf(part)?.includes('null') ?? true) &&
      (valuesOf(part)?.includes(null) ?? true) &&
      (part.anyOf?.some(fits) ?? true) &&
      (part.oneOf?.filter(fits).length ?? 1) === 1 &&
      !(part.not && fits(part.not)) &&
      others.every((other) => !other || fits(other))
    );
  }
  return fits;
}

/** True if the types or constants of two schemas show that no value fits both. */
function differ(first: JsonSchema, second: JsonSchema): boolean {
  if (commonTypes(first, second)?.length === 0) return true;
  const [some, others] = [valuesOf(first), valuesOf(second)];
  if (!some || !others) return false;
  return !some.some((value) => others.some((other) => isSameJson(value, other)));
}

/** True if types, constants or tags show that no value fits two of these schemas. */
export function areDisjoint(schemas: readonly JsonSchema[], definitions: Definitions): boolean {
  const resolved = (schema: JsonSchema): JsonSchema => ({
    ...schema,
    ...definitions.get(schema.$ref)?.schema,
  });
  const differByTag = (first: JsonSchema, second: JsonSchema): boolean =>
    first.type === 'object' &&
    !!first.required?.some((key) =>
      differ(resolved(propertyOf(first, key)), resolved(propertyOf(second, key))),
    );
  const all = schemas.map(resolved);
  return all.every((first, at) =>
    all.slice(at + 1).every((second) => differ(first, second) || differByTag(first, second)),
  );
}
