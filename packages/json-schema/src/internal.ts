export { nullRemoverOf } from './write/nulls.js';
export { settingsOf } from './write/options.js';
export { toPortableSchema } from './write/to-json-schema.js';
export type { SelfDescribed, Walk } from './write/walk.js';
