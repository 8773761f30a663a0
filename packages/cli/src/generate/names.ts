/** The names under which a schema is exported. */
export interface Names {
  readonly decoder: string;
  readonly type: string;
}

/** Words that cannot name a constant in a module, and the constants that generated code declares. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function globalThis if implements import in instanceof
  interface let new null package private protected public require return static super switch this
  throw true try typeof undefined var void while with yield d fallbackOptions`.split(/\s+/),
);

/** Letters and digits that an identifier may hold. Older compilers lack those above U+FFFF. */
const WORD = /(?:(?=\p{ID_Continue})(?![\u{10000}-\u{10ffff}])[\p{L}\p{M}\p{Nd}])+/gu;

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Makes the first word start in lower case: `URL` becomes `url`, and `HTTPError` `httpError`. */
function uncapitalized(word: string): string {
  return word.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u, (start) => start.toLowerCase());
}

function identifier(text: string): string {
  if (RESERVED.has(text)) return `${text}_`;
  return /^\p{ID_Start}/u.test(text) ? text : `_${text}`;
}

/** Gives each schema names that no other has. A later schema with the same name gets a number. */
export function createNamer(): (name: string) => Names {
  const taken = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return (name) => {
    const [first = 'schema', ...others] = name.match(WORD) ?? [];
    const rest = others.map(capitalized).join('');
    const stem = uncapitalized(first) + rest;
    for (let number = (lastNumbers.get(stem) ?? 0) + 1; ; number++) {
      const suffix = number > 1 ? String(number) : '';
      const decoder = identifier(stem + suffix);
      const type = identifier(capitalized(first) + rest + suffix);
      if (taken.has(decoder) || taken.has(type)) continue;
      taken.add(decoder).add(type);
      lastNumbers.set(stem, number);
      return { decoder, type };
    }
  };
}
