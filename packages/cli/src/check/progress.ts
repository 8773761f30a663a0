import type { Host, Output } from '../host.js';
import { escapeInvisible } from '../text.js';

const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** One line on standard error that says how far the work is. It shows only on a terminal. */
export class Progress {
  readonly #terminal: Output | undefined;
  #shownAt = -Infinity;
  #isShown = false;

  constructor({ stderr, env }: Host) {
    this.#terminal = stderr.isTTY && env['TERM'] !== 'dumb' ? stderr : undefined;
  }

  /** Redraws the line, at most ten times a second. */
  update(describe: () => string): void {
    if (!this.#terminal || performance.now() - this.#shownAt < INTERVAL_MS) return;
    // A line that wraps cannot be cleared. A character outside ASCII may be two cells wide.
    const text = escapeInvisible(describe());
    const wide = text.replace(/[ -~]/g, '').length;
    const width = Math.max((this.#terminal.columns || 80) - 1 - wide, 0);
    this.#terminal.write(CLEAR_LINE + text.slice(0, width));
    this.#shownAt = performance.now();
    this.#isShown = true;
  }

  /** Removes the line, so that other output starts on an empty one. */
  clear(): void {
    if (this.#isShown) this.#terminal?.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
