import { secrecyOf } from '@decant/core/internal';
import { formatInline, type FormatOptions } from '@decant/format';
import { joinIssues, oneLine, partsOf, shortLine } from '@decant/format/internal';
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
}

/**
 * Prints each issue as a compiler does: its position, its message, and the text around it with carets.
 * It is for the failures of `parseJson`, `parseJsonLines` and the readers of `@decant/files`. Any other
 * failure has no text, and is printed as by `formatInline`.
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
  if (!origin) return formatInline(error, options);
  const { source, decoder } = origin;
  const { text } = source;
  const all = locate(source, faultOf(error)).sort((a, b) => a.span.start - b.span.start);
  const hiding = { isHidden: !!options?.sensitive, secrecy: secrecyOf([decoder]) };
  const secrets = new Set(partsOf([...(faultOf(error).secrets ?? [])]).keys());
  const masks = masksOf(source, hiding, secrets, (all.at(-1) as Located).span.start + WIDTH);
  const name = options?.filename;
  const file = name ? `${clip(oneLine(name), 1000)}:` : '';

  const textOf = (located: Located): string => {
    const message = source.error
      ? `Invalid ${source.format}: ${source.error.reason}`
      : shortLine(located.placed, options);
    const frame = /\S/.test(text) ? frameOf(text, masks, located) : [];
    return [`${file}${located.line}:${located.column}: ${message}`, ...frame].join('\n');
  };
  return joinIssues(all, textOf, '\n\n');
}
