import * as d from '@decant/all';
import { Ajv, type ValidateFunction } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';

export type Target = NonNullable<d.JsonSchemaOptions['target']>;

// A format is a note here, as the standard has it by default. Keys such as `toString` are tried too.
const OPTIONS = {
  strict: true,
  // Ajv's strict mode wants every tuple to have a fixed length.
  strictTuples: false,
  validateFormats: false,
  ownProperties: true,
  multipleOfPrecision: 6,
  code: { optimize: false },
};

const MODERN = new Ajv2020(OPTIONS);
const VALIDATORS: Record<Target, Ajv | Ajv2020> = {
  'draft-2020-12': MODERN,
  'draft-07': new Ajv(OPTIONS),
  'openapi-3.0': new Ajv({ ...OPTIONS, keywords: ['example', 'discriminator'] }),
  strict: MODERN,
  portable: MODERN,
};

/** Ajv has OpenAPI's `nullable`, but not its way to make a bound exclusive. */
export function withExclusiveBounds(_key: string, value: unknown): unknown {
  if (!d.isPlainObject(value)) return value;
  const schema = { ...value };
  if (schema['exclusiveMinimum'] === true) schema['exclusiveMinimum'] = schema['minimum'];
  if (schema['exclusiveMaximum'] === true) schema['exclusiveMaximum'] = schema['maximum'];
  return schema;
}

/** Compiles a schema with Ajv in strict mode, which throws on a keyword that is unknown or misplaced. */
export function compiled(schema: object, target: Target = 'draft-2020-12'): ValidateFunction {
  const reviver = target === 'openapi-3.0' ? withExclusiveBounds : undefined;
  const copy = JSON.parse(JSON.stringify(schema), reviver) as object;
  const validate = VALIDATORS[target].compile(copy);
  VALIDATORS[target].removeSchema(copy);
  return validate;
}

/** Whether JSON holds a value as it is, but for the keys that it drops. */
export function survivesJson(value: unknown, depth: number = 0): boolean {
  const survives = (child: unknown): boolean => depth < 20 && survivesJson(child, depth + 1);
  if (Array.isArray(value)) return Array.from(value).every(survives);
  if (Object(value) !== value) return d.json.decode(value).ok;
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value as object).every((child) => child === undefined || survives(child));
}
