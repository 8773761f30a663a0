import { isPlainObject, type Codec } from '@decant/core';
import { createDecoder, fail, recursiveRun, typeMark, type Run } from '@decant/core/internal';
import { array } from './array.js';
import { record } from './record.js';

/** Anything that `JSON.parse` can return. */
export type JSONValue = null | string | number | boolean | JSONObject | JSONArray;

/** An object of JSON values. Reading a key that it lacks gives `undefined`. */
export type JSONObject = { [key: string]: JSONValue | undefined };

/** An array of JSON values. */
export type JSONArray = JSONValue[];

function jsonRun(): Run {
  const arrayRun = recursiveRun(() => jsonArray['~run'], jsonRun);
  const objectRun = recursiveRun(() => jsonObject['~run'], jsonRun);
  return (input, context) => {
    if (typeof input === 'string' || typeof input === 'boolean') return input;
    if (input === null || Number.isFinite(input)) return input;
    if (Array.isArray(input)) return arrayRun(input, context);
    if (isPlainObject(input)) return objectRun(input, context);
    return fail(context, input, typeMark('JSON', 'Must be valid JSON value'));
  };
}

/**
 * Accepts what JSON can hold, and returns a copy: `null`, booleans, strings, finite numbers, and
 * arrays and objects of those, nested at most 1,000 deep. A `__proto__` key is refused.
 */
export const json: Codec<JSONValue, JSONValue> = /* @__PURE__ */ createDecoder(
  { kind: 'json' },
  /* @__PURE__ */ jsonRun(),
);

/** Accepts an object whose values `json` accepts. */
export const jsonObject: Codec<JSONObject, JSONObject> = /* @__PURE__ */ record(json);

/** Accepts an array whose items `json` accepts. */
export const jsonArray: Codec<JSONArray, JSONArray> = /* @__PURE__ */ array(json);
