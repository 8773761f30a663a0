export type { Accept } from './engine/decoder-type.js';
export { createDecoder, withStep } from './engine/decoder.js';
export { failureOf } from './engine/failure.js';
export type { Constraint, FieldNode, NodeOf, TypeName } from './engine/node.js';
export { rebuild, rebuildable } from './engine/rebuild.js';
export { endChoice, recursiveRun, startChoice } from './engine/recursion.js';
export type { Context, Faults, Run, Step } from './engine/run.js';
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
} from './engine/run.js';
export {
  acceptStep,
  checked,
  faultBelow,
  pipeRun,
  reword,
  runOf,
  thenRun,
  transformStep,
} from './engine/steps.js';
export { dispatchRun, spelledAs } from './objects/dispatch.js';
export { extraKeysOf } from './objects/extra-keys.js';
export { hasKey, missingKey, NOT_OBJECT, unsafeKey } from './objects/keys.js';
export { objectRun } from './objects/object-run.js';
export { checkKey, createObject, namesOf } from './objects/objects.js';
export { exactly, valueMark } from './scalars/literal.js';
export { customRun, likeDecoder } from './wrappers/building.js';
export { boundsOf, formatMark, isWithin, sizeMark } from './wrappers/constraint.js';
export { produce } from './wrappers/fallback.js';
export { createLazy, lazyMapper } from './wrappers/lazy.js';
export { orAbsent, widen } from './wrappers/optional.js';
