import { isPlainObject, unknown, type Decoder } from '@decant/core';
import { fail, formatMark, type Run } from '@decant/core/internal';
import { constantText, quote } from '@decant/format/internal';
import { clip, type OwnMark } from '@decant/result/internal';
import { keywordsOf, ANNOTATIONS, typesOf, without, type JsonSchema } from '../../keywords.js';
import { isPresent } from './objects.js';
import { fits, rule, assertion } from './rules.js';
import type { BuildContext } from './build-context.js';

/** Accepts what a decoder refuses. */
function negated(decoder: Decoder<unknown>, mark: OwnMark): Decoder<unknown> {
  const runInner = decoder['~run'];
  const run: Run = (input, context) => {
    if (fits(runInner, input, context)) return fail(context, input, mark);
    return context.fault ? undefined : input;
  };
  return assertion(run, (mapChild) => negated(mapChild(decoder), mark));
}

/** Says what `not` forbids, where its schema is plain enough for that. */
function forbidden(schema: JsonSchema): string {
  const [keyword, other] = keywordsOf(without(schema, ANNOTATIONS));
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (!other && keyword === 'type') return `be ${typesOf(schema)?.join(' or ')}`;
  if (!other && schema.required?.length) return `have ${schema.required.map(quote).join(' and ')}`;
  const isListed = !other && values?.every((value) => Object(value) !== value);
  return isListed ? `be ${values?.map(constantText).join(' or ')}` : "fit the schema of 'not'";
}

/** Keeps readers of text out of a decoder that only asks about a value. */
function asCondition(decoder: Decoder<unknown>): Decoder<unknown> {
  return assertion(decoder['~run'], (mapChild) => asCondition(mapChild(decoder)));
}

function conditional(
  test: Decoder<unknown>,
  then: Decoder<unknown>,
  otherwise: Decoder<unknown>,
): Decoder<unknown> {
  const run: Run = (input, context) => {
    const chosen = fits(test['~run'], input, context) ? then : otherwise;
    return context.fault ? undefined : chosen['~run'](input, context);
  };
  return rule([], run, (mapChild) =>
    conditional(mapChild(test), mapChild(then), mapChild(otherwise)),
  );
}

function dependent(key: string, consequence: Decoder<unknown>): Decoder<unknown> {
  const run: Run = (input, context) =>
    isPlainObject(input) && isPresent(input, key) ? consequence['~run'](input, context) : input;
  return rule([], run, (mapChild) => dependent(key, mapChild(consequence)));
}

/** The decoders of `if`, `dependentSchemas` and `not`. */
export function conditionsIn(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const { if: test, then, else: otherwise, dependentSchemas = {}, not } = schema;
  const rules = Object.entries(dependentSchemas).map(([key, consequence]) =>
    dependent(key, build.decoderOf(consequence)),
  );
  if (test) {
    const outcomeOf = (outcome?: JsonSchema): Decoder<unknown> =>
      outcome ? build.decoderOf(outcome) : unknown;
    rules.push(
      conditional(asCondition(build.branchOf(test)), outcomeOf(then), outcomeOf(otherwise)),
    );
  }
  if (not) {
    const mark = formatMark('not', clip(`Must not ${forbidden(not)}`, 200));
    rules.push(negated(build.decoderOf(not), mark));
  }
  return rules;
}
