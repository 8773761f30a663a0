import { forTypes, KEYWORDS_OF, ANNOTATIONS, only, typesOf, without } from '../../keywords.js';
import type { JsonSchema } from '../../keywords.js';
import { anyOf, typeOf, withAll } from '../../schema.js';
import { distinct } from '../../values.js';
import { merged, valuesOf } from './merge.js';

/** Makes a list of types a choice, each branch with the keywords that are about its type. */
export function withoutTypeList(schema: JsonSchema): JsonSchema {
  if (!Array.isArray(schema.type)) return schema;
  const branches = (typesOf(schema) ?? []).map((type) => ({
    type,
    ...only(schema, KEYWORDS_OF[type]),
  }));
  const rest = without(forTypes(schema, []), ['type']);
  return rest.anyOf ? withAll(rest, [anyOf(branches)]) : { ...anyOf(branches), ...rest };
}

/** Like `withoutTypeList`, also for the types of the constants that a schema lists. */
export function withOneType(schema: JsonSchema): JsonSchema {
  const values = valuesOf(schema);
  if (!values || typeof schema.type === 'string') return withoutTypeList(schema);
  const rest = without(schema, ANNOTATIONS);
  const branches = distinct(values.map(typeOf)).map((type) => merged(rest, { type }));
  return { ...anyOf(branches), ...only(schema, ANNOTATIONS) };
}
