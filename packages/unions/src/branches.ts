import type { Decoder } from '@decant/core';
import {
  containsLazy,
  matches,
  discriminatorOf,
  traitsOf,
  VALUE_TYPES,
} from '@decant/core/internal';
import type { FieldNode, Run, Discriminator, ValueType } from '@decant/core/internal';

/** A branch of an `either`, with what is known of it. */
export interface Branch {
  readonly index: number;
  readonly run: Run;
  /** Whether it holds a `lazy`. */
  readonly isRecursive: boolean;
  /** The types of input that it may accept, if they are known. */
  readonly types: readonly ValueType[] | undefined;
  readonly discriminators: readonly Discriminator[];
}

/** All the branches, and for each type of input those that may accept it. */
export type Plan = Readonly<Record<ValueType | 'all', readonly Branch[]>>;

/**
 * Constant fields rule out any branch. One that may go down to any depth is also ruled out by a field
 * that is absent or of the wrong type, which keeps the usual recursive unions linear.
 */
function discriminatorsOf(fields: readonly FieldNode[], isRecursive: boolean): Discriminator[] {
  const discriminators = fields.map(discriminatorOf);
  const constants = discriminators.filter(({ traits }) => traits.values);
  return isRecursive
    ? [...constants, ...discriminators.filter(({ traits }) => !traits.values)]
    : constants;
}

/** Works out what is known of each branch. It calls the functions of the lazy decoders at their top. */
export function planOf(decoders: readonly Decoder<unknown>[]): Plan {
  const all = decoders.map((decoder, index): Branch => {
    const { types, fields = [] } = traitsOf(decoder, 'input');
    const isRecursive = containsLazy(decoder);
    return {
      index,
      run: decoder['~run'],
      isRecursive,
      types,
      discriminators: discriminatorsOf(fields, isRecursive),
    };
  });
  const byType = VALUE_TYPES.map((type) => [
    type,
    all
      .filter(({ types }) => types?.includes(type) ?? true)
      .map((branch) => (type === 'object' ? branch : { ...branch, discriminators: [] })),
  ]);
  return Object.fromEntries([['all', all], ...byType]) as Plan;
}

/** The first field that rules a branch out. */
export function mismatchOf(branch: Branch, input: unknown): FieldNode | undefined {
  for (const discriminator of branch.discriminators)
    if (!matches(discriminator, input)) return discriminator.field;
  return undefined;
}

/**
 * The one branch that the input was meant for, if its type and constant fields tell. A key whose
 * value matches in no branch is a fault, and so says nothing about that.
 */
export function singleOut(branches: readonly Branch[], input: unknown): Branch | undefined {
  const constantsOf = ({ discriminators }: Branch): Discriminator[] =>
    discriminators.filter(({ traits }) => traits.values);
  const matching = branches
    .flatMap(constantsOf)
    .filter((discriminator) => matches(discriminator, input));
  const telling = new Set(matching.map(({ field }) => field.key));
  const meant = branches.filter((branch) =>
    constantsOf(branch).every(
      (discriminator) => !telling.has(discriminator.field.key) || matches(discriminator, input),
    ),
  );
  return meant.length === 1 && meant[0]?.types ? meant[0] : undefined;
}
