import { guardOf, type Library, type PrintedField } from '../library.js';

function definition(fields: readonly PrintedField[], exact: boolean): string {
  const entries = fields.map(
    ({ key, code, optional }) => `'${key}${optional ? '?' : ''}': ${code}`,
  );
  return `{ '+': '${exact ? 'reject' : 'delete'}', ${entries.join(', ')} }`;
}

/** Keywords stay in arktype's string syntax; anything else goes into a tuple expression. */
const isKeyword = (code: string): boolean => /^'[\w.]+'$/.test(code);

export const arktype: Library = {
  id: 'arktype',
  package: 'arktype',
  notes: [
    'Can return the input itself. It is told to delete extra keys, which by default it keeps.',
    'Building may reuse what it cached of an equal definition.',
    'Cannot encode.',
  ],
  imports: `import { firstIssue, type } from 'arktype';`,
  spelling: {
    string: `'string'`,
    number: `'number'`,
    boolean: `'boolean'`,
    name: `'1 <= string <= 100'`,
    count: `'0 <= number.integer <= 1000'`,
    email: `'string.email'`,
    uuid: `'string.uuid'`,
    url: `'string.url'`,
    timestamp: `'string.date.iso'`,
    literal: (value) => `'${value}'`,
    enum: (values) => `'${values.join(' | ')}'`,
    array: (item) => (isKeyword(item) ? `${item.slice(0, -1)}[]'` : `[${item}, '[]']`),
    record: (value) => `{ '[string]': ${value} }`,
    nullable: (inner) =>
      isKeyword(inner) ? `${inner.slice(0, -1)} | null'` : `[${inner}, '|', 'null']`,
    object: definition,
    union: (_key, variants) =>
      `type.or(${variants.map(({ fields }) => definition(fields, false)).join(', ')})`,
    self: () => `'this'`,
  },
  finish: (schema) => `type(${schema})`,
  tasks: {
    decode: '(input) => schema.assert(input)',
    build: 'schema.assert(input)',
    result:
      '(input) => { const out = schema(input); return out instanceof type.errors ? undefined : out; }',
    message: '(input) => firstIssue(schema(input)).message',
  },
};

export const arktypeGuard: Library = guardOf(
  arktype,
  'arktype-guard',
  '(input) => schema.allows(input)',
  'Is allows.',
);
