import { isPlainObject, unknown, type Decoder } from '@decant/core';
import { fail, formatMark, type Run } from '@decant/core/internal';
import { constantText, quote } from '@decant/format/internal';
import { clip, type OwnMark } from '@decant/result/internal';
import { keywordsOf, ANNOTATIONS, typesOf, without, type JsonSchema } from '../../keywords.js';
import { isAnything } from '../../schema.js';
import { referredBy, type ParsedSchema } from '../document/parsed-schema.js';
import { isPresent } from './objects.js';
import { fits, rule, assertion } from './rules.js';
import type { BuildContext } from './build-context.js';

/** The message of `not` looks through this many references and unions, of this many branches. */
const MAX_DESCRIBED_DEPTH = 2;
const MAX_DESCRIBED_BRANCHES = 8;

/** Accepts the values that `decoder` rejects. */
function negated(decoder: Decoder<unknown>, mark: OwnMark): Decoder<unknown> {
  const runInner = decoder['~run'];
  const run: Run = (input, context) => {
    if (fits(runInner, input, context)) return fail(context, input, mark);
    return context.fault ? undefined : input;
  };
  return assertion(run, (mapChild) => negated(mapChild(decoder), mark));
}

/** Names the keys that a schema requires, and says whether it also restricts their values. */
function requiredKeysText({ required = [], properties = {}, ...rest }: JsonSchema): string {
  const keys = required.map(quote).join(' and ');
  const isAboutPresence =
    isAnything(without(rest, ['type'])) &&
    Object.values(properties).every((property) => isAnything(without(property, ANNOTATIONS)));
  return isAboutPresence ? `have ${keys}` : `have ${keys} with such values`;
}

/** Says what the schema of `not` forbids, or returns `undefined` if it is too complex for words. */
function forbidden(
  annotated: JsonSchema,
  parsed: ParsedSchema,
  depth: number = 0,
): string | undefined {
  const schema = without(annotated, ANNOTATIONS);
  if (schema.required?.length) return requiredKeysText(schema);
  const [keyword, other] = keywordsOf(schema);
  if (other || depth > MAX_DESCRIBED_DEPTH) return undefined;
  if (keyword === 'type') return `be ${typesOf(schema)?.join(' or ')}`;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values?.every((value) => Object(value) !== value))
    return `be ${values.map(constantText).join(' or ')}`;
  const branches = schema.anyOf ?? referredBy(schema, parsed);
  if (branches.length > MAX_DESCRIBED_BRANCHES) return undefined;
  const texts = branches.map((branch) => forbidden(branch, parsed, depth + 1));
  return texts.length > 0 && !texts.includes(undefined) ? texts.join(', or ') : undefined;
}

/** Stops `fromText` from converting the value for the schema of `if`, which only tests it. */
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
    const text = forbidden(not, build.parsed) ?? "fit the schema of 'not'";
    const mark = formatMark('not', clip(`Must not ${text}`, 200));
    rules.push(negated(build.decoderOf(not), mark));
  }
  return rules;
}
