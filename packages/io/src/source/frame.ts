import { printable } from '@decant/format/internal';
import type { Located } from './locate.js';
import { aroundMasks, masked } from './masks.js';
import type { Span } from './source.js';

/** A frame shows this many characters of a line at most. */
export const WIDTH = 100;
/** On a longer line, a frame starts this many characters before the issue. */
const LEAD = 40;
/** A frame shows this many lines above the line of the issue. */
const ABOVE = 2;

/** The characters that terminals print two cells wide, roughly. */
const WIDE = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu;

function widthOf(text: string): number {
  return text.replace(WIDE, '..').replace(/\p{M}/gu, '').replace(/./gsu, '.').length;
}

function isLineEnd(char: string | undefined): boolean {
  return char === undefined || char === '\n' || char === '\r';
}

/** Moves an offset out of the middle of a surrogate pair. */
function atCharacterStart(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** The end of the part of a line that a frame shows. */
function endFrom(text: string, start: number): number {
  let end = start;
  while (end < start + WIDTH && !isLineEnd(text[end])) end++;
  return atCharacterStart(text, end);
}

/** The line before the one that starts at `next`, if there is one and it fits in a frame. */
function lineBefore(text: string, next: number): Span | undefined {
  if (next === 0) return undefined;
  const end = next - (text.endsWith('\r\n', next) ? 2 : 1);
  let start = end;
  while (end - start <= WIDTH && !isLineEnd(text[start - 1])) start--;
  return end - start > WIDTH ? undefined : { start, end };
}

/** The line of an issue and the lines just above it, with their numbers. The last row has the carets. */
export function frameOf(
  text: string,
  masks: readonly Span[],
  located: Located,
  paint: (carets: string) => string,
): string[] {
  const { span, line, column } = located;
  const show = (start: number, end: number): string =>
    printable(masked(text, masks, { start, end }).replaceAll('\t', '  '));
  const row = (label: number | '', content: string): string =>
    `${String(label).padStart(String(line).length + 2)} | ${content}`.trimEnd();

  const lineStart = span.start - column + 1;
  const fits = column <= LEAD || isLineEnd(text[endFrom(text, lineStart)]);
  const start = fits ? lineStart : atCharacterStart(text, span.start - LEAD);
  const end = endFrom(text, start);
  const marked = aroundMasks(masks, span);
  const [faultStart, faultEnd] = [Math.max(marked.start, start), Math.min(marked.end, end)];
  const before = (fits ? '' : '...') + show(start, faultStart);
  const fault = show(faultStart, faultEnd);
  const after = show(faultEnd, end) + (isLineEnd(text[end]) ? '' : '...');

  const rows = [
    row(line, before + fault + after),
    row('', ' '.repeat(widthOf(before)) + paint('^'.repeat(widthOf(fault) || 1))),
  ];
  let above = lineBefore(text, lineStart);
  for (let up = 1; above && up <= ABOVE; up++, above = lineBefore(text, above.start)) {
    rows.unshift(row(line - up, show(above.start, above.end)));
  }
  return rows;
}
