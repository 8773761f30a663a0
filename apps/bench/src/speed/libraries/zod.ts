import { call, guardOf, list, shape, type Library, type Spelling } from '../library.js';

const spelling: Spelling = {
  string: 'z.string()',
  number: 'z.number()',
  boolean: 'z.boolean()',
  name: 'z.string().min(1).max(100)',
  count: 'z.int().min(0).max(1000)',
  date: 'z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (date) => date.toISOString() })',
  email: 'z.email()',
  uuid: 'z.uuid()',
  url: 'z.url()',
  timestamp: 'z.iso.datetime({ offset: true })',
  literal: call('z.literal'),
  enum: (values) => `z.enum(${list(values)})`,
  array: call('z.array'),
  record: (value) => `z.record(z.string(), ${value})`,
  nullable: call('z.nullable'),
  object: (fields, exact) =>
    `z.${exact ? 'strictObject' : 'object'}(${shape(fields, call('z.optional'))})`,
  union: (key, variants) =>
    `z.discriminatedUnion('${key}', ${list(variants.map(({ fields }) => spelling.object(fields, false)))})`,
  self: (name) => `z.lazy(() => ${name})`,
};

export const zod: Library = {
  id: 'zod',
  package: 'zod',
  notes: ['Generates code for objects even without compile.'],
  imports: `import * as z from 'zod';`,
  spelling,
  tasks: {
    decode: '(input) => schema.parse(input)',
    build: 'schema.parse(input)',
    result: '(input) => schema.safeParse(input).data',
    message: '(input) => schema.safeParse(input).error.issues[0].message',
    encode: '(value) => z.encode(schema, value)',
  },
};

export const zodCompiled: Library = {
  ...zod,
  id: 'zod-compiled',
  notes: [
    'Falls back to plain zod for encoding, for failures and for the recursive tree.',
    'Building includes compiling, of source that the engine has seen before.',
  ],
  finish: call('z.compile'),
};

export const zodGuard: Library = guardOf(
  zodCompiled,
  'zod-guard',
  '(input) => schema.validate(input)',
  'Is validate, of a compiled schema.',
);
