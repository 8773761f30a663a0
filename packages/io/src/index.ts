export { parseEnv } from './env/env.js';
export { parseForm } from './forms/form.js';
export { parseJson } from './json/json.js';
export { stringifyJson } from './json/stringify.js';
export type { JsonLine, JsonLinesOptions, JsonLinesSource } from './lines/json-lines.js';
export { parseJsonLines } from './lines/json-lines.js';
export type { FormatSourceOptions } from './source/format-source.js';
export { formatSource } from './source/format-source.js';
export { fromText } from './text/from-text.js';
