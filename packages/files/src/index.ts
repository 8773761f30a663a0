export type { CsvOptions, CsvRow } from './csv/csv.js';
export { parseCsv } from './csv/csv.js';
export { parseToml } from './toml/toml.js';
export type { YamlDocument } from './yaml/yaml.js';
export { parseYaml, parseYamlDocuments } from './yaml/yaml.js';
