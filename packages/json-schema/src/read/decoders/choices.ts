import { isPlainObject, type Decoder } from '@decant/core';
import {
  createDecoder,
  fail,
  isFatal,
  raise,
  takeFault,
  valueAt,
  valueTypeOf,
} from '@decant/core/internal';
import type { Context, Rebuild, Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { either } from '@decant/unions';
import type { JsonSchema } from '../../keywords.js';
import { isScalar } from '../../schema.js';
import { subschemasOf } from '../../subschemas.js';
import { valuesWithText } from '../../values.js';
import type { Discriminator } from '../document/discriminator.js';
import { likelyBranchesOf, type Selection, type Meanings } from './likely-branches.js';
import { mayFit, type Summary } from './summaries.js';
import { fits, isSame, rule } from './rules.js';
import { ambiguousMark, unionFault } from './union-faults.js';
import type { BuildContext } from './build-context.js';

/**
 * The facts about a union that come from its schema. They stay the same when a walk rebuilds it.
 */
interface Union {
  readonly isExclusive: boolean;
  readonly originals: readonly Decoder<unknown>[];
  readonly summaries: () => readonly Summary[];
  readonly discriminator: Discriminator | undefined;
}

/** The faults of the branches that were tried, by their index. */
type Tried = (Fault | undefined)[] | undefined;

function unionRun(branches: readonly Decoder<unknown>[], union: Union): Run {
  const runs = branches.map((branch) => branch['~run']);
  // A summary describes typed values, so it cannot rule out a branch that converts text.
  const readsText = branches.map(({ node }, at) => node !== union.originals[at]?.node);
  const meaningsOf: Meanings = (value) =>
    typeof value === 'string' && readsText.includes(true) ? valuesWithText(value) : [value];

  function select(input: unknown): Selection {
    const { key = '', branches: tagged } = union.discriminator ?? {};
    const named = isPlainObject(input) ? tagged?.get(valueAt(input, key)) : undefined;
    return named === undefined ? likelyBranchesOf(union.summaries(), input, meaningsOf) : [named];
  }

  function failAll(tried: Tried, input: unknown, context: Context): undefined {
    const selected = select(input);
    if ('marks' in selected) return raise(context, selected);
    const faults: Fault[] = [];
    for (const at of selected) {
      if (!tried?.[at]) (runs[at] as Run)(input, context);
      if (isFatal(context.fault)) return undefined;
      faults.push(tried?.[at] ?? takeFault(context));
    }
    return raise(context, unionFault(faults, input, context));
  }

  return (input, context) => {
    const summaries = union.summaries();
    const type = valueTypeOf(input);
    let tried: Tried;
    let match = -1;
    let output = input;
    for (let at = 0; at < runs.length; at++) {
      if (!readsText[at] && !mayFit(summaries[at] as Summary, input, type)) continue;
      const value = (runs[at] as Run)(output, context);
      if (isFatal(context.fault)) return undefined;
      if (context.fault) (tried ??= [])[at] = takeFault(context);
      else if (!union.isExclusive) return value;
      else if (match < 0) [match, output] = [at, value];
      // A second branch makes the value ambiguous only if it accepts the value without converting
      // it.
      else if (isSame(value, output))
        return fail(context, input, ambiguousMark(summaries, match, at, input));
    }
    if (match < 0) return failAll(tried, input, context);
    if (!tried || !context.numbers) return output;
    // A branch that failed only because the parser rounded an integer is a second match.
    const second = runs.findIndex(
      (run, at) => tried[at] && !context.fault && fits(run, at < match ? input : output, context),
    );
    if (second < 0) return context.fault ? undefined : output;
    const [first, last] = [Math.min(match, second), Math.max(match, second)];
    return fail(context, input, ambiguousMark(summaries, first, last, input));
  };
}

function unionOf(branches: readonly Decoder<unknown>[], union: Union): Decoder<unknown> {
  const remake: Rebuild = (mapChild) =>
    unionOf(
      branches.map((branch) => mapChild(branch)),
      union,
    );
  const anyRun = unionRun(branches, { ...union, isExclusive: false });
  const described = createDecoder({ kind: 'either', branches }, anyRun, remake);
  return rule([described], union.isExclusive ? unionRun(branches, union) : anyRun, remake);
}

/** True if the branches are plain scalars of different types, so that no value fits two of them. */
function areScalarsApart(branches: readonly JsonSchema[]): boolean {
  const types = new Set(branches.map(({ type }) => (type === 'integer' ? 'number' : type)));
  return (
    types.size === branches.length &&
    branches.every((each) => isScalar(each) && !each.$ref && subschemasOf(each).length === 0)
  );
}

/**
 * The decoders of `anyOf` and `oneOf`. Unlike `either`, they find the constant fields of a branch
 * that has no `type` or is a union itself, and they skip a branch whose required key is absent.
 */
export function choicesIn(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  return (['anyOf', 'oneOf'] as const).flatMap((keyword) => {
    const schemas = schema[keyword];
    if (!schemas) return [];
    if (areScalarsApart(schemas)) return either(...schemas.map((each) => build.decoderOf(each)));
    const originals = schemas.map((branch) => build.branchOf(branch));
    let summaries: Summary[] | undefined;
    return unionOf(originals, {
      isExclusive: keyword === 'oneOf',
      originals,
      summaries: () => (summaries ??= schemas.map((branch) => build.summaryOf(branch))),
      discriminator: build.parsed.discriminators.get(schemas),
    });
  });
}
