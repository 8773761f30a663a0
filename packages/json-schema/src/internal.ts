export { nullRemoverOf } from './write/models/null-placeholders.js';
export { isForModels, settingsOf } from './write/options.js';
export { toSchemaWithComponentNames } from './write/to-json-schema.js';
export type { SelfDescribed, Walk } from './write/nodes/walk.js';
