export { parseEnv } from './env.js';
export { parseForm } from './form.js';
export { formatSource } from './format-source.js';
export type { FormatSourceOptions } from './format-source.js';
export { parseJsonLines } from './json-lines.js';
export type { JsonLine, JsonLinesOptions, JsonLinesSource } from './json-lines.js';
export { parseJson } from './json.js';
export { stringifyJson } from './stringify.js';
