import { call, guardOf, list, shape, type Library, type Spelling } from '../library.js';

/** Decant replaces `decoders`, so one spelling serves both. */
const spelling: Spelling = {
  string: 'd.string',
  number: 'd.number',
  boolean: 'd.boolean',
  name: 'd.sized(d.string, { min: 1, max: 100 })',
  count: 'd.between(0, 1000, d.integer)',
  date: 'd.isoDate',
  email: 'd.email',
  uuid: 'd.uuid',
  url: 'd.urlString',
  timestamp: 'd.isoDateString',
  literal: call('d.constant'),
  enum: (values) => `d.oneOf(${list(values)})`,
  array: call('d.array'),
  record: call('d.record'),
  nullable: call('d.nullable'),
  object: (fields, exact) =>
    `d.${exact ? 'exact' : 'object'}(${shape(fields, call('d.optional'))})`,
  union: (key, variants) =>
    `d.taggedUnion('${key}', { ${variants.map(({ tag, fields }) => `${tag}: ${spelling.object(fields, false)}`).join(', ')} })`,
  self: (name) => `d.lazy(() => ${name})`,
};

const decoding = {
  decode: '(input) => schema.verify(input)',
  result: '(input) => schema.decode(input).value',
  build: 'schema.verify(input)',
};

export const decant: Library = {
  id: 'decant',
  package: '@decant/all',
  notes: ['Generates no code.'],
  imports: `import * as d from '@decant/all';`,
  spelling,
  tasks: {
    ...decoding,
    message: '(input) => schema.decode(input).error.issues[0].message',
    encode: '(value) => d.encode(schema, value)',
  },
};

export const decantCompiled: Library = {
  ...decant,
  id: 'decant-compiled',
  notes: ['Building includes compiling, of source that the engine has seen before.'],
  finish: (schema) => `d.compile(${schema}, { strict: true })`,
};

export const decantAuto: Library = {
  ...decant,
  id: 'decant-auto',
  notes: ['Calls autoCompile() once.'],
  imports: `${decant.imports}\nd.autoCompile();`,
};

export const decantGuard: Library = guardOf(
  decant,
  'decant-guard',
  'd.toGuard(schema)',
  'Is toGuard.',
);

/** An earlier commit of Decant, plain and compiled. `url` is that of its built `@decant/all`. */
export function baselineLibraries(commit: string, url: string): Library[] {
  return [decant, decantCompiled].map((library) => ({
    ...library,
    id: library.id.replace('decant', 'baseline'),
    version: commit,
    notes: [`Is ${library.id} at an earlier commit.`],
    imports: `import * as d from ${JSON.stringify(url)};`,
  }));
}

export const decoders: Library = {
  id: 'decoders',
  package: 'decoders',
  notes: ['Has no list of issues, so the message is that of formatShort.', 'Cannot encode.'],
  imports: `import * as d from 'decoders';`,
  spelling,
  tasks: { ...decoding, message: '(input) => d.formatShort(schema.decode(input).error)' },
};
