export { expectAsyncSteps } from './walks/async-steps.js';
export { callUser, runChosen, valueOrBug } from './engine/callbacks.js';
export type { Rebuild } from './walks/children.js';
export { childrenOf, nodesOf, rebuild, rebuildIfChanged } from './walks/children.js';
export { withExtrasOf, withRun } from './engine/copies.js';
export type { Accept, DecoderOf } from './engine/decoder-type.js';
export { compose, createDecoder, withStep, wrap } from './engine/decoder.js';
export { asDecoder, assertArgument, checkedList, runOf } from './engine/arguments.js';
export { annotationOf, errorIn, exceptionOf } from './engine/errors.js';
export { createContext, execute, hooks } from './engine/execute.js';
export type { OpenFault } from './engine/faults.js';
export {
  addChild,
  addMark,
  faultAtPath,
  isFatal,
  isAtIssueLimit,
  isPending,
  mergeFaults,
  thrownFault,
  tooDeep,
} from './engine/faults.js';
export { formatMark, messageMark, typeMark } from './engine/marks.js';
export type { Nesting } from './engine/nesting.js';
export type { Constraint, FieldNode, NodeOf, Resolved, TypeName } from './engine/node.js';
export type { Recursion } from './engine/recursion.js';
export { recursionOf, recursiveRun } from './engine/recursion.js';
export { cacheFailure, cachedFailureOf } from './engine/failure-cache.js';
export type { ContainerRun, Context, Run, Step, Waiter } from './engine/run.js';
export { fail, MAX_RESERVED, raise, takeFault } from './engine/run.js';
export { pipeRun, thenRun } from './engine/sequence.js';
export type { Validate } from './engine/standard.js';
export { standardResultOf } from './engine/standard.js';
export { acceptStep, transformStep } from './engine/steps.js';
export { workLimitFault } from './engine/work.js';
export { createTaggedUnion, spelledAs } from './objects/tagged-union.js';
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
export { checkKey, objectFromShape, shapeKeysOf, createObject } from './objects/objects.js';
export { createConstant, valueMark } from './scalars/literal.js';
export type { Secrecy } from './secrets/secrecy.js';
export { secrecyOf } from './secrets/secrecy.js';
export type { Traits } from './traits/algebra.js';
export { allows, anyOf, changed } from './traits/algebra.js';
export { leavesOf, passesThrough } from './walks/leaves.js';
export type { Discriminator } from './traits/discriminators.js';
export { matches, discriminatorOf } from './traits/discriminators.js';
export type { Side } from './traits/traits.js';
export { traitsOf } from './traits/traits.js';
export type { ValueType } from './traits/value-types.js';
export { typeNameOf, VALUE_TYPES, valueTypeOf } from './traits/value-types.js';
export { variantsOf } from './traits/variants.js';
export { unwrappedNodeOf, containsLazy, isTransparent } from './walks/transparent.js';
export { orAbsent, withAlternatives } from './wrappers/absence.js';
export { constrain, isWithin } from './wrappers/constraint.js';
export { customRun } from './wrappers/custom.js';
export { defaultValueOf } from './wrappers/default-value.js';
export { resolverOf } from './wrappers/lazy-resolver.js';
export { createLazy } from './wrappers/lazy.js';
export { boundsOf, sizeMark } from './wrappers/sized.js';
