import { call, list, shape, type Library, type Spelling } from '../library.js';

const spelling: Spelling = {
  string: 'v.string()',
  number: 'v.number()',
  boolean: 'v.boolean()',
  name: 'v.pipe(v.string(), v.minLength(1), v.maxLength(100))',
  count: 'v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1000))',
  email: 'v.pipe(v.string(), v.email())',
  uuid: 'v.pipe(v.string(), v.uuid())',
  url: 'v.pipe(v.string(), v.url())',
  timestamp: 'v.pipe(v.string(), v.isoTimestamp())',
  literal: call('v.literal'),
  enum: (values) => `v.picklist(${list(values)})`,
  array: call('v.array'),
  record: (value) => `v.record(v.string(), ${value})`,
  nullable: call('v.nullable'),
  object: (fields, exact) =>
    `v.${exact ? 'strictObject' : 'object'}(${shape(fields, call('v.optional'))})`,
  union: (key, variants) =>
    `v.variant('${key}', ${list(variants.map(({ fields }) => spelling.object(fields, false)))})`,
  self: (name) => `v.lazy(() => ${name})`,
};

export const valibot: Library = {
  id: 'valibot',
  package: 'valibot',
  notes: ['Collects every issue, as Decant does: abortEarly is off.', 'Cannot encode.'],
  imports: `import * as v from 'valibot';`,
  spelling,
  tasks: {
    decode: '(input) => v.parse(schema, input)',
    build: 'v.parse(schema, input)',
    result:
      '(input) => { const result = v.safeParse(schema, input); return result.success ? result.output : undefined; }',
    message: '(input) => v.safeParse(schema, input).issues[0].message',
  },
};
