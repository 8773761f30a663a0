/** Characters that control a terminal, end a line or reorder text, and halves of surrogate pairs. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;

/** Writes such characters as `\u001b`, which means the same in JSON and in JavaScript. */
export function escapeInvisible(text: string): string {
  return text.replace(
    INVISIBLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A number with its noun: `1 file`, `1,200 files`. */
export function count(number: number, noun: string): string {
  const digits = String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
  return `${digits} ${noun}${number === 1 ? '' : 's'}`;
}

/**
 * Makes text safe to print in a CI log. GitHub Actions runs a line that starts with `::`, and it and
 * Azure Pipelines run `##[…]` and `##vso[…]` anywhere in a line.
 */
export function withoutLogCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a').replace(/#(?=#(?:vso)?\[)/g, '\\u0023');
}

/** The line for standard error that says why some work could not be done. */
export function errorLine(message: string): string {
  return withoutLogCommands(`decant: ${escapeInvisible(message)}\n`);
}

/** JSON that is safe in a terminal and in a CI log. The escapes change none of its strings. */
export function jsonText(value: unknown, indent?: number): string {
  const lines = JSON.stringify(value, undefined, indent).split('\n');
  return withoutLogCommands(lines.map(escapeInvisible).join('\n'));
}
