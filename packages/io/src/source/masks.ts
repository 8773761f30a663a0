import type { Secrecy } from '@decant/core/internal';
import { isSecretKey, isSecretText } from '@decant/format/internal';
import { scan } from './scan.js';
import { tokenAt, type Span } from './tokens.js';

/** How far past what is shown a URL's `@` is looked for. */
const LOOK_AHEAD = 2000;

/** What is hidden of a value: all of it, or what its decoder declares secret. */
interface Hiding {
  readonly isHidden: boolean;
  readonly secrecy: Secrecy | undefined;
}

/** Where the first run of text without white space starts that has a credential, as a URL may. */
function startOfSecretText(text: string, { start, end }: Span): number {
  for (const { 0: run, index } of text.slice(start, end + LOOK_AHEAD).matchAll(/\S+/g)) {
    if (run.includes('://') && isSecretText(run.replaceAll('\\/', '/')))
      return start + index + run.indexOf('://');
  }
  return end;
}

/** Where the first word in a span that looks like the name of a credential ends. */
function endOfSecretName(text: string, { start, end }: Span): number {
  let before = '';
  for (const { 0: word, index } of text.slice(start, end).matchAll(/\w+/g)) {
    if (isSecretKey(`${before} ${word}`)) return start + index + word.length;
    before = word;
  }
  return end;
}

/** The primitive that a well-formed span spells. */
function valueIn(text: string, { start, end }: Span): unknown {
  return JSON.parse(text.slice(start, end));
}

/**
 * The spans of a text that must not be shown, in order: what `root` hides, the `secrets`, and the values
 * that look like credentials. Nothing after `limit` is going to be shown.
 */
export function masksOf(
  text: string,
  root: Hiding,
  secrets: ReadonlySet<unknown>,
  limit: number,
): Span[] {
  const masks: Span[] = [];
  let isLastKeySecret = false;
  const isMasked = ({ start, end }: Span): boolean =>
    !'{}[],:'.includes(text[start] as string) && text.slice(start, end) !== 'null';

  const stop = scan(text, {
    root,
    enter({ isHidden, secrecy }, key) {
      const child = { isHidden: isHidden || isSecretKey(key), secrecy: secrecy?.at(key) };
      if (typeof key === 'string') isLastKeySecret = child.isHidden;
      return child;
    },
    leave({ isHidden, secrecy }, span) {
      if (span.start >= limit || !isMasked(span)) return;
      const value = valueIn(text, span);
      if (isHidden || secrecy || secrets.has(value) || isSecretText(value)) masks.push(span);
    },
  });
  if (!stop) return masks;

  // From here on, keys cannot be told from values. A secret has its name somewhere before it, so
  // everything after the first such name is masked. A declared one may have any name.
  const unsure = { start: Math.max(stop.previous.start, masks.at(-1)?.end ?? 0), end: limit };
  const isAllUnsafe = stop.state.isHidden || isLastKeySecret || !!root.secrecy;
  const from = isAllUnsafe
    ? unsure.start
    : Math.min(endOfSecretName(text, unsure), startOfSecretText(text, unsure));
  let token = tokenAt(text, unsure.start);
  for (; token.start < Math.min(limit, text.length); token = tokenAt(text, token.end)) {
    const rest = { start: Math.max(token.start, from), end: token.end };
    const isOnlyQuote = rest.end - rest.start === 1 && /["']/.test(text[rest.start] as string);
    if (rest.start < rest.end && !isOnlyQuote && isMasked(token)) masks.push(rest);
  }
  return masks;
}

/** A span of a text, with what `masks` cover replaced by something that hides its length too. */
export function masked(text: string, masks: readonly Span[], { start, end }: Span): string {
  let low = 0;
  for (let high = masks.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((masks[middle] as Span).end <= start) low = middle + 1;
    else high = middle;
  }
  let shown = '';
  let at = start;
  for (let mask; at < end && (mask = masks[low++]) && mask.start < end; at = mask.end) {
    const isWholeString = text[mask.start] === '"' && mask.start >= start && mask.end <= end;
    shown += text.slice(at, mask.start) + (isWholeString ? '"***"' : '***');
  }
  return shown + text.slice(at, end);
}
