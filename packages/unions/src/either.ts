import type { Decoder, Scalar } from '@decant/core';
import {
  addChild,
  addMark,
  ask,
  createDecoder,
  endChoice,
  fail,
  hasKey,
  isFatal,
  missingKey,
  raise,
  rebuildable,
  runOf,
  startChoice,
  takeFault,
  type Context,
  type Run,
} from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { INPUT_TYPES, inputTypeOf, profileOf } from './profile.js';
import type { ConstantField, InputType } from './profile.js';
import { UnionMark } from './reasons.js';

interface Branch {
  readonly index: number;
  readonly run: Run;
  readonly types: readonly InputType[] | undefined;
  readonly constants: readonly ConstantField[];
}

/** All the branches, and for each type of input those that may accept it. */
type Plan = Readonly<Record<InputType | 'all', readonly Branch[]>>;

type Entries = Record<string, unknown>;

function planOf(decoders: readonly Decoder<unknown>[]): Plan {
  const all = decoders.map((decoder, index): Branch => {
    const { types, constants = [] } = profileOf(decoder);
    return { index, run: decoder['~run'], types, constants };
  });
  const byType = INPUT_TYPES.map((type) => [
    type,
    all
      .filter(({ types }) => types?.includes(type) ?? true)
      .map((branch) => (type === 'object' ? branch : { ...branch, constants: [] })),
  ]);
  return Object.fromEntries([['all', all], ...byType]) as Plan;
}

function matches({ field, values }: ConstantField, input: unknown): boolean {
  if (hasKey(input as Entries, field.key)) {
    return values.includes((input as Entries)[field.key] as Scalar);
  }
  return field.presence === 'implicit' ? values.includes(undefined) : field.presence === 'optional';
}

/** The first of a branch's constant fields that rules it out. */
function mismatchOf(branch: Branch, input: unknown): ConstantField | undefined {
  for (const constant of branch.constants) if (!matches(constant, input)) return constant;
  return undefined;
}

/** The position of the first branch from `start` on that is not ruled out. */
function nextViable(branches: readonly Branch[], start: number, input: unknown): number {
  while (start < branches.length && mismatchOf(branches[start] as Branch, input)) start++;
  return start;
}

/**
 * The one branch that the input was meant for, if its type and constant fields tell. A key whose
 * value matches in no branch is a fault, and so says nothing about that.
 */
function singleOut(branches: readonly Branch[], input: unknown): Branch | undefined {
  const telling = new Set(
    branches.flatMap(({ constants }) =>
      constants.filter((constant) => matches(constant, input)).map(({ field }) => field.key),
    ),
  );
  const meant = branches.filter(({ constants }) =>
    constants.every((constant) => !telling.has(constant.field.key) || matches(constant, input)),
  );
  return meant.length === 1 && meant[0]?.types ? meant[0] : undefined;
}

/** Why a branch that was not tried would fail, found without decoding the rest of the input. */
function faultOfSkipped(branch: Branch, input: unknown, context: Context): Fault {
  const isObject = inputTypeOf(input) === 'object';
  const field = isObject ? mismatchOf(branch, input)?.field : undefined;
  if (!field) {
    branch.run(input, context);
    return takeFault(context);
  }
  if (!hasKey(input as Entries, field.key)) {
    return addMark(undefined, input, missingKey(field.key, [field.key]));
  }
  field.decoder['~run']((input as Entries)[field.key], context);
  return addChild(undefined, input, field.key, context);
}

/** Fails, given the faults of the branches that were tried. */
function refuse(
  plan: Plan,
  tried: (Fault | undefined)[] | undefined,
  input: unknown,
  context: Context,
): unknown {
  const meant = singleOut(plan[inputTypeOf(input)], input);
  if (meant) {
    const fault = tried?.[meant.index];
    return fault ? raise(context, fault) : meant.run(input, context);
  }
  const faults = plan.all.map(
    (branch) => tried?.[branch.index] ?? faultOfSkipped(branch, input, context),
  );
  const fatal = faults.find(isFatal);
  return fatal ? raise(context, fatal) : fail(context, input, new UnionMark(faults));
}

function eitherRun(decoders: readonly Decoder<unknown>[]): Run {
  // Made on first use: a `lazy` branch may refer to what does not exist yet.
  let plan: Plan | undefined;
  return (input, context) => {
    const branches = (plan ??= ask(context, planOf, decoders))[inputTypeOf(input)];
    let at = nextViable(branches, 0, input);
    const isChoice =
      typeof input === 'object' && nextViable(branches, at + 1, input) < branches.length;
    if (isChoice) startChoice(context);
    let tried: (Fault | undefined)[] | undefined;
    for (; at < branches.length; at = nextViable(branches, at + 1, input)) {
      const value = (branches[at] as Branch).run(input, context);
      if (!context.fault || isFatal(context.fault)) {
        if (isChoice) endChoice(context);
        return value;
      }
      (tried ??= [])[(branches[at] as Branch).index] = takeFault(context);
    }
    if (isChoice) endChoice(context);
    return refuse(plan, tried, input, context);
  };
}

/**
 * Accepts what any of the decoders accepts, and returns the output of the first that does.
 *
 * If none does, and the input's type and constant fields single one out, its issues are reported.
 * Otherwise there is one `union` issue with the reason of each.
 *
 * @example
 * either(number, string).verify('a'); // 'a'
 */
export function either<Ds extends readonly Decoder<unknown>[]>(
  ...branches: Ds
): Decoder<Ds[number]['~output'], Ds[number]['~input'], Ds[number]['~twoWay']> {
  if (branches.length === 0) throw new Error('Pass at least one decoder to either()');
  branches.forEach((branch, index) => runOf(branch, `Branch ${index} of either()`));
  return rebuildable(createDecoder({ kind: 'either', branches }, eitherRun(branches)), (mapChild) =>
    either(...branches.map((branch) => mapChild(branch))),
  );
}
