export type { Formatter } from '@decant/format';
export { annotate, err, ok } from '@decant/result';
export type {
  Annotation,
  ArrayAnnotation,
  DecodeResult,
  Err,
  Issue,
  Messages,
  ObjectAnnotation,
  Ok,
  OpaqueAnnotation,
  Result,
  ScalarAnnotation,
} from '@decant/result';
export { isPlainObject } from '@decant/result/internal';
export { isPromiseLike } from './engine/callbacks.js';
export type { Codec, Decoder, DecoderType, Infer, InferEncoded } from './engine/decoder-type.js';
export { isDecoder } from './engine/arguments.js';
export { DecodingError } from './engine/errors.js';
export type { DecoderNode, Meta, Scalar } from './engine/node.js';
export { check } from './objects/check.js';
export { extend, omit, partial, pick, required } from './objects/object-operations.js';
export { defaultsOf } from './objects/defaults-of.js';
export { snakeCased } from './objects/snake-cased.js';
export type { Field, ObjectDecoder, Shape } from './objects/object-types.js';
export { exact, field, fields, inexact, object, pojo } from './objects/objects.js';
export { email, hostname, ipv4, ipv6 } from './scalars/addresses.js';
export { always, anything, boolean, never, truthy, unknown } from './scalars/basics.js';
export { date, flexDate, isDate, isoDate, isoDateString, isoDay } from './scalars/dates.js';
export { file } from './scalars/file.js';
export { cuid2, guid, ulid, uuid, uuidv1, uuidv4, uuidv7 } from './scalars/ids.js';
export { instanceOf } from './scalars/instance-of.js';
export { constant, null_, undefined_ } from './scalars/literal.js';
export {
  anyNumber,
  bigint,
  integer,
  multipleOf,
  natural,
  nonNegativeNumber,
  number,
  positiveInteger,
  positiveNumber,
} from './scalars/numbers.js';
export { above, below, between, max, min } from './scalars/ranges.js';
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
export { isoLocalDateTime, isoTime, timestamp, utcDate } from './scalars/times.js';
export { unixMillis, unixSeconds } from './scalars/unix-times.js';
export { httpsUrl, url, urlString } from './scalars/urls.js';
export { secret } from './secrets/secret.js';
export { lowercased, trimmed, uppercased } from './wrappers/clean.js';
export { define, prep } from './wrappers/custom.js';
export { lazy, recursive } from './wrappers/lazy.js';
export { localize } from './messages/localize.js';
export { withMessages } from './messages/messages.js';
export type { Report } from './messages/report.js';
export { meta } from './wrappers/meta.js';
export { prefault } from './wrappers/prefault.js';
export { nullable, nullish, nullOr, optional, undefinedOr } from './wrappers/optional.js';
export type { Relax, Sized, SizeOptions } from './wrappers/sized.js';
export { sized } from './wrappers/sized.js';
