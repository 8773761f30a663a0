export { expectAsyncSteps } from './engine/async-steps.js';
export { callUser, runChosen, valueOrBug } from './engine/callbacks.js';
export type { Rebuild } from './engine/children.js';
export { childrenOf, nodesOf, rebuild, rebuildIfChanged } from './engine/children.js';
export { withExtrasOf, withRun } from './engine/copies.js';
export type { Accept, DecoderOf } from './engine/decoder-type.js';
export { compose, createDecoder, withStep, wrap } from './engine/decoder.js';
export { asDecoder, checked, checkedList, runOf } from './engine/definitions.js';
export { annotationOf, errorIn, exceptionOf } from './engine/errors.js';
export { createContext, execute, hooks } from './engine/execute.js';
export type { OpenFault } from './engine/faults.js';
export {
  addChild,
  addMark,
  faultBelow,
  isFatal,
  isFull,
  isPending,
  mergeFaults,
  thrownFault,
  tooDeep,
} from './engine/faults.js';
export { formatMark, messageMark, typeMark } from './engine/marks.js';
export type { Nesting } from './engine/nesting.js';
export type { Constraint, FieldNode, NodeOf, Target, TypeName } from './engine/node.js';
export type { Recursion } from './engine/recursion.js';
export { recursionOf, recursiveRun } from './engine/recursion.js';
export { keepRefusal, refusalOf } from './engine/refusals.js';
export type { ContainerRun, Context, Run, Step, Waiter } from './engine/run.js';
export { fail, MAX_RESERVED, raise, takeFault } from './engine/run.js';
export { pipeRun, thenRun } from './engine/sequence.js';
export type { Validate } from './engine/standard.js';
export { standardResultOf } from './engine/standard.js';
export { acceptStep, transformStep } from './engine/steps.js';
export { excessOf } from './engine/work.js';
export { dispatch, spelledAs } from './objects/dispatch.js';
export { finishOf } from './objects/finish.js';
export {
  hasKey,
  missingField,
  missingKey,
  NOT_OBJECT,
  unknownKey,
  unsafeKey,
  valueAt,
} from './objects/keys.js';
export type { Finish } from './objects/object-run.js';
export { fieldMark } from './objects/object-run.js';
export { checkKey, createObject, namesOf, objectOf } from './objects/objects.js';
export { exactly, valueMark } from './scalars/literal.js';
export type { Secrecy } from './secrets/secrecy.js';
export { secrecyOf } from './secrets/secrecy.js';
export type { Traits } from './traits/algebra.js';
export { allows, anyOf, changed } from './traits/algebra.js';
export { leavesOf, passesThrough } from './traits/leaves.js';
export type { Sign } from './traits/signs.js';
export { matches, signOf } from './traits/signs.js';
export type { Side } from './traits/traits.js';
export { traitsOf } from './traits/traits.js';
export type { ValueType } from './traits/value-types.js';
export { typeNameOf, VALUE_TYPES, valueTypeOf } from './traits/value-types.js';
export { variantsOf } from './traits/variants.js';
export { bareNodeOf, holdsLazy, isTransparent } from './traits/wrappers.js';
export { orAbsent, widen } from './wrappers/absence.js';
export { constrain, isWithin } from './wrappers/constraint.js';
export { customRun } from './wrappers/custom.js';
export { produce } from './wrappers/fallback.js';
export { finderOf } from './wrappers/lazy-targets.js';
export { createLazy } from './wrappers/lazy.js';
export { boundsOf, sizeMark } from './wrappers/sized.js';
