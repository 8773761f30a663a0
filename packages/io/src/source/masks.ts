import type { Secrecy } from '@decant/core/internal';
import { isSecretKey, isSecretText } from '@decant/format/internal';
import type { Source, Span } from './source.js';
import { tokenAt } from './tokens.js';

/** How many characters after the shown text are searched for the `@` of a URL. */
const LOOK_AHEAD = 2000;

/** The tokens that show only the structure of a text. */
const PUNCTUATION = /^(?:[{}[\],:=-]|null)$/;

/** What is hidden of a value: all of it, or the parts that its decoder declares secret. */
interface Hiding {
  readonly isHidden: boolean;
  readonly secrecy: Secrecy | undefined;
}

/** A value that a walk visits. */
interface Visit extends Hiding {
  readonly keySpan?: Span | undefined;
}

/** What YAML takes for an anchor or a comment, although it may be a password such as `&x` or `#x`. */
const YAML_SYNTAX = /[\t ]*:[\t ]*(?=[&#])([^\n\r]*)/y;

/**
 * The text of a hidden scalar that YAML has read as something else: as an anchor, as a comment, or as the
 * key in `{text}`.
 */
function misreadSpanOf(text: string, key: Span, value: Span): Span | undefined {
  YAML_SYNTAX.lastIndex = key.end;
  const rest = YAML_SYNTAX.exec(text)?.[1];
  if (rest) return { start: YAML_SYNTAX.lastIndex - rest.length, end: YAML_SYNTAX.lastIndex };
  const hasNoColon = value.start === value.end && !/^\s*:/.test(text.slice(key.end, key.end + 80));
  return hasNoColon ? key : undefined;
}

/** The offset of the first URL with a credential in a span, or the end of the span. */
function startOfSecretUrl(text: string, { start, end }: Span): number {
  for (const { 0: run, index } of text.slice(start, end + LOOK_AHEAD).matchAll(/\S+/g)) {
    if (run.includes('://') && isSecretText(run.replaceAll('\\/', '/')))
      return start + index + run.indexOf('://');
  }
  return end;
}

/** The offset after the first word in a span that announces a credential, as `token` or `Bearer` does. */
function endOfSecretName(text: string, { start, end }: Span): number {
  let before = '';
  for (const { 0: word, index } of text.slice(start, end).matchAll(/\w+/g)) {
    if (isSecretKey(`${before} ${word}`) || /^(?:Bearer|BEGIN)$/.test(word))
      return start + index + word.length;
    before = word;
  }
  return end;
}

/** Masks the tokens of a span that did not parse, from the offset `from` on. */
function tokenMasks(text: string, { start, end }: Span, from: number): Span[] {
  const masks: Span[] = [];
  let token = tokenAt(text, start);
  for (; token.start < Math.min(end, text.length); token = tokenAt(text, token.end)) {
    const mask = { start: Math.max(token.start, from), end: token.end };
    const isEmpty = /^["']?$/.test(text.slice(mask.start, mask.end));
    if (!isEmpty && !PUNCTUATION.test(text.slice(token.start, token.end))) masks.push(mask);
  }
  return masks;
}

/** Sorts spans, and joins those that overlap. A YAML alias gives the same span several times. */
function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || last.end <= span.start) result.push(span);
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return result;
}

/** The index of the first mask that ends after `offset`. */
function indexAfter(masks: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = masks.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((masks[middle] as Span).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** True if a comment follows a masked value on the same line. It may hold an older value. */
function followsMask(text: string, masks: readonly Span[], { start }: Span): boolean {
  const mask = masks[indexAfter(masks, start) - 1];
  return !!mask && /^[\t ,\]}#/*]*$/.test(text.slice(mask.end, start));
}

/**
 * The spans of a text that must not be shown, in order: what `root` hides, the `secrets`, and the values
 * that look like credentials. The caller shows nothing after the offset `limit`.
 */
export function masksOf(
  source: Source,
  root: Hiding,
  secrets: ReadonlySet<unknown>,
  limit: number,
): Span[] {
  const { text } = source;
  const found: Span[] = [];
  const comments: Span[] = [];
  let isLastKeySecret = false;
  const stop = source.walk<Visit>({
    root,
    enter({ isHidden, secrecy }, key, keySpan) {
      const child = { isHidden: isHidden || isSecretKey(key), secrecy: secrecy?.at(key), keySpan };
      if (typeof key === 'string') isLastKeySecret = child.isHidden;
      return child;
    },
    scalar({ isHidden, secrecy, keySpan }, span, value) {
      const isSecretEntry = (isHidden || secrecy) && keySpan && keySpan.start < limit;
      const misread =
        isSecretEntry && source.format === 'YAML' && misreadSpanOf(text, keySpan, span);
      if (misread) found.push(misread);
      if (span.start >= limit || span.start === span.end || value === null) return;
      if (isHidden || secrecy || secrets.has(value) || isSecretText(value)) found.push(span);
    },
    comment(span) {
      if (span.start < limit && span.start < span.end) comments.push(span);
    },
  });

  // A declared secret may have any name, so any text without a known key may be that secret.
  const hidesUnknownText = root.isHidden || !!root.secrecy;
  const values = merged(found);
  const isSecretComment = (span: Span): boolean =>
    hidesUnknownText ||
    isSecretText(text.slice(span.start, span.end)) ||
    followsMask(text, values, span);
  const masks = [...values, ...comments.filter(isSecretComment)];
  if (!stop) return merged(masks);

  // From here on, keys cannot be told from values. Everything after the first secret name is masked.
  const rest = { start: Math.max(stop.offset, values.at(-1)?.end ?? 0), end: limit };
  const from =
    hidesUnknownText || stop.state.isHidden || isLastKeySecret
      ? rest.start
      : Math.min(endOfSecretName(text, rest), startOfSecretUrl(text, rest));
  return merged(masks.concat(tokenMasks(text, rest, from)));
}

/** Widens a span so that it neither starts nor ends inside a mask. */
export function aroundMasks(masks: readonly Span[], { start, end }: Span): Span {
  const [first, last] = [masks[indexAfter(masks, start)], masks[indexAfter(masks, end)]];
  return {
    start: Math.min(start, first?.start ?? start),
    end: last && last.start < end ? last.end : end,
  };
}

/** A span of a text with `***` in place of each mask, which hides the length too. */
export function masked(text: string, masks: readonly Span[], { start, end }: Span): string {
  let index = indexAfter(masks, start);
  let shown = '';
  let at = start;
  for (let mask; at < end && (mask = masks[index++]) && mask.start < end; at = mask.end) {
    const isWholeString = text[mask.start] === '"' && mask.start >= start && mask.end <= end;
    shown += text.slice(at, mask.start) + (isWholeString ? '"***"' : '***');
  }
  return shown + text.slice(at, end);
}
