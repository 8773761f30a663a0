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
  | 'dateTime'
  | 'timeZone'
  | 'decimalSeparator'
  | 'uniqueItems';

/** A sentence in the singular (`one`) and in the plural. A language may need only `other`. */
export type Counted = { readonly one?: string; readonly other: string };

/** The sentences for a bound. `min` and `max` accept the bound itself, and `above` and `below` do not. */
export type Bounded = Readonly<Record<'min' | 'max' | 'above' | 'below', string>>;

/** All that one language says. In a sentence, `#` stands for its detail: a limit, a key or a text. */
export interface Phrases {
  /** The decimal separator, for a number that the user has not typed as text. */
  readonly decimal: '.' | ',';
  /** True if 0 takes the singular, as in French. */
  readonly isZeroSingular?: boolean;
  /** The symbol for a byte, if it is not `B`. */
  readonly byte?: string;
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
  /** For an item of `separated` that contains the separator. */
  readonly separator: string;
  readonly mediaType: string;
  readonly fileSize: string;
  /** For a checkbox that must be ticked. */
  readonly accept: string;
  readonly equal: string;
  readonly choose: string;
  readonly numbers: Bounded;
  /** For dates and for times. */
  readonly dates: Bounded;
  readonly chars: Readonly<Record<'min' | 'max' | 'exact', Counted>>;
  readonly items: Readonly<Record<'min' | 'max' | 'exact', Counted>>;
  readonly unknownKey: string;
  readonly invalidKey: string;
  readonly tooDeep: string;
  readonly syntax: string;
}
