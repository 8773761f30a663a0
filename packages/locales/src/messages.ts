import type { Issue, Messages } from '@decant/result';
import type { Counted, Format, Kind, Phrases } from './phrases.js';

/** A table with words for every code. */
export type Language = { readonly [Code in keyof Messages]-?: NonNullable<Messages[Code]> };

type IssueOf<Code> = Issue & { readonly code: Code };

/** The longest that a key or a constant gets in a sentence. */
const MAX_QUOTED = 60;

/** What a person is asked for, by what a `type` issue expects. */
const KINDS: Readonly<Record<string, Kind>> = {
  string: 'text',
  number: 'number',
  integer: 'number',
  bigint: 'number',
  boolean: 'yesNo',
  Date: 'date',
  'Date | string': 'date',
  array: 'list',
  Set: 'list',
  File: 'file',
  Blob: 'file',
};

/** The sentence for each format whose name is not that of its sentence. */
const FORMATS: Readonly<Record<string, Format>> = {
  guid: 'id',
  uuid: 'id',
  uuidv1: 'id',
  uuidv4: 'id',
  uuidv7: 'id',
  nanoid: 'id',
  isoDay: 'day',
  isoTime: 'time',
  isoLocalDateTime: 'localDateTime',
  isoDate: 'dateTime',
  timestamp: 'dateTime',
};

function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Puts a detail into a sentence. A function, so that `$&` in the detail stays as it is. */
function fill(sentence: string, detail: string): string {
  return sentence.replace('#', () => detail);
}

/** A key or a constant in quotation marks: short, and with nothing that a terminal would act on. */
function quoted({ quotes: [open, close] }: Phrases, text: string): string {
  const chars = Array.from(text.slice(0, 2 * MAX_QUOTED + 1));
  const short = chars.length > MAX_QUOTED ? `${chars.slice(0, MAX_QUOTED).join('')}…` : text;
  return open + short.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd') + close;
}

/** Makes the table of a language. */
export function languageOf(phrases: Phrases): Language {
  // Made on first use: each takes longer than a decode.
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;

  // No grouping: a limit is often a year, and a form would not take the separators back.
  const numberText = (value: number): string =>
    (numbers ??= new Intl.NumberFormat(phrases.tag, {
      useGrouping: false,
      maximumSignificantDigits: 21,
    })).format(value);

  const keyText = ({ path }: Issue): string => quoted(phrases, String(path.at(-1) ?? ''));

  function counted({ one, other }: Counted, count: number): string {
    const isOne = (plurals ??= new Intl.PluralRules(phrases.tag)).select(count) === 'one';
    return fill(isOne ? (one ?? other) : other, numberText(count));
  }

  function bound({ code, min, max, unit, exclusive }: IssueOf<'too_small' | 'too_big'>): string {
    const isSmall = code === 'too_small';
    const limit = isSmall ? min : max;
    if (limit === undefined) return phrases.invalid;
    if (unit) {
      const sentences = unit === 'char' ? phrases.chars : phrases.items;
      return counted(sentences[min === max ? 'exact' : isSmall ? 'min' : 'max'], limit);
    }
    const inclusive = isSmall ? phrases.atLeast : phrases.atMost;
    const strict = isSmall ? phrases.above : phrases.below;
    return fill(exclusive ? strict : inclusive, numberText(limit));
  }

  function format({ format: name, expected }: IssueOf<'format'>): string {
    if (name === 'nonEmptyString') return phrases.required;
    if (name === 'finite') return phrases.types.number;
    if (name === 'multipleOf') return fill(phrases.multipleOf, numberText(Number(expected)));
    if (name === 'startsWith' || name === 'endsWith')
      return fill(phrases[name], quoted(phrases, String(expected)));
    return lookUp(phrases.formats, lookUp(FORMATS, name) ?? name) ?? phrases.invalidFormat;
  }

  function value({ expected }: IssueOf<'value'>): string {
    const [only] = expected;
    if (expected.length !== 1) return phrases.choose;
    if (only === true) return phrases.accept;
    if (typeof only === 'number') return fill(phrases.equal, numberText(only));
    // An issue has `undefined` as its text, which nobody is meant to type.
    return typeof only === 'string' && only !== '' && only !== 'undefined'
      ? fill(phrases.equal, quoted(phrases, only))
      : phrases.invalid;
  }

  function type({ expected }: IssueOf<'type'>): string {
    if (expected === 'URL') return phrases.formats.url;
    const kind = lookUp(KINDS, expected);
    return kind ? phrases.types[kind] : phrases.invalid;
  }

  return {
    type,
    value,
    format,
    too_small: bound,
    too_big: bound,
    missing_key: phrases.required,
    unknown_key: (issue) => fill(phrases.unknownKey, keyText(issue)),
    unsafe_key: (issue) => fill(phrases.invalidKey, keyText(issue)),
    invalid_key: (issue) => fill(phrases.invalidKey, keyText(issue)),
    union: phrases.invalid,
    too_deep: phrases.tooDeep,
    syntax: phrases.syntax,
    custom: phrases.invalid,
  };
}
