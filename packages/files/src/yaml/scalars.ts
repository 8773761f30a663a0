import { boolCoreTag, floatCoreTag, intCoreTag, NOT_RESOLVED, nullCoreTag } from 'js-yaml';
import type { ScalarTagDefinition } from 'js-yaml';

/** The start of the name of each tag that YAML defines. `!!` stands for it. */
export const STANDARD = 'tag:yaml.org,2002:';

/** The tags of YAML 1.2's core schema for values other than text, in the order of trial. */
const TAGS: readonly ScalarTagDefinition[] = [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag];

/** Matches each null, boolean and number, and little other text. Most text then needs no tag. */
const MAY_BE_TYPED = /^(?:[-+.\d]|(?:~|null|true|false|)$)/i;

function resolve(tag: ScalarTagDefinition, text: string, isExplicit: boolean): unknown {
  const value = tag.resolve(text, isExplicit, tag.tagName);
  // The library takes a number past the largest double for text. As in JSON, it is `Infinity` here.
  const isOverflow = value === NOT_RESOLVED && /\d/.test(text) && tag.checkPattern(text);
  return isOverflow ? Number(text) : value;
}

/** The value of a scalar that has no quotes and no tag. */
export function plainValueOf(text: string): unknown {
  if (!MAY_BE_TYPED.test(text)) return text;
  for (const tag of TAGS) {
    const value = resolve(tag, text, false);
    if (value !== NOT_RESOLVED) return value;
  }
  return text;
}

/** The value of a scalar with a tag, or the reason why it has none. */
export function taggedValueOf(name: string, text: string): { value: unknown } | string {
  if (name === '!' || name === `${STANDARD}str` || name === `${STANDARD}merge`)
    return { value: text };
  const tag = TAGS.find(({ tagName }) => tagName === name);
  if (!tag) return "Unknown tag; if this is text that starts with '!', put it in quotes";
  const value = resolve(tag, text, true);
  return value === NOT_RESOLVED ? 'The value does not fit its tag' : { value };
}
