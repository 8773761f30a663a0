/** The kinds of value that a person can be asked for. */
export type Kind = 'text' | 'number' | 'yesNo' | 'date' | 'list' | 'file';

/** The formats that have a sentence of their own, which takes no detail. */
export type Format =
  | 'email'
  | 'url'
  | 'httpsUrl'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'id'
  | 'identifier'
  | 'decimal'
  | 'hexadecimal'
  | 'base64'
  | 'integer'
  | 'precision'
  | 'day'
  | 'time'
  | 'localDateTime'
  | 'dateTime';

/** A sentence by the plural category of its number, which stands where `#` is. */
export type Counted = { readonly one?: string; readonly other: string };

/** All that one language says. In a sentence, `#` stands for its detail: a limit, a key or a text. */
export interface Phrases {
  /** The language's tag, for `Intl`. */
  readonly tag: string;
  /** The marks around a quoted text. */
  readonly quotes: readonly [open: string, close: string];
  readonly required: string;
  readonly invalid: string;
  readonly invalidFormat: string;
  readonly types: Readonly<Record<Kind, string>>;
  readonly formats: Readonly<Record<Format, string>>;
  readonly startsWith: string;
  readonly endsWith: string;
  readonly multipleOf: string;
  /** For a checkbox that must be ticked. */
  readonly accept: string;
  readonly equal: string;
  readonly choose: string;
  readonly atLeast: string;
  readonly atMost: string;
  readonly above: string;
  readonly below: string;
  readonly chars: Readonly<Record<'min' | 'max' | 'exact', Counted>>;
  readonly items: Readonly<Record<'min' | 'max' | 'exact', Counted>>;
  readonly unknownKey: string;
  readonly invalidKey: string;
  readonly tooDeep: string;
  readonly syntax: string;
}
