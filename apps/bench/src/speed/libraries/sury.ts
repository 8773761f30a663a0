import { call, guardOf, list, shape, type Library, type Spelling } from '../library.js';

const spelling: Spelling = {
  string: 'S.string',
  number: 'S.number',
  boolean: 'S.boolean',
  name: 'S.maxLength(S.minLength(S.string, 1), 100)',
  count: 'S.lte(S.gte(S.int32, 0), 1000)',
  date: 'S.to(S.string, S.date)',
  email: 'S.email',
  uuid: 'S.uuid',
  url: 'S.uri',
  timestamp: 'S.isoDateTime',
  literal: (value) => value,
  enum: (values) => `S.union(${list(values)})`,
  array: call('S.array'),
  record: call('S.record'),
  nullable: call('S.nullable'),
  object(fields, exact) {
    const schema = `S.schema(${shape(fields, call('S.optional'))})`;
    return exact ? `S.strict(${schema})` : schema;
  },
  union: (_key, variants) =>
    `S.union(${list(variants.map(({ fields }) => spelling.object(fields, false)))})`,
  self: (name) => name,
  recursive: (name, body) => `S.recursive('${name}', (${name}) => ${body})`,
};

export const sury: Library = {
  id: 'sury',
  package: 'sury',
  notes: [
    'Stops at the first fault.',
    'Returns the input itself when rejecting extra keys.',
    'Encodes without checking the value, and shares the parts that need no conversion.',
    'Checks the syntax of a URI, where Decant accepts only what the URL class parses.',
    'Building includes compiling, of source that the engine has seen before.',
  ],
  imports: `import * as S from 'sury';`,
  spelling,
  tasks: {
    decode: 'S.parseOrThrow(schema)',
    build: 'S.parseOrThrow(schema)(input)',
    result: '((parse) => (input) => parse(input).value)(S.parseAsResult(schema))',
    message: '((parse) => (input) => parse(input).error.message)(S.parseAsResult(schema))',
    encode: 'S.encodeOrThrow(schema)',
  },
};

export const suryGuard: Library = guardOf(sury, 'sury-guard', 'S.isInput(schema)', 'Is isInput.');
