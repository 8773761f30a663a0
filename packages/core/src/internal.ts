export { customRun, likeDecoder } from './building.js';
export { boundsOf, formatMark, isWithin, sizeMark } from './constraint.js';
export type { Accept } from './decoder-type.js';
export { createDecoder, withStep } from './decoder.js';
export { dispatchRun, spelledAs } from './dispatch.js';
export { failureOf } from './failure.js';
export { produce } from './fallback.js';
export { hasKey, missingKey, NOT_OBJECT, unsafeKey } from './keys.js';
export { createLazy, lazyMapper } from './lazy.js';
export { exactly, valueMark } from './literal.js';
export type { Constraint, FieldNode, NodeOf, TypeName } from './node.js';
export { extraKeysOf } from './extra-keys.js';
export { objectRun } from './object-run.js';
export { checkKey, createObject, namesOf } from './objects.js';
export { orAbsent, widen } from './optional.js';
export { rebuild, rebuildable } from './rebuild.js';
export { endChoice, recursiveRun, startChoice } from './recursion.js';
export {
  addChild,
  addMark,
  ask,
  fail,
  isFatal,
  isFull,
  MAX_RESERVED,
  raise,
  takeFault,
  thrownFault,
  typeMark,
} from './run.js';
export type { Context, Faults, Run, Step } from './run.js';
export {
  acceptStep,
  checked,
  faultBelow,
  pipeRun,
  reword,
  runOf,
  thenRun,
  transformStep,
} from './steps.js';
