/**
 * Validators match by code point, and a `RegExp` without `u` by UTF-16 unit. So only the `RegExp`
 * `/^..$/` matches one emoji. This suffix makes a pattern accept every string with such a
 * character.
 */
const OR_ASTRAL = '|[^\\u0000-\\uffff]';

const TOKEN = /\\[^]|\[(?:\\[^]|[^\\\]])*\]|[^]/g;
const RANGE_OR_MEMBER = /(\\[^]|[^])(?:-(\\[^]|[^]))?/g;

function compiles(source: string): boolean {
  try {
    return !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** Drops the backslash of an escape that only a `RegExp` without `u` allows, such as `\_`. */
function unescaped(token: string): string {
  return /^\\[^A-Za-z\d$()*+./?[\\\]^{|}]$/.test(token) ? token.slice(1) : token;
}

/**
 * Rewrites a class for Unicode mode. In `[\w-.]`, the hyphen is not a range, and needs an escape.
 */
function strictClass(token: string): string {
  const start = token.startsWith('[^') ? 2 : 1;
  const member = (text: string): string => (/^\\?-$/.test(text) ? '\\-' : unescaped(text));
  const body = token.slice(start, -1).replace(RANGE_OR_MEMBER, (_, from: string, to?: string) => {
    if (to === undefined) return member(from);
    const isRange = ![from, to].some((end) => /^\\[dsw]$/i.test(end));
    return member(from) + (isRange ? '-' : '\\-') + member(to);
  });
  return `${token.slice(0, start)}${body}]`;
}

/** True if a pattern may match half of a surrogate pair, or between the halves. */
function splitsPairs(source: string, tokens: readonly string[]): boolean {
  const isAnchored = source.startsWith('^') && !tokens.includes('|');
  return (
    /[\ud800-\udfff]|\\u[Dd][89A-Fa-f]/.test(source) ||
    (!isAnchored && /\(\?<?!/.test(source)) ||
    tokens.some(
      (token) =>
        /^(?:\.|\\[BDSW])$/.test(token) ||
        (token.startsWith('[') && new RegExp(token).test('\ud800')),
    )
  );
}

/**
 * A JSON Schema pattern that compiles in Unicode mode, and matches every string that `regExp`
 * matches. Returns `undefined` if that would need a rewrite of the expression, as for the flag `i`.
 */
export function patternOf({ source, flags }: RegExp): string | undefined {
  if (/[^dguy]/.test(flags)) return undefined;
  let pattern = flags.includes('y') ? `^(?:${source})` : source;
  if (flags.includes('u')) return pattern;

  // These compile in both modes, with different meanings.
  if (/\\[Pp]|\\u\{/.test(source.replaceAll('\\\\', ''))) return undefined;
  const tokens = pattern.match(TOKEN) ?? [];
  const suffix = splitsPairs(pattern, tokens) ? OR_ASTRAL : '';
  if (!compiles(pattern)) {
    pattern = tokens.map((token) => (token[0] === '[' ? strictClass : unescaped)(token)).join('');
  }
  return compiles(pattern) ? pattern + suffix : undefined;
}

/** Escapes a text for use in a pattern. */
function literal(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** The pattern of the strings that start or end with a text. */
export function affixPattern(side: 'startsWith' | 'endsWith', text: string): string | undefined {
  const escaped = literal(text);
  const hasHalfPair = /\p{Cs}/u.test(text);
  return patternOf(
    new RegExp(side === 'startsWith' ? `^${escaped}` : `${escaped}$`, hasHalfPair ? '' : 'u'),
  );
}

/**
 * The text that a pattern matches literally, or `undefined` if it has other syntax than escapes.
 */
function textOf(pattern: string): string | undefined {
  const text = pattern.replace(/\\([^])/g, '$1');
  return literal(text) === pattern ? text : undefined;
}

function affixesPattern(start: string, end: string): string | undefined {
  const prefix = start.startsWith('^') ? textOf(start.slice(1)) : undefined;
  const suffix = end.endsWith('$') ? textOf(end.slice(0, -1)) : undefined;
  if (prefix === undefined || suffix === undefined) return undefined;
  const characters = Array.from(suffix);
  const overlaps = characters.flatMap((_, at) => {
    const isShared = prefix.endsWith(characters.slice(0, at + 1).join(''));
    return isShared ? [literal(characters.slice(at + 1).join(''))] : [];
  });
  const rest = [`[\\s\\S]*${literal(suffix)}`, ...overlaps].join('|');
  return `^${literal(prefix)}${overlaps.length > 0 ? `(?:${rest})` : rest}$`;
}

/** Joins a prefix pattern and a suffix pattern. Any other pair would need a lookahead. */
export function joinedPattern(first: string, second: string): string | undefined {
  return affixesPattern(first, second) ?? affixesPattern(second, first);
}

/**
 * A pattern that every engine supports, or `undefined` if it has a lookaround or a backreference.
 */
export function plainPattern(pattern: string): string | undefined {
  const plain = pattern.endsWith(OR_ASTRAL) ? pattern.slice(0, -OR_ASTRAL.length) : pattern;
  const tokens = plain.match(TOKEN) ?? [];
  const syntax = tokens.map((token) => (token.length > 1 ? '_' : token)).join('');
  if (/\(\?<?[=!]/.test(syntax) || tokens.some((token) => /^\\[1-9k]/.test(token)))
    return undefined;
  return compiles(plain) ? plain : undefined;
}

/** True if a pattern has `^` and `$` around all its alternatives, and no word boundary. */
export function isAnchored(pattern: string): boolean {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  let depth = 0;
  for (const token of tokens) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if ((token === '|' && depth === 0) || /\\[Bb]/.test(token)) return false;
  }
  return tokens[0] === '^' && tokens.at(-1) === '$';
}

/** The pattern for the rest of a string that is none of `rests`. Each is a list of characters. */
function othersAfter(rests: readonly string[][]): string {
  const firsts = [...new Set(rests.flatMap((rest) => rest.slice(0, 1)))];
  const members = firsts.map((first) => (first === '-' ? '\\-' : literal(first))).join('');
  const forms = [
    ...(rests.some((rest) => rest.length === 0) ? [] : ['$']),
    firsts.length > 0 ? `[^${members}]` : '[\\s\\S]',
    ...firsts.map((first) => {
      const following = rests.filter((rest) => rest[0] === first).map((rest) => rest.slice(1));
      return literal(first) + othersAfter(following);
    }),
  ];
  return `(?:${forms.join('|')})`;
}

/** A pattern without lookaround that matches every string except these. */
export function patternOfOthers(texts: readonly string[]): string {
  return `^${othersAfter(texts.map((text) => Array.from(text)))}`;
}
