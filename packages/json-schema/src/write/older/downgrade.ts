import type { Key } from '@decant/result/internal';
import { without, type JsonSchema, type Keyword } from '../../keywords.js';
import { anyOf, withAll } from '../../schema.js';
import { asObject, mapSubschemas, pathBelow } from '../../subschemas.js';
import type { SchemaAtPath } from '../document/definitions.js';
import { report, type Settings } from '../options.js';

const ADVICE = "Write draft 2020-12, or pass unrepresentable: 'any' to leave it out.";

/** How a dialect tells that it says less about a value than the schema did. */
export interface Losses {
  /** Is an error, unless the user allows for what cannot be expressed. */
  report(what: string): void;
  /** Is no error where it only lets more values through, as leaving out a `refine` does. */
  tolerate(what: string): void;
}

/** An older dialect, as changes to one schema that leave the schemas inside it alone. */
export interface OlderFormat {
  readonly name: string;
  /** Says the same without the keywords that the dialect lacks, still in draft 2020-12. */
  lower(schema: JsonSchema, losses: Losses): JsonSchema;
  /** Spells what is left in the dialect's way, once the schemas inside are. */
  convert(schema: JsonSchema): JsonSchema;
}

/** Under these keywords, a schema that lets more through would make the whole refuse more. */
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

/** Rewrites the schemas of one document. None comes to refuse a value that it accepted. */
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
