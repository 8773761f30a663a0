export type { FromJsonSchemaOptions } from './read/from-json-schema.js';
export { fromJsonSchema } from './read/from-json-schema.js';
export { stringFormat } from './read/string-format.js';
export type { JsonSchema } from './schema.js';
export type { JsonSchemaOptions } from './write/options.js';
export { toJsonSchema } from './write/to-json-schema.js';
export type { JsonSchemasOptions } from './write/to-json-schemas.js';
export { toJsonSchemas } from './write/to-json-schemas.js';
