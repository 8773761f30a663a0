import { forTypes, KEYWORDS_OF, ANNOTATIONS, only, typesOf, without } from '../../keywords.js';
import type { JsonSchema } from '../../keywords.js';
import { anyOf, typeOf, withAll } from '../../schema.js';
import { distinct } from '../../values.js';
import { merged, valuesOf } from './merge.js';

/** Turns a list of types into a union. Each branch gets the keywords of its type. */
export function withoutTypeList(schema: JsonSchema): JsonSchema {
  if (!Array.isArray(schema.type)) return schema;
  const branches = (typesOf(schema) ?? []).map((type) => ({
    type,
    ...only(schema, KEYWORDS_OF[type]),
  }));
  const rest = without(forTypes(schema, []), ['type']);
  return rest.anyOf ? withAll(rest, [anyOf(branches)]) : { ...anyOf(branches), ...rest };
}

/** Like `withoutTypeList`, but also splits an `enum` whose values have several types. */
export function withOneType(schema: JsonSchema): JsonSchema {
  const values = valuesOf(schema);
  if (!values || typeof schema.type === 'string') return withoutTypeList(schema);
  const rest = without(schema, ANNOTATIONS);
  const branches = distinct(values.map(typeOf)).map((type) => merged(rest, { type }));
  return { ...anyOf(branches), ...only(schema, ANNOTATIONS) };
}
