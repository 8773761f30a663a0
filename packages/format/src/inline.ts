import type { Annotation } from '@decant/result';
import { faultOf } from '@decant/result/internal';
import { echo } from './echo.js';
import type { FormatOptions } from './secrets.js';

/** Turns a failure into the message of the error that `verify` throws, or into that error. */
export type Formatter = (error: Annotation) => string | Error;

/**
 * Echoes the input with carets under each fault. A small input is echoed whole. A large input
 * is cut down to the path to each fault. This is what `verify` uses by default.
 *
 * @example
 * const { error } = object({ age: number }).decode({ age: '33' });
 * if (error) formatInline(error);
 * // {
 * //   age: "33",
 * //        ^^^^ Must be number
 * // }
 */
export function formatInline(error: Annotation, options?: FormatOptions): string;
/** The form without options, for `errors.map(formatInline)`. */
export function formatInline(error: Annotation): string;
export function formatInline(error: Annotation, options?: FormatOptions): string {
  return echo(faultOf(error), options?.sensitive);
}
