export type { Formatter } from '@decant/format';
export { annotate, err, ok } from '@decant/result';
export type {
  Annotation,
  ArrayAnnotation,
  DecodeResult,
  Err,
  Issue,
  ObjectAnnotation,
  Ok,
  OpaqueAnnotation,
  Result,
  ScalarAnnotation,
} from '@decant/result';
export { isPlainObject } from '@decant/result/internal';
export type { Codec, Decoder, DecoderType, Infer, InferEncoded } from './engine/decoder-type.js';
export { DecodingError } from './engine/failure.js';
export { isDate, isPromiseLike } from './engine/guards.js';
export type { DecoderNode, Meta, Scalar } from './engine/node.js';
export { isDecoder } from './engine/steps.js';
export { extend, omit, partial, pick } from './objects/object-operations.js';
export type { Field, ObjectDecoder, Shape } from './objects/object-types.js';
export { exact, field, fields, inexact, object, pojo } from './objects/objects.js';
export { email, hostname, ipv4, ipv6 } from './scalars/addresses.js';
export { always, anything, boolean, never, truthy, unknown } from './scalars/basics.js';
export { date, flexDate, isoDate, isoDateString, isoDay } from './scalars/dates.js';
export { constant, null_, undefined_ } from './scalars/literal.js';
export {
  anyNumber,
  between,
  bigint,
  integer,
  max,
  min,
  multipleOf,
  natural,
  nonNegativeNumber,
  number,
  positiveInteger,
  positiveNumber,
} from './scalars/numbers.js';
export {
  base64,
  decimal,
  endsWith,
  hexadecimal,
  identifier,
  nanoid,
  nonEmptyString,
  numeric,
  regex,
  startsWith,
  string,
} from './scalars/strings.js';
export { httpsUrl, url, urlString } from './scalars/urls.js';
export { guid, uuid, uuidv1, uuidv4, uuidv7 } from './scalars/uuids.js';
export { define, instanceOf, meta, prep } from './wrappers/building.js';
export type { Relax, Sized, SizeOptions } from './wrappers/constraint.js';
export { sized } from './wrappers/constraint.js';
export { lazy, recursive } from './wrappers/lazy.js';
export { nullable, nullish, nullOr, optional, undefinedOr } from './wrappers/optional.js';
