import { secrecyOf } from '@decant/core/internal';
import { formatInline, formatPretty, type FormatOptions } from '@decant/format';
import {
  cyan,
  isHidden,
  joinIssues,
  oneLine,
  partsOf,
  red,
  shortLine,
  suggester,
} from '@decant/format/internal';
import type { Annotation } from '@decant/result';
import { clip, faultOf } from '@decant/result/internal';
import { originOf } from './failure.js';
import { frameOf, WIDTH } from './frame.js';
import { locate, type Located } from './locate.js';
import { masksOf } from './masks.js';

/** The options of `formatSource`. */
export interface FormatSourceOptions extends FormatOptions {
  /** The name to print before each line and column. */
  readonly filename?: string | undefined;
  /** Suggests what a misspelt key, tag or choice was meant to be, as `formatPretty` does. */
  readonly suggestions?: boolean | undefined;
  /** Paints messages and carets red and suggestions cyan, with the escape codes of a terminal. */
  readonly color?: boolean | undefined;
}

/**
 * Prints each issue as a compiler does: its position, its message, and the text around it with carets.
 * It is for the failures of `parseJson`, `parseJsonLines` and the readers of `@decant/files`. Any other
 * failure has no text, and is printed as by `formatInline`, or by `formatPretty` with `suggestions` or `color`.
 *
 * @example
 * const { error } = parseJson(object({ port: number }), '{ "port": "80" }');
 * if (error) formatSource(error, { filename: 'config.json' });
 * // config.json:1:11: Value at key 'port': Must be number
 * //   1 | { "port": "80" }
 * //     |           ^^^^
 */
export function formatSource(error: Annotation, options?: FormatSourceOptions): string {
  const origin = originOf(error);
  if (!origin) {
    return (options?.suggestions || options?.color ? formatPretty : formatInline)(error, options);
  }
  const { source, decoder } = origin;
  const { text } = source;
  const all = locate(source, faultOf(error)).sort((a, b) => a.span.start - b.span.start);
  const hiding = { isHidden: !!options?.sensitive, secrecy: secrecyOf([decoder]) };
  const secrets = new Set(partsOf([...(faultOf(error).secrets ?? [])]).keys());
  const masks = masksOf(source, hiding, secrets, (all.at(-1) as Located).span.start + WIDTH);
  const name = options?.filename;
  const file = name ? `${clip(oneLine(name), 1000)}:` : '';

  const suggest = options?.suggestions ? suggester() : undefined;
  const [paintIssue, paintHint] = options?.color ? [red, cyan] : [String, String];

  const textOf = (located: Located): string => {
    const { placed, line, column } = located;
    const message = source.error
      ? `Invalid ${source.format}: ${source.error.reason}`
      : shortLine(placed, options);
    const hint = suggest?.(placed.mark, isHidden(placed, options), placed.owner);
    const ending = hint ? (message.includes('\n') ? '\n' : '. ') + paintHint(hint) : '';
    const frame = /\S/.test(text) ? frameOf(text, masks, located, paintIssue) : [];
    return [`${file}${line}:${column}: ${paintIssue(message)}${ending}`, ...frame].join('\n');
  };
  return joinIssues(all, textOf, '\n\n');
}
