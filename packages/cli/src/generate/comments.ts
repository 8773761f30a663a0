import type { JsonSchema } from '@decant/json-schema';
import { commentText } from './code.js';

/** A longer default is left out of the comment. */
const MAX_DEFAULT_LENGTH = 80;

/** The lines of the doc comment for a value that fits all these schemas. */
export function commentOf(schemas: readonly JsonSchema[]): string[] {
  const text = schemas.find(({ description }) => description?.trim())?.description?.trim();
  const lines = text?.split(/\r\n|[\n\r\u2028\u2029]/).map(commentText) ?? [];
  const withDefault = schemas.find((schema) => schema.default !== undefined);
  const value = withDefault && JSON.stringify(withDefault.default);
  if (value && value.length <= MAX_DEFAULT_LENGTH) lines.push(`@default ${commentText(value)}`);
  if (schemas.some(({ deprecated }) => deprecated)) lines.push('@deprecated');
  return lines;
}

/** The comment for a definition. Its title will do, if that says more than its name. */
export function definitionCommentOf(schema: JsonSchema, name: string): string[] {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const { title = name } = schema;
  return commentOf(letters(title) === letters(name) ? [schema] : [schema, { description: title }]);
}
