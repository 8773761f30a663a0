import { clip } from '@decant/result/internal';

/** No formatter's text is longer than this. */
export const MAX_MESSAGE = 10_000;

/** Escapes what a terminal or a log would act on: control and direction characters but `\n`. */
export function printable(text: string): string {
  return text.replace(
    /(?!\n)[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A text of the input, short and escaped as it would be between double quotes. */
export function escaped(text: string): string {
  return printable(JSON.stringify(clip(text, 80))).slice(1, -1);
}

/** A key or a constant as messages name it: short, and in single quotes. */
export function quote(text: string): string {
  return `'${escaped(text).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** A primitive as source code would spell it. */
export function primitiveText(value: unknown): string {
  if (typeof value === 'string') return `"${escaped(value)}"`;
  if (Object.is(value, -0)) return '-0';
  return escaped(String(value)) + (typeof value === 'bigint' ? 'n' : '');
}

/** A constant as messages name it. */
export function constantText(value: unknown): string {
  return typeof value === 'string' ? quote(value) : primitiveText(value);
}

/** Such as `1 item` or `2 items`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
