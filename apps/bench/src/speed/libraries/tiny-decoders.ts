import { call, list, shape, type Library, type PrintedField } from '../library.js';

const fieldsOf = (fields: readonly PrintedField[]): string =>
  shape(fields, (code) => `t.field(${code}, { optional: true })`);

export const tinyDecoders: Library = {
  id: 'tiny-decoders',
  package: 'tiny-decoders',
  notes: [
    'Stops at the first fault; the message is that of format.',
    'Encodes without checking the value.',
    'Has no string formats and no bounds.',
  ],
  imports: `import * as t from 'tiny-decoders';
function unwrap(result) {
  if (result.tag === 'Valid') return result.value;
  throw new Error(t.format(result.error));
}`,
  spelling: {
    string: 't.string',
    number: 't.number',
    boolean: 't.boolean',
    date: 't.map(t.string, { decoder: (text) => new Date(text), encoder: (date) => date.toISOString() })',
    literal: call('t.tag'),
    enum: (values) => `t.primitiveUnion(${list(values)})`,
    array: call('t.array'),
    record: call('t.record'),
    nullable: call('t.nullOr'),
    object: (fields, exact) => `t.fields(${fieldsOf(fields)}, { allowExtraFields: ${!exact} })`,
    union: (key, variants) =>
      `t.taggedUnion('${key}', ${list(variants.map(({ fields }) => fieldsOf(fields)))})`,
    self: (name) => `t.recursive(() => ${name})`,
  },
  tasks: {
    decode: '(input) => unwrap(schema.decoder(input))',
    build: 'unwrap(schema.decoder(input))',
    result: '(input) => schema.decoder(input).value',
    message: '(input) => t.format(schema.decoder(input).error)',
    encode: '(value) => schema.encoder(value)',
  },
};
