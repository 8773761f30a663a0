export type { JsonSchema } from './schema.js';
export type { JsonSchemaOptions } from './to-json-schema.js';
export { toJsonSchema } from './to-json-schema.js';
