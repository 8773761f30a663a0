import { fromJsonSchema } from '@decant/json-schema';
import { escapeInvisible, withoutLogCommands } from '../../text.js';
import { call, literal, stringLiteral, type Code } from '../code.js';
import type { Conjunction } from './conjunction.js';
import type { Expression } from './expression.js';
import type { Fallback } from './fallbacks.js';
import type { Translator } from './translator.js';

/** The formats for which Decant's own decoder gives the verdict of the specification. */
const FORMAT_DECODERS: ReadonlyMap<string, string> = new Map([
  ['date', 'isoDay'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['uuid', 'guid'],
]);

const checkedFormats = new Map<string, boolean>();

/** False for a format that the library treats as an annotation, such as `int64`. */
function isCheckedFormat(format: string): boolean {
  let isChecked = checkedFormats.get(format);
  if (isChecked === undefined) {
    // This text is valid in none of the formats of the specification.
    isChecked = !fromJsonSchema({ format }, { formats: true }).decode('({').ok;
    checkedFormats.set(format, isChecked);
  }
  return isChecked;
}

export function numberOf(conjunction: Conjunction, isInteger: boolean): Expression {
  const low = Math.max(...conjunction.valuesOf('minimum'));
  const high = Math.min(...conjunction.valuesOf('maximum'));
  let code: Code = isInteger ? 'd.integer' : 'd.number';
  const wrap = (name: string, ...bounds: unknown[]): void => {
    code = call(`d.${name}`, ...bounds.map(literal), ...(code === 'd.number' ? [] : [code]));
  };
  if (Number.isFinite(low + high) && low <= high) wrap('between', low, high);
  else {
    if (low === 0 && isInteger) code = 'd.natural';
    else if (Number.isFinite(low)) wrap('min', low);
    if (Number.isFinite(high)) wrap('max', high);
  }
  for (const bound of conjunction.valuesOf('exclusiveMinimum')) wrap('above', bound);
  for (const bound of conjunction.valuesOf('exclusiveMaximum')) wrap('below', bound);
  for (const factor of conjunction.valuesOf('multipleOf')) wrap('multipleOf', factor);
  return { code, type: 'number' };
}

/** True if every match starts at the start of the text: `^(a|b)`, but not `^a|b`. */
function isAnchored(structure: string): boolean {
  let depth = 0;
  for (const char of structure) {
    if (char === '|' && depth === 0) return false;
    depth += Number(char === '(') - Number(char === ')');
  }
  return structure.startsWith('^');
}

/**
 * True if `RegExp` surely matches a pattern in linear time, as `fromJsonSchema` does. It may have
 * one loop that backtracks: a repetition or, without `^`, the search for a start. With two, as in
 * `\s+$` or `^\d*\d*x`, the time is quadratic. With a repeated group, as in `(a+)+`, it can be worse.
 */
function isLinear(pattern: string): boolean {
  // A backreference reads any amount of text, so it counts as a repetition.
  const structure = pattern.replace(/\\.|\[(?:\\.|[^\\\]])*\]/gs, (atom) =>
    /^\\[1-9k]/.test(atom) ? 'x*x' : 'x',
  );
  // A repetition at the very end never backtracks, because nothing after it can fail.
  const repetitions = structure.match(/(?:[*+]|,\d*\})(?!\??$)/g)?.length ?? 0;
  const loops = repetitions + Number(!isAnchored(structure));
  const choices = structure.match(/\)|(?<!\()\?/g)?.length ?? 0;
  return loops <= 1 && choices <= 10 && !/\)[*+{]/.test(structure);
}

/** A pattern as a literal, if `RegExp` can be trusted with it. */
function regExpLiteral(pattern: string): string | undefined {
  if (!isLinear(pattern)) return undefined;
  // The compiler rejects some patterns that are valid only without the flag `u`.
  try {
    const text = String(new RegExp(pattern, 'u'));
    return text === withoutLogCommands(escapeInvisible(text)) ? text : undefined;
  } catch {
    return undefined;
  }
}

export function stringOf(conjunction: Conjunction, translator: Translator): Expression {
  const checks: Code[] = [];
  const fallbacks: Fallback[] = [];
  for (const format of conjunction.valuesOf('format')) {
    const name = translator.formats?.get(format) ?? FORMAT_DECODERS.get(format);
    if (name) checks.push(`d.${name}`);
    else if (isCheckedFormat(format)) checks.push(`d.stringFormat(${stringLiteral(format)})`);
  }
  for (const pattern of conjunction.valuesOf('pattern')) {
    const regExp = regExpLiteral(pattern);
    if (regExp) checks.push(call('d.regex', regExp, stringLiteral(`Must match /${pattern}/`)));
    else fallbacks.push({ keywords: ['pattern'], schema: { pattern } });
  }
  const [first = 'd.string', ...others] = checks;
  let code = others.reduce((left, right) => call([left, '.pipe'], right), first);

  // A schema counts code points and `sized` counts UTF-16 units. They agree only on "not empty".
  const minLength = Math.max(0, ...conjunction.valuesOf('minLength'));
  const maxLength = Math.min(...conjunction.valuesOf('maxLength'));
  const lengths = {
    ...(minLength > 1 && { minLength }),
    ...(maxLength < Infinity && { maxLength }),
  };
  const keywords = Object.keys(lengths) as (keyof typeof lengths)[];
  if (keywords.length > 0) fallbacks.push({ keywords, schema: lengths });
  if (minLength === 1) code = call('d.sized', code, '{ min: 1 }');
  return translator.withFallbacks({ code, type: 'string' }, fallbacks);
}
