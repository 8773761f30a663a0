import type { Scalar } from '@decant/core';
import { formatMark, typeMark } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

/** Reads a text as one type, or gives the mark that says why it is not of that type. */
export type Parse = (text: string) => number | bigint | boolean | OwnMark;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The digits of a decimal from its first to its last that is not zero. */
function significantDigits(decimal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

function isRounded(text: string, value: number): boolean {
  const digits = significantDigits(text);
  if (digits === significantDigits(String(value))) return false;
  // Past 2^53 the zeros at the end of a whole number are digits like any other.
  if (/^[+-]?\d+$/.test(text)) return !Number.isFinite(value) || BigInt(text) !== BigInt(value);
  // Other languages print more digits of the same number than JavaScript does.
  return digits.length > 100 || digits !== significantDigits(value.toPrecision(digits.length));
}

/** Why a text is not a number, without quoting it. */
function notNumeric(text: string, type: 'number' | 'bigint'): OwnMark {
  let cause = ', written in digits';
  if (type === 'bigint' && DECIMAL.test(text)) cause = ', without a point or an exponent';
  else if (/^[+-]?[\d.]*,[\d.,]+$/.test(text)) {
    cause = `, without commas${type === 'number' ? '; write decimals with a point' : ''}`;
  } else if (/^[+-]?\d[\d\s_'.]*$/.test(text)) cause = ', without separators between its digits';
  else if (/^0[xob][\da-f]+$/i.test(text)) cause = ', in decimal digits';
  else if (/^[+-]?\.?\d/.test(text)) cause = ', without a unit or other text after it';
  return typeMark(type, `Must be ${type}${cause}`);
}

/** Reads a decimal number, unless it would be rounded. */
export const parseNumber: Parse = (raw) => {
  const text = raw.trim();
  const value = Number(text);
  if (/^(?:[+-]?Infinity|NaN)$/.test(text)) return value;
  if (!DECIMAL.test(text)) return notNumeric(text, 'number');
  if (!isRounded(text, value)) return value;
  return formatMark('precision', 'Number cannot be held exactly, and would be rounded');
};

/** Reads a whole decimal number of any size. */
export const parseBigint: Parse = (raw) => {
  const text = raw.trim();
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : notNumeric(text, 'bigint');
};

/** Reads the usual words for yes and no. */
export const parseBoolean: Parse = (raw) => {
  const text = raw.trim();
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  if (/^(?:false|0|no|off)$/i.test(text)) return false;
  return typeMark('boolean', 'Must be boolean: true/false, 1/0, yes/no or on/off');
};

/** The parser of a type, if text can spell that type. */
export function parserOf(type: string): Parse | undefined {
  if (type === 'number') return parseNumber;
  return type === 'bigint' ? parseBigint : type === 'boolean' ? parseBoolean : undefined;
}

/** The constant that an input spells, or else the input. */
export function choose(constants: readonly Scalar[], input: unknown): unknown {
  if (typeof input !== 'string' || constants.includes(input)) return input;
  // `1` is the number rather than `true`, where both are on offer.
  for (const type of ['number', 'bigint', 'boolean']) {
    if (!constants.some((constant) => typeof constant === type)) continue;
    const value = parserOf(type)?.(input);
    if (constants.includes(value as Scalar)) return value;
  }
  return input;
}
