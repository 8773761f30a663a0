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
export { email, hostname, ipv4, ipv6 } from './addresses.js';
export { always, anything, boolean, never, truthy, unknown } from './basics.js';
export { define, instanceOf, meta, prep } from './building.js';
export { sized } from './constraint.js';
export type { Relax, Sized, SizeOptions } from './constraint.js';
export { date, flexDate, isoDate, isoDateString, isoDay } from './dates.js';
export type { Codec, Decoder, DecoderType, Infer, InferEncoded } from './decoder-type.js';
export { DecodingError } from './failure.js';
export { isDate, isPromiseLike } from './guards.js';
export { lazy, recursive } from './lazy.js';
export { constant, null_, undefined_ } from './literal.js';
export type { DecoderNode, Meta, Scalar } from './node.js';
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
} from './numbers.js';
export { extend, omit, partial, pick } from './object-operations.js';
export type { Field, ObjectDecoder, Shape } from './object-types.js';
export { exact, field, fields, inexact, object, pojo } from './objects.js';
export { nullable, nullish, nullOr, optional, undefinedOr } from './optional.js';
export { isDecoder } from './steps.js';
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
} from './strings.js';
export { httpsUrl, url, urlString } from './urls.js';
export { guid, uuid, uuidv1, uuidv4, uuidv7 } from './uuids.js';
