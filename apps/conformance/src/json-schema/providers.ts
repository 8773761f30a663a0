import { isPlainObject } from '@decant/all';

type Schema = Readonly<Record<string, unknown>>;

const BOUNDS = `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength
  maxItems`.split(/\s+/);

function childrenOf({ properties = {}, items = [], anyOf = [] }: Schema): Schema[] {
  return [Object.values(properties as object), items, anyOf].flat().filter(isPlainObject);
}

/** True if every alternative of a pattern starts with `^` and ends with `$`. */
function isAnchored(pattern: string): boolean {
  let flat = pattern.replace(/\\./gs, '_').replace(/\[[^\]]*\]/g, '_');
  while (flat.includes('(')) flat = flat.replace(/\([^()]*\)/g, '_');
  return flat.split('|').every((alternative) => /^\^.*\$$/s.test(alternative));
}

function brokenByItself(schema: Schema): string[] {
  const { type, properties, anyOf, minItems = 0, pattern = '^$' } = schema;
  const escapes: string[] = (pattern as string).match(/\\./gs) ?? [];
  const rules = {
    'has no bound': BOUNDS.every((keyword) => !(keyword in schema)),
    'has no minItems above 1': (minItems as number) <= 1,
    'has no oneOf, allOf or not': ['oneOf', 'allOf', 'not'].every(
      (keyword) => !(keyword in schema),
    ),
    'has no anyOf beside a type or properties': !anyOf || !(type ?? properties),
    'has no word boundary': !escapes.includes('\\b'),
    'anchors its pattern': isAnchored(pattern as string),
  };
  return Object.entries(rules).flatMap(([rule, holds]) => (holds ? [] : [rule]));
}

/** The rules of Anthropic, of Gemini and of grammar engines that a schema breaks. */
export function brokenProviderRules(document: object): string[] {
  const root = document as Schema;
  const definitions = (root['$defs'] ?? {}) as Record<string, Schema>;
  function visit(schema: Schema, references: readonly string[]): string[] {
    const reference = schema['$ref'] as string | undefined;
    if (reference === undefined) {
      const below = childrenOf(schema).flatMap((child) => visit(child, references));
      return [...brokenByItself(schema), ...below];
    }
    if (references.includes(reference)) return ['has no recursion'];
    const referent = definitions[reference.replace('#/$defs/', '')];
    return referent ? visit(referent, [...references, reference]) : ['resolves its references'];
  }
  const isObject = root['type'] === 'object' && !root['anyOf'];
  return [...(isObject ? [] : ['has an object at the root']), ...visit(root, ['#'])];
}
