import type { Decoder } from '@decant/core';
import { containsLazy, discriminatorOf, traitsOf, valueTypeOf } from '@decant/core/internal';
import type { Discriminator, FieldNode, Run, ValueType } from '@decant/core/internal';

/** A branch of an `either`, with what is known about the inputs that it accepts. */
export interface Branch {
  readonly index: number;
  readonly run: Run;
  /** True if the branch contains a `lazy`. */
  readonly isRecursive: boolean;
  /** The types of input that the branch may accept, if they are known. */
  readonly types: readonly ValueType[] | undefined;
  readonly discriminators: readonly Discriminator[];
}

/** All the branches, and those that may accept each type of input that has been seen so far. */
export interface Plan extends Partial<Record<ValueType, readonly Branch[]>> {
  readonly all: readonly Branch[];
}

function isConstant({ traits }: Discriminator): boolean {
  return !!traits.values;
}

/**
 * The constant fields are the discriminators of a branch. In a recursive branch the other fields are
 * too: a missing key or a wrong type then skips the branch early, which keeps the time linear.
 */
function discriminatorsOf(fields: readonly FieldNode[], isRecursive: boolean): Discriminator[] {
  const all = fields.map(discriminatorOf);
  const constants = all.filter(isConstant);
  return isRecursive ? [...constants, ...all.filter((each) => !isConstant(each))] : constants;
}

/** Finds what is known about each branch. It calls the function of each `lazy` at a branch's top. */
export function planOf(decoders: readonly Decoder<unknown>[]): Plan {
  const all = decoders.map((decoder, index): Branch => {
    const { types, fields = [] } = traitsOf(decoder, 'input');
    const isRecursive = containsLazy(decoder);
    const discriminators = discriminatorsOf(fields, isRecursive);
    return { index, run: decoder['~run'], isRecursive, types, discriminators };
  });
  return { all };
}

/** The branches that may accept a value of the input's type. */
export function branchesFor(plan: Plan, input: unknown): readonly Branch[] {
  const type = valueTypeOf(input);
  return (plan[type] ??= branchesOfType(plan.all, type));
}

function branchesOfType(all: readonly Branch[], type: ValueType): Branch[] {
  return all
    .filter(({ types }) => types?.includes(type) ?? true)
    .map((branch) => (type === 'object' ? branch : { ...branch, discriminators: [] }));
}

/** The first field that shows that a branch will fail. */
export function mismatchOf(branch: Branch, input: unknown): FieldNode | undefined {
  for (const { matches, field } of branch.discriminators) if (!matches(input)) return field;
  return undefined;
}

/**
 * The branch that the input was meant for, if its type and its constant fields fit only one. A key
 * whose value fits no branch is not counted: it is a mistake, and tells nothing about the intent.
 */
export function intendedBranchOf(branches: readonly Branch[], input: unknown): Branch | undefined {
  const constantsOf = (branch: Branch): Discriminator[] => branch.discriminators.filter(isConstant);
  const matching = branches.flatMap(constantsOf).filter(({ matches }) => matches(input));
  const counted = new Set(matching.map(({ field }) => field.key));
  const intended = branches.filter((branch) =>
    constantsOf(branch).every(({ field, matches }) => !counted.has(field.key) || matches(input)),
  );
  return intended.length === 1 && intended[0]?.types ? intended[0] : undefined;
}
