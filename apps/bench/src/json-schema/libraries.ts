import { Validator, type Schema } from '@cfworker/json-schema';
import { compile, fromJsonSchema, type Decoder } from '@decant/all';
import { Ajv } from 'ajv';

export type Library = 'Decant' | 'Decant compiled' | 'Ajv' | '@cfworker/json-schema';

export type Validate = (input: unknown) => boolean;

function verdictOf(decoder: Decoder<unknown>): Validate {
  return (input) => decoder.decode(input).ok;
}

/** How each library builds a schema of draft 7. Ajv does not check the schema itself. */
export const builders: Readonly<Record<Library, (schema: object) => Validate>> = {
  Decant: (schema) => verdictOf(fromJsonSchema(schema)),
  'Decant compiled': (schema) => verdictOf(compile(fromJsonSchema(schema))),
  Ajv: (schema) => new Ajv({ strict: false, validateSchema: false }).compile(schema),
  '@cfworker/json-schema': (schema) => {
    const validator = new Validator(schema as Schema, '7');
    return (input) => validator.validate(input).valid;
  },
};
