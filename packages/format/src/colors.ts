/** A terminal's escape code for red text, which is for faults. */
export const RED = '\u001b[31m';
/** A terminal's escape code for cyan text, which is for hints. */
export const CYAN = '\u001b[36m';
/** A terminal's escape code for the default colour. */
export const PLAIN = '\u001b[39m';

/** Paints a text in the colour of faults. */
export function red(text: string): string {
  return RED + text + PLAIN;
}

/** Paints a text in the colour of hints. */
export function cyan(text: string): string {
  return CYAN + text + PLAIN;
}
