import type { Issue, Messages } from '@decant/result';
import { dateText, numberText, quoted, sizeText } from './details.js';
import type { Counted, Format, Kind, Phrases } from './phrases.js';

/** A table with words for every code. */
export type Language = { readonly [Code in keyof Messages]-?: NonNullable<Messages[Code]> };

/** An issue as a table gets it. If the value was read from text, `~decimal` is the separator that was expected. */
type IssueOf<Code> = Issue & { readonly code: Code; readonly '~decimal'?: string };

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
  'string | array': 'list',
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
  ulid: 'id',
  cuid2: 'id',
  utcDate: 'day',
  isoDay: 'day',
  isoTime: 'time',
  isoLocalDateTime: 'localDateTime',
  isoDate: 'dateTime',
  timestamp: 'dateTime',
};

function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Puts a detail into a sentence. The replacement is a function, so that `$&` in the detail stays text. */
function fill(sentence: string, detail: string): string {
  return sentence.replace('#', () => detail);
}

/** Makes the table of a language. */
export function languageOf(phrases: Phrases): Language {
  const keyText = ({ path }: Issue): string => quoted(phrases, String(path.at(-1) ?? ''));

  const withNumber = (sentence: string, value: number, issue: IssueOf<unknown>): string =>
    fill(sentence, numberText(value, issue['~decimal'] ?? phrases.decimal));

  function formOf({ one, other }: Counted, count: number): string {
    const isSingular = count === 1 || (count === 0 && phrases.isZeroSingular);
    return isSingular ? (one ?? other) : other;
  }

  function limit(issue: IssueOf<'too_small' | 'too_big'>): string {
    const { min, max, bound, boundType, unit, exclusive } = issue;
    const side = issue.code === 'too_small' ? 'min' : 'max';
    const kind = exclusive ? (side === 'min' ? 'above' : 'below') : side;
    if (bound !== undefined) {
      if (boundType === 'bytes') return fill(phrases.fileSize, sizeText(phrases, Number(bound)));
      if (boundType === 'bigint') return fill(phrases.numbers[kind], bound);
      return fill(phrases.dates[kind], dateText(bound));
    }
    const number = issue[side];
    if (number === undefined) return phrases.invalid;
    if (!unit) return withNumber(phrases.numbers[kind], number, issue);
    const sentences = unit === 'char' ? phrases.chars : phrases.items;
    return withNumber(formOf(sentences[min === max ? 'exact' : side], number), number, issue);
  }

  function format(issue: IssueOf<'format'>): string {
    const { format: name, expected } = issue;
    if (name === 'nonEmptyString') return phrases.required;
    if (name === 'finite') return phrases.types.number;
    if (name === 'multipleOf') return withNumber(phrases.multipleOf, Number(expected), issue);
    if (name === 'mediaType') return fill(phrases.mediaType, String(expected));
    if (name === 'startsWith' || name === 'endsWith' || name === 'separator')
      return fill(phrases[name], quoted(phrases, String(expected)));
    return lookUp(phrases.formats, lookUp(FORMATS, name) ?? name) ?? phrases.invalidFormat;
  }

  function value(issue: IssueOf<'value'>): string {
    const [only] = issue.expected;
    if (issue.expected.length > 1) return phrases.choose;
    if (only === true) return phrases.accept;
    if (typeof only === 'number') return withNumber(phrases.equal, only, issue);
    // The constant `undefined` is the text 'undefined' in an issue. Nobody should be asked to type that.
    return typeof only === 'string' && only !== '' && only !== 'undefined'
      ? fill(phrases.equal, quoted(phrases, only))
      : phrases.invalid;
  }

  function type({ expected, '~decimal': decimal }: IssueOf<'type'>): string {
    if (expected === 'URL') return phrases.formats.url;
    // Only a value that was read from text has a `decimal`. The person needs to know what to type.
    if (decimal && expected === 'Date') return phrases.formats.day;
    if (decimal && expected === 'boolean')
      return fill(phrases.equal, `${quoted(phrases, 'true')}/${quoted(phrases, 'false')}`);
    const kind = lookUp(KINDS, expected);
    return kind ? phrases.types[kind] : phrases.invalid;
  }

  return {
    type,
    value,
    format,
    too_small: limit,
    too_big: limit,
    missing_key: phrases.required,
    unknown_key: (issue) => fill(phrases.unknownKey, keyText(issue)),
    unsafe_key: (issue) => fill(phrases.invalidKey, keyText(issue)),
    invalid_key: (issue) => fill(phrases.invalidKey, keyText(issue)),
    union: phrases.invalid,
    too_deep: phrases.tooDeep,
    syntax: phrases.syntax,
    // Only the application knows what the `params` of its own checks mean.
    custom: ({ params }) => (params ? undefined : phrases.invalid),
  };
}
