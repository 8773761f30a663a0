export { annotate } from './annotate.js';
export type {
  Annotation,
  ArrayAnnotation,
  DecodeResult,
  ObjectAnnotation,
  OpaqueAnnotation,
  ScalarAnnotation,
} from './annotation.js';
export type { Issue, Messages } from './issue.js';
export type { Err, Ok, Result } from './result.js';
export { err, ok } from './result.js';
