export { faultOf, LazyAnnotation } from './annotation.js';
export type { ChildMark, Computed, Fault, Mark, OwnMark, PlacedMark } from './fault.js';
export {
  customMark,
  faultAbout,
  faultAt,
  INVALID,
  issueOf,
  MAX_ISSUES,
  MAX_TEXT,
  placeMarks,
  quotingMark,
} from './fault.js';
export type { BoundType, Choice, Key, Problem } from './issue.js';
export { clip, isPlainObject, tagOf } from './values.js';
