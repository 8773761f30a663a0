import { plural } from '@decant/format/internal';
import { without, type JsonSchema, type Keyword } from '../../keywords.js';
import { isAnchored } from '../algebra/patterns.js';
import { patternRule, type WithRules } from './rules.js';

/** The words for each bound. At least one provider rejects a schema that has one of these keywords. */
const BOUNDS: { readonly [Name in Keyword]?: (bound: number) => string } = {
  minimum: (bound) => `at least ${bound}`,
  exclusiveMinimum: (bound) => `greater than ${bound}`,
  maximum: (bound) => `at most ${bound}`,
  exclusiveMaximum: (bound) => `less than ${bound}`,
  multipleOf: (factor) => `a multiple of ${factor}`,
  minLength: (bound) => `at least ${plural(bound, 'character')} long`,
  maxLength: (bound) => `at most ${plural(bound, 'character')} long`,
  minItems: (bound) => `at least ${plural(bound, 'item')} long`,
  maxItems: (bound) => `at most ${plural(bound, 'item')} long`,
};

function boundRules(schema: JsonSchema): string[] {
  return Object.entries(BOUNDS).flatMap(([keyword, ruleOf]) => {
    const bound = schema[keyword as Keyword];
    return typeof bound === 'number' ? ruleOf(bound) : [];
  });
}

/**
 * The rules for an `anyOf` that stands beside a `type`. The strict target writes one for a second
 * pattern or format, and for the ranges between excluded numbers.
 */
function branchRules(branches: readonly WithRules[]): string[] {
  const texts = branches.map((branch) =>
    [
      ...boundRules(branch),
      ...(branch.pattern === undefined ? [] : [patternRule(branch.pattern)]),
      ...(branch.format === undefined ? [] : [`in the format ${branch.format}`]),
      ...(branch.enum ? [`one of ${JSON.stringify(branch.enum)}`] : []),
      ...(branch['~rules'] ?? []),
      ...branchRules(branch.anyOf ?? []),
    ].join(' and '),
  );
  if (texts.includes('')) return [];
  return texts.length > 1 ? [`either ${texts.join(', or ')}`] : texts;
}

/**
 * Turns the keywords of one strict schema that not every provider enforces into rules. It leaves the
 * schemas inside it as they are.
 */
export function portable(schema: WithRules): WithRules {
  const { pattern, minItems = 0, type, anyOf = [] } = schema;
  const dropsPattern = pattern !== undefined && !isAnchored(pattern);
  const rules = [
    ...boundRules(minItems > 1 ? schema : without(schema, ['minItems'])),
    ...(dropsPattern ? [patternRule(pattern)] : []),
    ...(type ? branchRules(anyOf) : []),
    ...(schema['~rules'] ?? []),
  ];
  const dropped = [
    ...Object.keys(BOUNDS),
    ...(dropsPattern ? ['pattern'] : []),
    ...(type ? ['anyOf'] : []),
  ];
  return { ...without(schema, dropped), ...(minItems > 0 && { minItems: 1 }), '~rules': rules };
}
