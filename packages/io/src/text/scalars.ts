import { timestamp, type Scalar } from '@decant/core';
import { formatMark, typeMark } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';
import type { DecimalMark } from './source.js';

/**
 * Converts trimmed text to one type, or returns a mark that says why it cannot. No mark quotes the
 * text.
 */
type Parser = (text: string, decimal: DecimalMark) => unknown;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;

/** The digits of a decimal number, without the zeros at both ends. */
function significantDigits(decimal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

function isRounded(text: string, value: number): boolean {
  // A number holds any 15 digits.
  if (text.length <= 15 && !/e/i.test(text)) return false;
  const digits = significantDigits(text);
  if (digits === significantDigits(String(value))) return false;
  // Above 2^53, the zeros at the end of a whole number can be rounded too.
  if (WHOLE.test(text)) return !Number.isFinite(value) || BigInt(text) !== BigInt(value);
  // Other languages print more digits of the same number than JavaScript does.
  return digits.length > 100 || digits !== significantDigits(value.toPrecision(digits.length));
}

function notNumeric(text: string, type: 'number' | 'bigint'): OwnMark {
  let cause = ', written in digits';
  if (type === 'bigint' && DECIMAL.test(text.replace(/,(?=\d+e)/i, '.')))
    cause = ', without a point or an exponent';
  else if (/^[+-]?[\d.]*,[\d.,]+$/.test(text)) {
    cause = `, without commas${type === 'number' ? '; write decimals with a point' : ''}`;
  } else if (/^[+-]?\d[\d\s_'.]*$/.test(text)) cause = ', without separators between its digits';
  else if (/^0[xob][\da-f]+$/i.test(text)) cause = ', in decimal digits';
  else if (/^[+-]?\.?\d/.test(text)) cause = ', without a unit or other text after it';
  return typeMark(type, `Must be ${type}${cause}`);
}

const parseNumber: Parser = (text, decimal) => {
  if (decimal === ',') {
    // `1.250` could be 1250 or 1.25.
    if (!/^[+-]?(?:[\d,]*\.|\d*,\d*,)/.test(text)) return parseNumber(text.replace(',', '.'), '.');
    const message = 'Must be number, with a comma for decimals and no point or thousands separator';
    return formatMark('decimalSeparator', message, { expected: ',' });
  }
  const value = Number(text);
  if (/^(?:[+-]?Infinity|NaN)$/.test(text)) return value;
  if (!DECIMAL.test(text)) return notNumeric(text, 'number');
  if (!isRounded(text, value)) return value;
  return formatMark('precision', 'Number cannot be held exactly, and would be rounded');
};

const parseBigint: Parser = (text) =>
  WHOLE.test(text) ? BigInt(text) : notNumeric(text, 'bigint');

const parseBoolean: Parser = (text) => {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  if (/^(?:false|0|no|off)$/i.test(text)) return false;
  return typeMark('boolean', 'Must be boolean: true/false, 1/0, yes/no or on/off');
};

const parseDate: Parser = (text) => {
  const date = timestamp.value(text) ?? timestamp.value(`${text}T00:00Z`);
  if (date) return date;
  // A browser means local time by a time without a zone, and a database usually means UTC.
  return timestamp.value(`${text}Z`)
    ? formatMark(
        'timeZone',
        'Must have a time zone; to read a time without one as UTC, use utcDate',
      )
    : typeMark('Date', 'Must be a valid date such as 2026-03-09 or 2026-03-09T08:15:00Z');
};

const PARSERS = {
  number: parseNumber,
  bigint: parseBigint,
  boolean: parseBoolean,
  date: parseDate,
};

/** The types that text is converted to. Each is also the kind of its decoder. */
export type TextType = keyof typeof PARSERS;

/** True if text is converted to this type. */
export function isTextType(type: string): type is TextType {
  return Object.hasOwn(PARSERS, type);
}

/** Converts text to a type, or returns a mark that says why it cannot. */
export function parse(type: TextType, text: string, decimal: DecimalMark = '.'): unknown {
  return PARSERS[type](text.trim(), decimal);
}

/** True if a result of `parse` is a mark. */
export function isMark(parsed: unknown): parsed is OwnMark {
  return typeof parsed === 'object' && 'problem' in (parsed as object);
}

/** The constant that an input stands for, or else the input. */
export function toConstant(
  constants: readonly Scalar[],
  input: unknown,
  decimal: DecimalMark,
): unknown {
  if (typeof input !== 'string' || constants.includes(input)) return input;
  // If both are listed, `1` is the number and not `true`.
  for (const type of ['number', 'bigint', 'boolean'] as const) {
    if (!constants.some((constant) => typeof constant === type)) continue;
    const value = parse(type, input, decimal);
    if (constants.includes(value as Scalar)) return value;
  }
  // With a decimal comma, a message or an `<option>` still shows the constant 0.5 with a point.
  return (
    constants.find((constant) => typeof constant === 'number' && `${constant}` === input) ?? input
  );
}
