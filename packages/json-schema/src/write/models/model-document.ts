import type { Key } from '@decant/result/internal';
import { without, type JsonSchema } from '../../keywords.js';
import { mapSubschemas, pathBelow } from '../../subschemas.js';
import type { Definitions, SchemaAtPath } from '../document/definitions.js';
import { labelsFrom } from '../document/naming.js';
import { report, type Settings } from '../options.js';
import { portable } from './portable.js';
import { withLine, withRulesDescribed } from './rules.js';
import { StrictWriter } from './strict.js';

/** Gives a nullable value one description. Some SDKs merge the two schemas, and would lose one. */
function withOneDescription(schema: JsonSchema): JsonSchema {
  const [value, other, ...more] = schema.anyOf ?? [];
  if (!value?.description || other?.type !== 'null' || more.length > 0) return schema;
  const anyOf = [without(value, ['description']), other];
  return withLine({ ...schema, anyOf }, value.description);
}

/** Describes the rules in a schema and in those inside it. For `portable`, bounds become rules first. */
function described(schema: JsonSchema, settings: Settings): JsonSchema {
  const isPortable = settings.target === 'portable';
  const own = withRulesDescribed(isPortable ? portable(schema) : schema);
  const whole = mapSubschemas(own, (child) => described(child, settings));
  return isPortable ? withOneDescription(whole) : whole;
}

/** Reports each reference to a definition from inside itself. If that is allowed, it becomes `{}`. */
function withoutRecursion(
  root: JsonSchema,
  definitions: Definitions,
  settings: Settings,
): JsonSchema {
  const advice =
    "Use a flat array whose items refer to each other by an id, or the target 'strict'.";
  /** The definitions that the walk is inside, each with the path at which the walk entered it. */
  const open = new Map<string, readonly Key[]>();
  const done = new Set<string>();

  function visit(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const label = schema.$ref;
    if (label === undefined) {
      return mapSubschemas(schema, (child, keyword, key) =>
        visit(child, pathBelow(path, keyword, key)),
      );
    }
    const start = open.get(label);
    if (start) {
      report({ format: "The target 'portable'", what: 'recursion', path: start, advice }, settings);
      return {};
    }
    if (!done.has(label)) {
      open.set(label, path);
      const definition = definitions.get(label) as SchemaAtPath;
      definitions.set(label, { path, schema: visit(definition.schema, path) });
      open.delete(label);
      done.add(label);
    }
    return schema;
  }
  return visit(root, []);
}

/**
 * Rewrites a document for a language model. Returns the new root, and replaces the definitions. A root
 * that is not an object is an error, even with `unrepresentable: 'any'`.
 */
export function modelDocument(
  root: JsonSchema,
  definitions: Definitions,
  settings: Settings,
): JsonSchema {
  const { target } = settings;
  const strict = new StrictWriter(definitions, settings).write(root);
  if (strict.type !== 'object') {
    const what = strict.anyOf ? 'a union' : 'anything but an object with fields';
    const advice = 'Put it in an object: object({ result: decoder }).';
    report(
      { format: `The target '${target}'`, what, path: [], advice },
      { ...settings, throws: true },
    );
  }
  const written = target === 'portable' ? withoutRecursion(strict, definitions, settings) : strict;
  for (const label of labelsFrom([written], definitions)) {
    const { schema, path } = definitions.get(label) as SchemaAtPath;
    definitions.set(label, { schema: described(schema, settings), path });
  }
  return described(written, settings);
}
