import type { JsonSchema } from '@decant/json-schema';
import { arrayLiteral, call, literal, print, type Code } from '../code.js';
import { asSchema, pick } from '../schemas.js';
import type { Conjunction } from './conjunction.js';
import { NEVER, operandType, UNKNOWN, type Expression } from './expression.js';
import { fallbacksFor, type Fallback } from './fallbacks.js';
import type { Translator } from './translator.js';

/** What the parts of a conjunction say about the items of an array. */
interface Items {
  /** The schemas for each of the first positions. */
  readonly prefix: readonly JsonSchema[][];
  /** The schemas for the items after those. */
  readonly rest: readonly JsonSchema[];
  readonly min: number;
  readonly max: number;
}

function itemsOf(conjunction: Conjunction, translator: Translator): Items {
  const schemasAt = (index: number): JsonSchema[] =>
    conjunction.parts.map(({ prefixItems, items }) => prefixItems?.[index] ?? asSchema(items));
  const length = Math.max(0, ...conjunction.valuesOf('prefixItems').map((list) => list.length));
  const rest = schemasAt(length);
  const isClosed = length > 0 && translator.conjunctions.of(rest).types.length === 0;
  const min = Math.max(0, ...conjunction.valuesOf('minItems'));
  const max = Math.min(isClosed ? length : Infinity, ...conjunction.valuesOf('maxItems'));
  const prefix = Array.from({ length: Math.min(length, max) }, (_, index) => schemasAt(index));
  return { prefix, rest, min, max };
}

/** The size option for `array` or `sized`, in a list that is empty if there is no bound. */
function sizeOption(min: number, max: number): string[] {
  if (min === 0 && max === Infinity) return [];
  const bounds = { ...(min > 0 && { min }), ...(max < Infinity && { max }) };
  return [print(literal(min === max ? { size: min } : bounds))];
}

function listOf({ rest, min, max }: Items, translator: Translator): Expression {
  const item = translator.translateChild(rest);
  const size = sizeOption(min, max);
  const isPlain = item === UNKNOWN && size.length === 0;
  return {
    code: isPlain ? 'd.poja' : call('d.array', item.code, ...size),
    type: [operandType(item), '[]'],
  };
}

/** A tuple. Its code requires every position, and its type makes those after `min` optional. */
function tupleOf({ prefix, rest, min, max }: Items, translator: Translator): Expression {
  const items = prefix.map((schemas) => translator.translateChild(schemas));
  const tuple = call('d.tuple', ...items.map(({ code }) => code));
  // TypeScript rejects `type T = [T[]?]` and `type T = [1, ...T[][]]` as circular. It accepts them
  // with labels, and with parentheses around the rest.
  if (max === prefix.length) {
    const types = items.map(({ type }, at): Code => [`item${at}${at < min ? '' : '?'}: `, type]);
    return { code: tuple, type: arrayLiteral(types) };
  }

  const types = items.map((item, at): Code => (at < min ? item.type : [operandType(item), '?']));
  const further = translator.translateChild(rest);
  const code = call('d.withRest', tuple, further.code);
  const size = sizeOption(min > prefix.length ? min : 0, max);
  const type = arrayLiteral([...types, ['...(', operandType(further), '[])']]);
  return { code: size.length > 0 ? call('d.sized', code, ...size) : code, type };
}

function positionsOf(conjunction: Conjunction, items: Items, translator: Translator): Expression {
  if (items.prefix.length === 0) return listOf(items, translator);
  if (items.min >= items.prefix.length) return tupleOf(items, translator);
  // No plain decoder has optional positions.
  const keywords = ['prefixItems', 'items', 'minItems', 'maxItems'] as const;
  const schemas = [
    { type: 'array' } as const,
    ...conjunction.parts.map((part) => pick(part, keywords)),
  ];
  return translator.asFallback(['prefixItems'], schemas, () => tupleOf(items, translator));
}

export function arrayOf(conjunction: Conjunction, translator: Translator): Expression {
  const items = itemsOf(conjunction, translator);
  if (items.min > items.max) return NEVER;
  let array = positionsOf(conjunction, items, translator);
  const fallbacks: Fallback[] = fallbacksFor(conjunction, 'contains', [
    'minContains',
    'maxContains',
  ]);
  if (conjunction.valuesOf('uniqueItems').includes(true)) {
    // `unique` compares objects and arrays by identity, and a schema compares them by content.
    const { types } = translator.conjunctions.of(items.rest);
    if (items.prefix.length > 0 || types.includes('object') || types.includes('array')) {
      fallbacks.push({ keywords: ['uniqueItems'], schema: { uniqueItems: true } });
    } else array = { ...array, code: call('d.unique', array.code) };
  }
  return translator.withFallbacks(array, fallbacks);
}
