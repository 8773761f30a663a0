export { asDecoder, assertArgument, assertArray } from './engine/arguments.js';
export type { WaitingCheck } from './engine/check-types.js';
export type { Constraint } from './engine/constraint-type.js';
export { callUser, runChosen } from './engine/callbacks.js';
export { withExtrasOf, withRun } from './engine/copies.js';
export type { Accept, DecoderOf } from './engine/decoder-type.js';
export type { Rebuild } from './engine/decoder.js';
export { compose, createDecoder, withStep, wrap } from './engine/decoder.js';
export { errorIn, exceptionOf } from './engine/errors.js';
export { createContext, execute, hooks } from './engine/execute.js';
export { cachedFailureOf, cacheFailure } from './engine/failure-cache.js';
export type { OpenFault } from './engine/faults.js';
export {
  addChild,
  addMark,
  faultAtPath,
  isAtIssueLimit,
  isFatal,
  mergeFaults,
  tooDeep,
} from './engine/faults.js';
export { formatMark, typeMark } from './engine/marks.js';
export { memoize } from './engine/memoize.js';
export type { Nesting } from './engine/nesting.js';
export type { FieldNode, NodeOf, ObjectNode, Resolved, TypeName } from './engine/node.js';
export type { Recursion } from './engine/recursion.js';
export { recursionOf, recursiveRun } from './engine/recursion.js';
export type { ContainerRun, Context, Run, Step, Waiter } from './engine/run.js';
export { fail, raise, takeFault } from './engine/run.js';
export type { Validate } from './engine/standard.js';
export { refineStep, transformStep } from './engine/steps.js';
export { workLimitFault } from './engine/work.js';
export type { CheckArguments } from './objects/check.js';
export { addCheck } from './objects/check.js';
export { createObject } from './objects/create-object.js';
export { ignored } from './objects/ignored.js';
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
export { createObjectWithRest } from './objects/rest.js';
export { shapeKeysOf } from './objects/objects.js';
export { createTaggedUnion } from './objects/tagged-union.js';
export { createConstant, valueMark } from './scalars/literal.js';
export type { Secrecy } from './secrets/secrecy.js';
export { secrecyOf } from './secrets/secrecy.js';
export type { Traits } from './traits/algebra.js';
export { allows } from './traits/algebra.js';
export type { Discriminator } from './traits/discriminators.js';
export { discriminatorOf } from './traits/discriminators.js';
export type { Side } from './traits/traits.js';
export { traitsOf } from './traits/traits.js';
export type { ValueType } from './traits/value-types.js';
export { valueTypeOf } from './traits/value-types.js';
export { expectAsyncSteps } from './walks/async-steps.js';
export type { Child } from './walks/children.js';
export { childrenOf, containerOf } from './walks/children.js';
export { containsLazy, nodesOf } from './walks/descendants.js';
export { allLeavesOf, decodersAt, leavesOf, sameInputChildrenOf } from './walks/leaves.js';
export { noteInputKeys } from './walks/paths.js';
export { rebuild, redefine } from './walks/rebuild.js';
export { isTransparent, unwrappedNodeOf } from './walks/transparent.js';
export { constrain } from './wrappers/constraint.js';
export { defaultValueOf } from './wrappers/default-value.js';
export { boundsOf, sizeMark } from './wrappers/sized.js';
