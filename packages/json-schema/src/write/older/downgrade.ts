import type { Key } from '@decant/result/internal';
import { without, type JsonSchema, type Keyword } from '../../keywords.js';
import { anyOf, withAll } from '../../schema.js';
import { asObject, mapSubschemas, pathBelow } from '../../subschemas.js';
import type { SchemaAtPath } from '../document/definitions.js';
import { report, type Settings } from '../options.js';

const ADVICE = "Write draft 2020-12, or pass unrepresentable: 'any' to leave it out.";

/** How a conversion reports that its result accepts more values than the original. */
export interface Losses {
  /** Throws, unless `unrepresentable` is `'any'`. */
  report(what: string): void;
  /** Throws only under `not` or `if`. Elsewhere, the loss is as harmless as an omitted `refine`. */
  tolerate(what: string): void;
}

/**
 * Draft 7 or OpenAPI 3.0. Each function changes one schema, and leaves its subschemas as they are.
 */
export interface OlderFormat {
  readonly name: string;
  /** Removes the keywords that the format lacks. The result is still of draft 2020-12. */
  lower(schema: JsonSchema, losses: Losses): JsonSchema;
  /** Converts the remaining keywords to the format. The subschemas are converted already. */
  convert(schema: JsonSchema): JsonSchema;
}

/** Loosens `not`, `if` and `oneOf`. With an inexact subschema, they could reject a valid value. */
function loosened(schema: JsonSchema, inexact: ReadonlySet<Keyword>): JsonSchema {
  let loose = inexact.has('not') ? without(schema, ['not']) : schema;
  if (inexact.has('if')) {
    const outcomes = anyOf([asObject(schema.then), asObject(schema.else)]);
    loose = withAll(without(loose, ['if', 'then', 'else']), [outcomes]);
  }
  if (inexact.has('oneOf') && schema.oneOf && !schema.discriminator) {
    loose = without(loose, ['oneOf']);
    loose = loose.anyOf
      ? withAll(loose, [{ anyOf: schema.oneOf }])
      : { ...loose, anyOf: schema.oneOf };
  }
  return loose;
}

/** Converts the schemas of one document. Every value that was valid stays valid. */
export function downgrade(
  all: readonly SchemaAtPath[],
  format: OlderFormat,
  settings: Settings,
): JsonSchema[] {
  let lost = 0;
  let areReferencesExact = true;

  function rewrite(schema: JsonSchema, path: readonly Key[], isNegated: boolean): JsonSchema {
    const lose = (what: string, isError: boolean): void => {
      lost++;
      if (isError) report({ format: format.name, what, path, advice: ADVICE }, settings);
    };
    const lowered = format.lower(schema, {
      report: (what) => lose(what, true),
      tolerate: (what) => lose(what, isNegated),
    });
    if (lowered.$ref !== undefined && !areReferencesExact) {
      lose('the opposite of a schema that it can only come near', isNegated);
    }
    const inexact = new Set<Keyword>();
    const mapped = mapSubschemas(lowered, (child, keyword, key) => {
      const before = lost;
      const negates = keyword === 'not' || keyword === 'if';
      const rewritten = rewrite(child, pathBelow(path, keyword, key), isNegated || negates);
      if (lost > before) inexact.add(keyword);
      return rewritten;
    });
    return format.convert(loosened(mapped, inexact));
  }

  const rewriteAll = (): JsonSchema[] =>
    all.map(({ schema, path }) => rewrite(schema, path, false));
  const firstPass = rewriteAll();
  if (lost === 0) return firstPass;
  areReferencesExact = false;
  return rewriteAll();
}
