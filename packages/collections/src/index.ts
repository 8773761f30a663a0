export { array, nonEmptyArray, poja, setFromArray } from './array.js';
export type { JSONArray, JSONObject, JSONValue } from './json.js';
export { json, jsonArray, jsonObject } from './json.js';
export { mapping, record } from './record.js';
export { tuple } from './tuple.js';
export { unique } from './unique.js';
export { withRest } from './with-rest.js';
