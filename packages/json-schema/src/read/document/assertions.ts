import type { JsonSchema } from '../../keywords.js';
import { MAX_SCHEMA_DEPTH } from '../errors.js';
import { isDenseList, type Copier, type Keywords } from './keyword-values.js';

const TYPES: readonly unknown[] = [
  'null',
  'boolean',
  'integer',
  'number',
  'string',
  'array',
  'object',
];

const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
] as const;

const ANNOTATION_TYPES: readonly (readonly [keyword: string, type: string])[] = [
  ['title', 'string'],
  ['description', 'string'],
  ['$comment', 'string'],
  ['format', 'string'],
  ['contentEncoding', 'string'],
  ['contentMediaType', 'string'],
  ['deprecated', 'boolean'],
  ['readOnly', 'boolean'],
  ['writeOnly', 'boolean'],
];

/** Sets a keyword, unless the value is `undefined`. */
export function setKeyword(schema: JsonSchema, keyword: string, value: unknown): void {
  if (value !== undefined) (schema as Record<string, unknown>)[keyword] = value;
}

function readType(keywords: Keywords): unknown {
  const given = keywords.get('type');
  if (given === undefined) return undefined;
  const names = isDenseList(given) ? given : [given];
  if (names.length === 0 || !names.every((name) => TYPES.includes(name))) {
    keywords.expect('type', `one of ${TYPES.join(', ')}, or a list of those`);
  }
  const types = new Set(names);
  if (keywords.flag('nullable')) types.add('null');
  return types.size > 1 ? [...types] : names[0];
}

/** In draft 4 and OpenAPI 3.0, an exclusive bound is a boolean beside the inclusive bound. */
function readBound(
  keywords: Keywords,
  schema: JsonSchema,
  inclusive: 'minimum' | 'maximum',
  exclusive: 'exclusiveMinimum' | 'exclusiveMaximum',
): void {
  const { exclusiveTypes } = keywords.draft;
  const given = keywords.get(exclusive);
  if (given !== undefined && !exclusiveTypes.includes(typeof given)) {
    keywords.expect(exclusive, `a ${exclusiveTypes.join(' or a ')} in this draft`);
  }
  setKeyword(schema, given === true ? exclusive : inclusive, keywords.number(inclusive));
  if (typeof given !== 'boolean') setKeyword(schema, exclusive, keywords.number(exclusive));
}

function readConstants(keywords: Keywords, schema: JsonSchema, copier: Copier): void {
  keywords.validated('enum', 'a list', Array.isArray);
  for (const keyword of ['const', 'enum']) {
    const value = keywords.get(keyword);
    if (value === undefined) continue;
    const copy = copier.copy(value);
    if (copy === undefined) keywords.expect(keyword, `JSON, at most ${MAX_SCHEMA_DEPTH} deep`);
    setKeyword(schema, keyword, copy);
  }
}

/** An annotation changes no verdict, so a malformed one is dropped without an error. */
export function readAnnotations(keywords: Keywords, schema: JsonSchema, copier: Copier): void {
  for (const [keyword, type] of ANNOTATION_TYPES) {
    const note = keywords.get(keyword);
    if (typeof note === type) setKeyword(schema, keyword, note);
  }
  setKeyword(schema, 'default', copier.copy(keywords.get('default')));
  const example = keywords.get('example');
  const examples = keywords.get('examples') ?? (example === undefined ? example : [example]);
  if (Array.isArray(examples)) setKeyword(schema, 'examples', copier.copy(examples));
}

/** Reads the keywords that contain no subschema, and stores them in the form of draft 2020-12. */
export function readAssertions(keywords: Keywords, schema: JsonSchema, copier: Copier): void {
  setKeyword(schema, 'type', readType(keywords));
  readConstants(keywords, schema, copier);
  readBound(keywords, schema, 'minimum', 'exclusiveMinimum');
  readBound(keywords, schema, 'maximum', 'exclusiveMaximum');
  const factor = keywords.number('multipleOf');
  if (factor !== undefined && factor <= 0) keywords.expect('multipleOf', 'above 0');
  setKeyword(schema, 'multipleOf', factor);
  for (const keyword of COUNTS) setKeyword(schema, keyword, keywords.count(keyword));
  setKeyword(schema, 'pattern', keywords.text('pattern'));
  setKeyword(schema, 'uniqueItems', keywords.flag('uniqueItems'));
  const required = keywords.get('required');
  if (required !== undefined) schema.required = keywords.keys('required', required);
}
