import type { JsonSchema } from '../../keywords.js';

/**
 * A schema for a language model, while it is being written. `~rules` lists the conditions that have no
 * keyword, each as the end of a sentence that starts with "Must be". They end up in the `description`.
 */
export type WithRules = JsonSchema & { readonly '~rules'?: readonly string[] };

/** The schema that has only these rules. */
export function ruleSchema(...rules: string[]): WithRules {
  return { '~rules': rules };
}

/** The rule that a string matches a pattern. */
export function patternRule(pattern: string): string {
  return `a match for the pattern ${pattern}`;
}

/** Adds a line to the description of a schema. */
export function withLine(schema: JsonSchema, line: string | undefined): JsonSchema {
  if (!line) return schema;
  return { ...schema, description: schema.description ? `${schema.description}\n${line}` : line };
}

/** Moves the rules of a schema into its description. */
export function withRulesDescribed({ '~rules': rules = [], ...schema }: WithRules): JsonSchema {
  return rules.length > 0 ? withLine(schema, `Must be ${rules.join(' and ')}.`) : schema;
}
