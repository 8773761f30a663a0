// Writes the details of an issue for a sentence. `Intl` is not used, because React Native may lack it.
import type { Phrases } from './phrases.js';

/** The maximum length of a key or a constant in a sentence. */
const MAX_QUOTED = 60;

const UNITS: readonly (readonly [prefix: string, bytes: number])[] = [
  ['G', 1e9],
  ['Gi', 1_073_741_824],
  ['M', 1e6],
  ['Mi', 1_048_576],
  ['k', 1000],
  ['Ki', 1024],
];

/** A key or a constant in quotation marks: short, and with no character that a terminal would act on. */
export function quoted({ quotes: [open, close] }: Phrases, text: string): string {
  const chars = Array.from(text.slice(0, 2 * MAX_QUOTED + 1));
  const short = chars.length > MAX_QUOTED ? `${chars.slice(0, MAX_QUOTED).join('')}…` : text;
  return open + short.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd') + close;
}

/** A number as a person types it: with no exponent, and with no thousands separator, which forms refuse. */
export function numberText(value: number, decimal: string): string {
  const withoutExponent = (
    _: string,
    first: string,
    rest: string,
    sign: string,
    power: string,
  ): string =>
    sign === '-'
      ? `0.${'0'.repeat(Number(power) - 1)}${first}${rest}`
      : first + rest.padEnd(Number(power), '0');
  return String(value)
    .replace(/(\d)\.?(\d*)e([+-])(\d+)/, withoutExponent)
    .replace('.', decimal)
    .replace('Infinity', '∞');
}

/** A file's size in the largest unit that needs no rounding. */
export function sizeText({ byte = 'B' }: Phrases, bytes: number): string {
  const [prefix, size] = UNITS.find(([, unit]) => bytes > 0 && bytes % unit === 0) ?? ['', 1];
  return `${bytes / size} ${prefix}${byte}`;
}

/** The ISO text of a date or a time, without the zeros that a `Date` adds. A form reads this text back. */
export function dateText(iso: string): string {
  return iso.replace('T00:00:00.000Z', '').replace('.000Z', 'Z');
}
