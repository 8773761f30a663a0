import { call, shape, type Library, type Spelling } from '../library.js';

const spelling: Spelling = {
  string: 'v.string()',
  number: 'v.number()',
  boolean: 'v.boolean()',
  literal: call('v.literal'),
  enum: (values) => `v.union(${values.map(call('v.literal')).join(', ')})`,
  array: call('v.array'),
  record: call('v.record'),
  nullable: (inner) => `${inner}.nullable()`,
  object: (fields) => `v.object(${shape(fields, (code) => `${code}.optional()`)})`,
  union: (_key, variants) =>
    `v.union(${variants.map(({ fields }) => spelling.object(fields, false)).join(', ')})`,
  self: (name) => `v.lazy(() => ${name})`,
};

export const valita: Library = {
  id: 'valita',
  package: '@badrap/valita',
  notes: [
    'Returns the input itself where it has nothing to drop.',
    'Has no string formats and no bounds, and cannot encode.',
    'This is the last version that supports Node 20.',
  ],
  imports: `import * as v from '@badrap/valita';\nconst strip = { mode: 'strip' };`,
  spelling,
  tasks: {
    decode: '(input) => schema.parse(input, strip)',
    exact: '(input) => schema.parse(input)',
    build: 'schema.parse(input, strip)',
    result: '(input) => schema.try(input, strip).value',
    message: '(input) => schema.try(input, strip).message',
  },
};
