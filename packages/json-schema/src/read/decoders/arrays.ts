import { array, poja, tuple } from '@decant/collections';
import { sized, unknown, type Decoder } from '@decant/core';
import { addChild, fail, formatMark, isAtIssueLimit, raise } from '@decant/core/internal';
import type { Context, OpenFault, Run } from '@decant/core/internal';
import { plural } from '@decant/format/internal';
import type { OwnMark } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import { isAnything, isNothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import type { Identify } from './identities.js';
import { eachChild, itemsIn } from './children.js';
import { fits, isSame, rule, assertion } from './rules.js';
import type { BuildContext } from './build-context.js';

/** Makes an array or tuple decoder return its input, unless `fromText` has converted an item. */
function keepingItems(list: Decoder<unknown>): Decoder<unknown> {
  const runItems = list['~run'];
  const run: Run = (input, context) => {
    const output = runItems(input, context) as unknown[];
    if (context.fault || !Array.isArray(input) || input.length !== output.length) return output;
    const items: unknown[] = input;
    return output.every((item, index) => isSame(item, items[index])) ? items : output;
  };
  return rule([list], run, (mapChild) => keepingItems(mapChild(list)));
}

/** The most items that a schema allows. */
function maxItemsOf({ prefixItems = [], items, maxItems = Infinity }: JsonSchema): number {
  return isNothing(asObject(items)) ? Math.min(maxItems, prefixItems.length) : maxItems;
}

function isTuple(schema: JsonSchema): boolean {
  const size = schema.prefixItems?.length;
  return size !== undefined && schema.minItems === size && maxItemsOf(schema) === size;
}

/**
 * Accepts arrays of the right size. It also checks the items, if an `array` or a `tuple` can do
 * that.
 */
export function arrayDecoder(schema: JsonSchema, build: BuildContext): Decoder<unknown> {
  const { prefixItems, minItems: min } = schema;
  if (prefixItems && isTuple(schema)) {
    return keepingItems(tuple(prefixItems.map((item) => build.decoderOf(item))));
  }
  const max = maxItemsOf(schema);
  const size = max < Infinity ? { min: min ?? 0, max } : min === undefined ? undefined : { min };
  const item = prefixItems ? unknown : build.decoderOf(asObject(schema.items));
  if (item !== unknown) return keepingItems(array(item, size));
  return size ? sized(poja, size) : poja;
}

/** Selects the indexes of an array from `start` on. */
export function indexesFrom(start: number): (input: unknown, context: Context) => number[] {
  return (input, context) => [...(itemsIn(input, context)?.keys() ?? [])].slice(start);
}

function positions(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const { prefixItems } = schema;
  if (!prefixItems || isTuple(schema)) return [];
  const rules = prefixItems.map((item, index) =>
    eachChild(
      (input) => (Array.isArray(input) && index < input.length ? [index] : undefined),
      build.decoderOf(item),
    ),
  );
  const rest = asObject(schema.items);
  if (isAnything(rest) || isNothing(rest)) return rules;
  return [...rules, eachChild(indexesFrom(prefixItems.length), build.decoderOf(rest))];
}

function containing(item: Decoder<unknown>, min: number, max: number): Decoder<unknown> {
  const runItem = item['~run'];
  const markOf = (side: string, bound: number): OwnMark =>
    formatMark('contains', `Must have ${side} ${plural(bound, 'matching item')}`, {
      expected: bound,
    });
  const run: Run = (input, context) => {
    const items = itemsIn(input, context);
    if (!items) return context.fault ? undefined : input;
    let count = 0;
    for (let index = 0; index < items.length && (count < min || max < Infinity); index++) {
      if (fits(runItem, items[index], context)) count++;
      if (context.fault) return raise(context, addChild(undefined, input, index, context));
    }
    if (count < min) return fail(context, input, markOf('at least', min));
    return count > max ? fail(context, input, markOf('at most', max)) : input;
  };
  return assertion(run, (mapChild) => containing(mapChild(item), min, max));
}

function unique(identify: Identify): Decoder<unknown> {
  return assertion((input, context) => {
    const items = itemsIn(input, context);
    if (!items) return context.fault ? undefined : input;
    const firsts = new Map<number | undefined, number>();
    let open: OpenFault | undefined;
    for (let index = 0; index < items.length && !isAtIssueLimit(open); index++) {
      const identity = identify(items[index], context);
      const first = firsts.get(identity);
      if (first === undefined) firsts.set(identity, index);
      else {
        const message = `Must be unique, but repeats item [${first}]`;
        fail(context, items[index], formatMark('uniqueItems', message));
      }
      if (context.fault) open = addChild(open, input, index, context);
    }
    return open ? raise(context, open) : input;
  });
}

/**
 * The decoders of the array keywords that `arrayDecoder` does not check. They accept any other
 * type.
 */
export function arrayRules(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const { contains, minContains = 1, maxContains = Infinity, uniqueItems } = schema;
  const rules = positions(schema, build);
  if (contains) rules.push(containing(build.branchOf(contains), minContains, maxContains));
  if (uniqueItems) rules.push(unique(build.identify));
  return rules;
}
