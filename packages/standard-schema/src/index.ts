export { fromStandardSchema } from './from-standard-schema.js';
export type { WithJsonSchema } from './to-standard-schema.js';
export { toStandardSchema } from './to-standard-schema.js';
