export { asAnnotation, faultOf, FaultView } from './annotation.js';
export {
  customMark,
  faultAbout,
  faultAt,
  findingsOf,
  INVALID,
  issueOf,
  MAX_ISSUES,
} from './fault.js';
export type { ChildMark, Fault, Finding, Mark, OwnMark } from './fault.js';
export type { Choice, Key, Problem } from './issue.js';
export { isPlainObject } from './values.js';
