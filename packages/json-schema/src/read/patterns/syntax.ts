/** A regular expression as a tree. `RegExp` decides whether a single character matches. */
export type Term =
  | { readonly kind: 'char' | 'edge'; readonly source: string }
  | { readonly kind: 'backreference' }
  | { readonly kind: 'sequence' | 'choice'; readonly terms: readonly Term[] }
  | { readonly kind: 'repeat'; readonly term: Term; readonly min: number; readonly max: number }
  | {
      readonly kind: 'look';
      readonly term: Term;
      readonly isAhead: boolean;
      readonly isNegated: boolean;
    };

const MAX_GROUP_DEPTH = 100;

const EDGE = /[$^]|\\[Bb]/y;
const GROUP = /\((?:\?(?:<?[!=]|<[^>]+>|[^:]*:))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;
const BACKREFERENCE = /\\(?:[1-9]\d*|k<[^>]+>)/y;
const CLASS = /\[(?:\\.|[^\\\]])*\]/sy;
const UNICODE_CHAR = /\\(?:[Ppu]\{[^}]+\}|u[Dd][89ABab]..\\u[Dd][C-Fc-f]..|u....|x..|c.|.)|./suy;
const PLAIN_CHAR = /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|0[0-7]{0,2}|[^c])|./sy;

/**
 * Parses a pattern that `RegExp` has accepted. It calls `throwBecause` for an unsupported pattern.
 */
export function parsePattern(
  source: string,
  isUnicode: boolean,
  throwBecause: (reason: string) => never,
): Term {
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    at += match?.[0].length ?? 0;
    return match;
  }

  function group(opening: string, depth: number): Term {
    if (depth > MAX_GROUP_DEPTH) throwBecause(`has groups more than ${MAX_GROUP_DEPTH} deep`);
    if (/^\(\?.+:$/.test(opening)) throwBecause('has flags, which JSON Schema does not know');
    const term = choice(depth);
    at++;
    if (!/[!=]$/.test(opening)) return term;
    const isAhead = !opening.includes('<');
    return { kind: 'look', term, isAhead, isNegated: opening.endsWith('!') };
  }

  function atom(depth: number): Term {
    const opening = take(GROUP);
    if (opening) return group(opening[0], depth + 1);
    const edge = take(EDGE);
    if (edge) return { kind: 'edge', source: edge[0] };
    if (take(BACKREFERENCE)) return { kind: 'backreference' };
    const [char] = (take(CLASS) ?? take(isUnicode ? UNICODE_CHAR : PLAIN_CHAR)) as RegExpExecArray;
    // Without the flag `u`, a `\c` that no letter follows starts with a plain backslash.
    return { kind: 'char', source: char === '\\' ? '\\\\' : char };
  }

  function quantified(term: Term): Term {
    const [quantifier, sign, least, comma, most] = take(QUANTIFIER) ?? [];
    if (!quantifier) return term;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most || least);
    return { kind: 'repeat', term, min, max };
  }

  function sequence(depth: number): Term {
    const terms: Term[] = [];
    while (at < source.length && source[at] !== '|' && source[at] !== ')') {
      terms.push(quantified(atom(depth)));
    }
    return { kind: 'sequence', terms };
  }

  function choice(depth: number): Term {
    const terms = [sequence(depth)];
    while (source[at] === '|') {
      at++;
      terms.push(sequence(depth));
    }
    return terms.length > 1 ? { kind: 'choice', terms } : (terms[0] as Term);
  }

  return choice(0);
}

/** A term and all its descendants. */
export function termsOf(root: Term): Term[] {
  const all = [root];
  for (const term of all) {
    if ('term' in term) all.push(term.term);
    else if ('terms' in term) for (const each of term.terms) all.push(each);
  }
  return all;
}
