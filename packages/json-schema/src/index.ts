export { fromJsonSchema } from './read/from-json-schema.js';
export type { JsonSchema } from './schema.js';
export type { JsonSchemaOptions } from './write/to-json-schema.js';
export { toJsonSchema } from './write/to-json-schema.js';
