/** A count with its noun, such as `1 commit` or `2 commits`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The day of a time, in UTC. */
export function day(date: Date): string {
  return date.toISOString().slice(0, 10);
}

/** Escapes control characters for the terminal, since anyone can write an issue's title. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (char) => `\\u{${char.charCodeAt(0).toString(16)}}`,
  );
}
